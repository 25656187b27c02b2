package io.ateles.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The words of a study line: quotes, comments, key=value pairs and braces. */
final class Words {
  private static final int MAX_EXPANSIONS = Study.MAX_PROBLEMS;
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*)}");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9})");

  private Words() {}

  /** Splits at spaces outside quotes and braces, up to a word that starts with #. */
  static List<String> of(String line) {
    List<String> words = new ArrayList<>();
    for (String word : split(line, Words::isSpace, true)) {
      if (!word.isEmpty()) {
        words.add(word.replace("\"", ""));
      }
    }
    return words;
  }

  /** Splits at commas outside quotes and braces, and keeps the quotes. */
  static List<String> commaList(String text) {
    return split(text, c -> c == ',', false).stream()
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static List<String> split(String text, IntPredicate separator, boolean comments) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean quoted = false;
    boolean braced = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (comments && c == '#' && part.isEmpty()) {
        break;
      }
      quoted ^= c == '"';
      braced = c == '{' || (braced && c != '}');
      if (!quoted && !braced && separator.test(c)) {
        parts.add(part.toString());
        part.setLength(0);
      } else {
        part.append(c);
      }
    }
    if (quoted || braced) {
      throw new IllegalArgumentException(
          "a %s is not closed in: %s"
              .formatted(quoted ? "quote" : "brace", StringUtils.abbreviate(text.strip(), 80)));
    }
    parts.add(part.toString());
    return parts;
  }

  /** One list of words for each choice from each {a,b} and {1..9}; the first varies slowest. */
  static List<List<String>> expand(List<String> words) {
    List<List<String>> lines = List.of(words);
    for (int i = 0; i < words.size(); i++) {
      while (BRACES.matcher(lines.get(0).get(i)).find()) {
        List<List<String>> longer = new ArrayList<>();
        for (List<String> line : lines) {
          addChoices(line, i, longer);
        }
        lines = longer;
      }
    }
    return lines;
  }

  private static void addChoices(List<String> line, int index, List<List<String>> lines) {
    String word = line.get(index);
    Matcher braces = BRACES.matcher(word);
    if (!braces.find() || word.lastIndexOf('{', braces.start() - 1) >= 0) {
      throw new IllegalArgumentException("braces cannot be nested: " + word);
    }
    for (String choice : choices(braces.group(1))) {
      List<String> chosen = new ArrayList<>(line);
      chosen.set(index, word.substring(0, braces.start()) + choice + word.substring(braces.end()));
      lines.add(chosen);
    }
    requireFew(lines.size());
  }

  private static List<String> choices(String list) {
    List<String> choices = new ArrayList<>();
    for (String item : list.split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      if (!range.matches()) {
        choices.add(item.strip());
        continue;
      }
      int first = Integer.parseInt(range.group(1));
      int last = Integer.parseInt(range.group(2));
      if (last < first) {
        throw new IllegalArgumentException("the range " + item + " runs backwards");
      }
      requireFew(choices.size() + last - first + 1);
      for (int n = first; n <= last; n++) {
        choices.add(StringUtils.leftPad(Integer.toString(n), range.group(1).length(), '0'));
      }
    }
    return choices;
  }

  private static void requireFew(int count) {
    if (count > MAX_EXPANSIONS) {
      throw new IllegalArgumentException("the braces make more than " + MAX_EXPANSIONS + " lines");
    }
  }

  static Map<String, String> pairs(List<String> words) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String word : words) {
      int sign = word.indexOf('=');
      if (sign < 1 || sign == word.length() - 1) {
        throw new IllegalArgumentException(
            "write '%s' as key=value, with no spaces; text with spaces needs \"quotes\""
                .formatted(word));
      }
      String key = word.substring(0, sign);
      if (pairs.keySet().stream().anyMatch(key::equalsIgnoreCase)) {
        throw new IllegalArgumentException(key + " is given twice");
      }
      pairs.put(key, word.substring(sign + 1));
    }
    return pairs;
  }
}
