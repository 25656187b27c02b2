package io.ateles.covering;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The stored form of an array: one row a line, symbols separated by spaces.
 *
 * <p>A file without a header is version 1, which is what we write. A later version will begin with
 * the line {@code # ateles-array N}. Other lines that start with {@code #} are comments. Reading
 * also takes tabs, commas, semicolons, quotes, blank lines, UTF-16 and gzip.
 */
public final class ArrayFile {
  private static final int MAX_BYTES = 16 << 20;
  private static final int MAX_ROWS = 100_000;
  private static final int MAX_COLUMNS = 1000;
  private static final Pattern VERSION = Pattern.compile("#\\s*ateles-array\\s+(.*)");
  private static final Pattern SYMBOL = Pattern.compile("[0-9]{1,2}");

  private ArrayFile() {}

  /**
   * Reads a file and verifies its coverage. It need not be nested.
   *
   * @throws IllegalArgumentException naming the bad line or the missing combination
   */
  public static CoveringArray read(Path file, int strength) {
    try (InputStream in = Files.newInputStream(file)) {
      return CoveringArray.of(parse(in), strength);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    } catch (IOException e) {
      String reason = e instanceof NoSuchFileException ? "no such file" : e.getMessage();
      throw new IllegalArgumentException("cannot read " + file + ": " + reason, e);
    }
  }

  /** The text of the array's file. */
  public static String format(CoveringArray array) {
    StringBuilder text = new StringBuilder();
    for (int[] row : array.rows()) {
      text.append(StringUtils.join(row, ' ')).append('\n');
    }
    return text.toString();
  }

  static int[][] parse(InputStream in) throws IOException {
    List<int[]> rows = new ArrayList<>();
    Iterator<String> lines = decode(in).lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      int[] row = parseLine(lines.next().strip(), number);
      if (row.length == 0) {
        continue;
      }
      if (!rows.isEmpty() && row.length != rows.get(0).length) {
        throw new IllegalArgumentException(
            "line %s has %s symbols, but the first row has %s; give every row the same number"
                .formatted(number, row.length, rows.get(0).length));
      }
      if (rows.size() == MAX_ROWS) {
        throw new IllegalArgumentException("an array may have at most " + MAX_ROWS + " rows");
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw new IllegalArgumentException(
          "it has no rows; write one row a line, with spaces between the symbols");
    }
    return rows.toArray(int[][]::new);
  }

  private static int[] parseLine(String line, int number) {
    if (line.startsWith("#")) {
      Matcher version = VERSION.matcher(line);
      if (version.matches() && !version.group(1).equals("1")) {
        throw new IllegalArgumentException(
            "it has format version %s, and this release reads version 1; use a newer Ateles"
                .formatted(shown(version.group(1))));
      }
      return new int[0];
    }
    StringTokenizer words = new StringTokenizer(line, " \t,;|\"\u00a0\u001a");
    int[] row = new int[words.countTokens()];
    if (row.length > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "line %s has more than %s symbols, the most a row may have"
              .formatted(number, MAX_COLUMNS));
    }
    for (int column = 0; column < row.length; column++) {
      String word = words.nextToken();
      if (!SYMBOL.matcher(word).matches()) {
        throw new IllegalArgumentException(
            "line %s, column %s: '%s' is not a whole number from 0 to %s; correct it, or start the line with # if it is a title"
                .formatted(number, column + 1, shown(word), CoveringArray.MAX_SYMBOL));
      }
      row[column] = Integer.parseInt(word);
    }
    return row;
  }

  private static String shown(String text) {
    return StringUtils.abbreviate(text, 20).replaceAll("\\p{Cc}", "?");
  }

  private static String decode(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(2);
    int start = in.read() << 8 | in.read();
    in.reset();
    byte[] bytes = (start == 0x1F8B ? new GZIPInputStream(in) : in).readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IllegalArgumentException("an array file may hold at most 16 MB");
    }
    Charset charset = UTF_8;
    if (bytes.length >= 2 && (bytes[0] == 0 || bytes[1] == 0)) {
      charset = bytes[0] == 0 ? UTF_16BE : UTF_16LE;
    } else if (start == 0xFEFF || start == 0xFFFE) {
      charset = UTF_16;
    }
    return StringUtils.removeStart(new String(bytes, charset), "\ufeff");
  }
}
