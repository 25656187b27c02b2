package io.ateles.table;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Text on its way into and out of a cell. {@link #read} undoes {@link #guard}. */
final class CellText {
  /** What a spreadsheet would run, and text that looks guarded already. */
  private static final Pattern FORMULA =
      Pattern.compile("'*+(?![+-]\\d+(\\.\\d+)?$)\\s*[=+\\-@＝＋－＠].*", Pattern.DOTALL);

  /** How exporters keep a spreadsheet from dropping leading zeros. */
  private static final Pattern QUOTED_CONSTANT = Pattern.compile("=\"[^\"]*\"");

  private CellText() {}

  /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
  static String guard(String text) {
    return FORMULA.matcher(text).matches() ? "'" + text : text;
  }

  /** The text that a trimmed cell stands for. */
  static String read(String cell) {
    String text = cell;
    if (cell.startsWith("'") && FORMULA.matcher(cell).matches()) {
      text = cell.substring(1);
    } else if (cell.startsWith("=") && QUOTED_CONSTANT.matcher(cell).matches()) {
      text = cell.substring(2, cell.length() - 1);
    }
    return isAscii(text)
        ? text
        : Normalizer.normalize(text.replace('\u00a0', ' '), Normalizer.Form.NFC);
  }

  static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /** Full-width digits and letters, and every kind of space, as their plain forms. */
  static String plain(String text) {
    return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /** A value as a message shows it: quoted, short and without control characters. */
  static String show(String value) {
    return "'" + StringUtils.abbreviate(value, 60).replaceAll("\\p{Cc}", "?") + "'";
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7f) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || (c > 0x7f && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
  }
}
