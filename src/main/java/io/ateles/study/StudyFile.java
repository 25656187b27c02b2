package io.ateles.study;

import io.ateles.table.Messages;
import io.ateles.table.ReadOptions;
import io.ateles.table.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a study from text, one statement a line.
 *
 * <pre>
 * version 1
 * runs 25
 * evaluations 20000
 * algorithm L-SHADE
 * algorithm DE populationSize={20,50}
 * problem CEC2006_G{01..13}
 * </pre>
 */
public final class StudyFile {
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_LINE = 4000;
  private static final String DATA = "$DATA";

  private final Study.Builder study = Study.builder();
  private final Set<String> given = new HashSet<>();
  private final @Nullable Path data;

  private StudyFile(@Nullable Path data) {
    this.data = data;
  }

  /** Reads a file. Paths in it are relative to its folder. */
  public static Study.Builder read(Path file) throws IOException {
    return read(file, null);
  }

  /** Reads a file in whose paths {@code $DATA} stands for the given folder. */
  public static Study.Builder read(Path file, @Nullable Path data) throws IOException {
    return read(file, data, ReadOptions.detect());
  }

  /** The same for a file whose encoding must be named. */
  public static Study.Builder read(Path file, @Nullable Path data, ReadOptions options)
      throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > MAX_BYTES) {
      throw new IllegalArgumentException(file + ": a study is a text file of at most 1 MB");
    }
    return parse(Source.of(file, options).text(), file.toString(), data)
        .folder(file.toAbsolutePath().resolveSibling(""));
  }

  /**
   * A study from two comma-separated lists. An algorithm is written as on a line of a file, with
   * its properties; a problem is a name, spaces included. Braces expand in both.
   */
  public static Study.Builder ofLists(String algorithms, String problems) {
    StudyFile reader = new StudyFile(null);
    Words.commaList(algorithms).forEach(item -> reader.statement("algorithm", Words.of(item)));
    Words.commaList(problems)
        .forEach(item -> reader.statement("problem", List.of(item.replace("\"", ""))));
    return reader.study;
  }

  /** The items of a comma-separated list, with their braces expanded. */
  public static List<String> items(String list) {
    return Words.commaList(list).stream()
        .flatMap(item -> Words.expand(List.of(item.replace("\"", ""))).stream())
        .map(words -> words.get(0))
        .toList();
  }

  static Study.Builder parse(String text, String source, @Nullable Path data) {
    StudyFile reader = new StudyFile(data);
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.line(lines.get(i));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            Messages.fit("%s, line %s: %s".formatted(source, i + 1, e.getMessage())), e);
      }
    }
    return reader.study;
  }

  private void line(String line) {
    if (line.length() > MAX_LINE) {
      throw new IllegalArgumentException("a line has at most " + MAX_LINE + " characters");
    }
    List<String> words = Words.of(line);
    if (!words.isEmpty()) {
      statement(words.get(0), words.subList(1, words.size()));
    }
  }

  private void statement(String keyword, List<String> words) {
    String kind = keyword.toLowerCase(Locale.ROOT);
    switch (kind) {
      case "algorithm", "problem" -> Words.expand(words).forEach(line -> entry(kind, line));
      case "set", "skip" -> Words.expand(words).forEach(line -> rule(kind, line));
      default -> value(keyword, words);
    }
  }

  private void entry(String kind, List<String> words) {
    if (words.isEmpty()) {
      throw new IllegalArgumentException("a name must follow '" + kind + "'");
    }
    String name = words.get(0);
    Map<String, String> values = pairs(words.subList(1, words.size()));
    if (kind.equals("algorithm")) {
      study.algorithm(name, values);
      return;
    }
    if (name.contains(DATA) && values.keySet().stream().noneMatch("label"::equalsIgnoreCase)) {
      // The label must not depend on where the data is kept.
      values.put("label", name.replace(DATA + "/", ""));
    }
    study.problem(withData(name), values);
  }

  private void rule(String kind, List<String> words) {
    if (kind.equals("skip") && words.size() == 2) {
      study.skip(words.get(0), words.get(1));
    } else if (kind.equals("set") && words.size() > 2) {
      study.set(words.get(0), words.get(1), pairs(words.subList(2, words.size())));
    } else {
      throw new IllegalArgumentException(
          "write 'set ALGORITHMS PROBLEMS key=value' or 'skip ALGORITHMS PROBLEMS', with * for all");
    }
  }

  private void value(String keyword, List<String> words) {
    String kind = keyword.toLowerCase(Locale.ROOT);
    List<String> known =
        new ArrayList<>(
            List.of("version", "title", "runs", "seed", "algorithm", "problem", "set", "skip"));
    known.addAll(Setting.keys());
    if (known.stream().noneMatch(kind::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "a line cannot start with '%s'; write one of these, a space and its value: %s"
              .formatted(keyword, String.join(", ", known)));
    }
    if (!given.add(kind)) {
      throw new IllegalArgumentException(
          keyword + " is given twice; for one problem, write it on its line as key=value");
    }
    if (words.isEmpty() || (words.size() > 1 && !kind.equals("title"))) {
      throw new IllegalArgumentException("one value must follow '" + keyword + "'");
    }
    String value = String.join(" ", words);
    switch (kind) {
      case "version" -> requireVersion(value);
      case "title" -> study.title(value);
      case "runs" -> study.runs((int) whole(kind, value, 1, Study.MAX_RUNS));
      case "seed" -> study.seed(whole(kind, value, Long.MIN_VALUE, Long.MAX_VALUE));
      default -> study.setting(kind, value);
    }
  }

  private static void requireVersion(String value) {
    if (!value.equals(Integer.toString(VERSION))) {
      throw new IllegalArgumentException(
          "this Ateles reads study files of version %s, not %s".formatted(VERSION, value));
    }
  }

  private static long whole(String key, String value, long least, long most) {
    try {
      return Setting.whole(value, least, most);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(key + " " + e.getMessage(), e);
    }
  }

  private Map<String, String> pairs(List<String> words) {
    Map<String, String> pairs = Words.pairs(words);
    pairs.replaceAll((key, value) -> withData(value));
    return pairs;
  }

  private String withData(String text) {
    if (!text.contains(DATA)) {
      return text;
    }
    if (data == null) {
      throw new IllegalArgumentException(
          "the study reads files from " + DATA + "; name that folder with --data");
    }
    return text.replace(DATA, data.toAbsolutePath().toString());
  }
}
