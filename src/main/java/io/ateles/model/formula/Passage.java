package io.ateles.model.formula;

import io.ateles.table.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A stretch of a formula file that knows its place, for error messages.
 *
 * @param file the whole text, with comments blanked out
 */
record Passage(Source source, String file, int start, int end) {
  static final int MAX_FILE_LENGTH = 2_000_000;

  /** Signs that word processors and PDF files put in place of plain ones. */
  private static final String TYPESET = "\u2212\u2013\u00d7\u00b7\u22c5\u00f7\u00a0\u202f\u3000";

  private static final String PLAIN = "--***/   ";

  /** A line that ends in one of these goes on in the next. */
  private static final String UNFINISHED = "+-*/^,(=<>\u2264\u2265";

  /** The statements of a file, in order. */
  static List<Passage> statements(Source source) {
    String text = source.text();
    if (text.length() > MAX_FILE_LENGTH) {
      throw source.error(
          "a formula file may have at most %s characters, and this has %s"
              .formatted(MAX_FILE_LENGTH, text.length()));
    }
    String file =
        Pattern.compile("#[^\n]*")
            .matcher(StringUtils.replaceChars(text, TYPESET, PLAIN))
            .replaceAll(comment -> " ".repeat(comment.group().length()));
    List<Passage> statements = new ArrayList<>();
    int start = 0;
    char last = ' ';
    for (int i = 0; i <= file.length(); i++) {
      if (i == file.length() || (file.charAt(i) == '\n' && UNFINISHED.indexOf(last) < 0)) {
        statements.add(new Passage(source, file, start, i).stripped());
        start = i;
      } else if (!Character.isWhitespace(file.charAt(i))) {
        last = file.charAt(i);
      }
    }
    statements.removeIf(Passage::isEmpty);
    return statements;
  }

  String text() {
    return file.substring(start, end);
  }

  /** The text on one line, cut short if it is long. */
  String brief() {
    return StringUtils.abbreviate(StringUtils.normalizeSpace(text()), 72);
  }

  int length() {
    return end - start;
  }

  boolean isEmpty() {
    return start == end;
  }

  char charAt(int offset) {
    return file.charAt(start + offset);
  }

  /** The part between two offsets, without blanks at its ends. */
  Passage part(int from, int to) {
    return new Passage(source, file, start + from, start + to).stripped();
  }

  Passage from(int offset) {
    return part(offset, length());
  }

  private Passage stripped() {
    int first = start;
    int last = end;
    while (first < last && Character.isWhitespace(file.charAt(first))) {
      first++;
    }
    while (first < last && Character.isWhitespace(file.charAt(last - 1))) {
      last--;
    }
    return new Passage(source, file, first, last);
  }

  /** The match of a pattern at the start, if there is one. */
  Optional<Matcher> opening(Pattern pattern) {
    Matcher matcher = pattern.matcher(text());
    return matcher.lookingAt() ? Optional.of(matcher) : Optional.empty();
  }

  /** The parts between these characters, where they stand outside all parentheses. */
  List<Passage> split(String separators) {
    List<Passage> parts = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int i = 0; i < length(); i++) {
      depth += charAt(i) == '(' ? 1 : charAt(i) == ')' ? -1 : 0;
      if (depth <= 0 && separators.indexOf(charAt(i)) >= 0) {
        parts.add(part(from, i));
        while (i + 1 < length() && separators.indexOf(charAt(i + 1)) >= 0) {
          i++;
        }
        from = i + 1;
      }
    }
    parts.add(from(from));
    return parts;
  }

  /** What stands between this passage and a later one. */
  Passage gapTo(Passage later) {
    return part(length(), later.start - start);
  }

  /** This passage, a later one and all between. */
  Passage through(Passage later) {
    return new Passage(source, file, start, later.end);
  }

  int line() {
    return lineAt(start);
  }

  private int lineAt(int position) {
    return 1 + StringUtils.countMatches(file.substring(0, position), '\n');
  }

  IllegalArgumentException error(String problem) {
    return error(0, problem);
  }

  /** An error at an offset into this passage, to be thrown. */
  IllegalArgumentException error(int offset, String problem) {
    int position = start + Math.max(0, Math.min(offset, length()));
    int column = position - file.lastIndexOf('\n', position - 1);
    return new IllegalArgumentException(
        "%s, line %s, column %s: %s".formatted(source.name(), lineAt(position), column, problem));
  }
}
