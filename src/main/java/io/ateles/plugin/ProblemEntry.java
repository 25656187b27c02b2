package io.ateles.plugin;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.core.Problem;

/**
 * One problem of the catalogue, or one family of them. The problem's {@code getName()} must return
 * the name it was looked up by, which each factory is given: the framework keys normalization on
 * it.
 *
 * @param name the name, or a file problem's prefix
 * @param usage how to write the name, as lists show it
 * @param lookup builds the problem from a name that is this entry's
 */
public record ProblemEntry(
    String name,
    String usage,
    String summary,
    boolean readsFile,
    Function<String, Optional<Problem>> lookup) {

  /** Far above real use; it turns a mistyped size into an error instead of a full heap. */
  static final int MAX_SIZE = 1_000_000;

  /** A problem with one name. */
  static ProblemEntry named(String name, String summary, Function<String, Problem> factory) {
    return new ProblemEntry(
        name,
        name,
        summary,
        false,
        asked ->
            asked.equalsIgnoreCase(name) ? Optional.of(factory.apply(name)) : Optional.empty());
  }

  /** A problem that is {@code NAME} at its usual size, and {@code NAME_50} at size 50. */
  static ProblemEntry scalable(
      String name, String summary, int usualSize, BiFunction<String, Integer, Problem> factory) {
    Pattern pattern =
        Pattern.compile(Pattern.quote(name) + "(?:_(\\d+))?", Pattern.CASE_INSENSITIVE);
    return new ProblemEntry(
        name,
        name + "[_N]",
        summary + " (N = " + usualSize + " by default)",
        false,
        asked -> {
          Matcher match = pattern.matcher(asked);
          if (!match.matches()) {
            return Optional.empty();
          }
          String digits = match.group(1);
          return Optional.of(
              digits == null
                  ? factory.apply(name, usualSize)
                  : factory.apply(name + "_" + digits, size(digits)));
        });
  }

  private static int size(String digits) {
    double size = Double.parseDouble(digits);
    if (size < 1 || size > MAX_SIZE) {
      throw new IllegalArgumentException(
          "the size must be from 1 to " + MAX_SIZE + ", not " + digits);
    }
    return (int) size;
  }

  /** A user's file or folder, named as {@code prefix:PATH?key=value&key=value}. */
  static ProblemEntry file(
      String prefix, String usage, String summary, Function<ProblemFile, Problem> factory) {
    return new ProblemEntry(
        prefix,
        usage,
        summary,
        true,
        asked -> {
          if (!hasPrefix(asked, prefix)) {
            return Optional.empty();
          }
          ProblemFile file = ProblemFile.parse(asked);
          Problem problem = factory.apply(file);
          file.refuseUnreadOptions(usage);
          return Optional.of(problem);
        });
  }

  static boolean hasPrefix(String name, String prefix) {
    return name.toLowerCase(Locale.ROOT).startsWith(prefix + ":");
  }
}
