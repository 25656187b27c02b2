package io.ateles.plugin;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/** A problem name of the form {@code prefix:PATH?key=value&key=value}, taken apart. */
public final class ProblemFile {
  private final String name;
  private final int pathStart;
  private final int pathEnd;
  private final Map<String, String> options = new LinkedHashMap<>();
  private final Set<String> asked = new LinkedHashSet<>();

  private ProblemFile(String name) {
    this.name = name;
    pathStart = name.indexOf(':') + 1;
    int query = name.lastIndexOf('?');
    pathEnd = query < 0 ? name.length() : query;
    if (pathEnd <= pathStart) {
      throw new IllegalArgumentException("a file or folder must follow the colon");
    }
    for (String option : name.substring(Math.min(pathEnd + 1, name.length())).split("&", -1)) {
      if (!option.isEmpty()) {
        addOption(option);
      }
    }
  }

  static ProblemFile parse(String name) {
    return new ProblemFile(name);
  }

  private void addOption(String option) {
    String[] parts = option.split("=", 2);
    if (parts.length < 2) {
      throw new IllegalArgumentException("write the option '" + option + "' as key=value");
    }
    if (options.put(parts[0].strip().toLowerCase(Locale.ROOT), parts[1].strip()) != null) {
      throw new IllegalArgumentException("the option " + parts[0] + " is given twice");
    }
  }

  /** The whole name, as the user wrote it. */
  public String name() {
    return name;
  }

  public Path path() {
    try {
      return Path.of(name.substring(pathStart, pathEnd));
    } catch (InvalidPathException e) {
      throw new IllegalArgumentException(
          "the path has a character that this system does not allow in a file's name; retype it",
          e);
    }
  }

  /** The same problem with its file or folder somewhere else. */
  public String nameAt(Path path) {
    return name.substring(0, pathStart) + path + name.substring(pathEnd);
  }

  Optional<String> text(String key) {
    asked.add(key.toLowerCase(Locale.ROOT));
    return Optional.ofNullable(options.get(key.toLowerCase(Locale.ROOT)));
  }

  OptionalDouble number(String key) {
    Optional<String> text = text(key);
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    if (!text.get().matches("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,2})?")) {
      throw new IllegalArgumentException(
          "the option %s needs a number, such as 2.5, not '%s'".formatted(key, text.get()));
    }
    return OptionalDouble.of(Double.parseDouble(text.get()));
  }

  OptionalInt integer(String key) {
    OptionalDouble number = number(key);
    if (number.isEmpty()) {
      return OptionalInt.empty();
    }
    if (number.getAsDouble() != (int) number.getAsDouble()) {
      throw new IllegalArgumentException(
          "the option %s needs a whole number, not %s".formatted(key, number.getAsDouble()));
    }
    return OptionalInt.of((int) number.getAsDouble());
  }

  void refuseUnreadOptions(String usage) {
    for (String key : options.keySet()) {
      if (!asked.contains(key)) {
        throw new IllegalArgumentException(
            "there is no option '%s'; write %s (options: %s)"
                .formatted(key, usage, asked.isEmpty() ? "none" : String.join(", ", asked)));
      }
    }
  }
}
