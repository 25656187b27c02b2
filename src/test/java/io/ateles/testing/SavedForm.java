package io.ateles.testing;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Saves a clean CSV file again in a random mix of the ways that people and spreadsheets do. */
public final class SavedForm {
  private final Random random;
  private final char delimiter;
  private final boolean decimalComma;
  private final String thousands;
  private final String currency;
  private final DateTimeFormatter dates;
  private final boolean quoteAll;
  private final String padding;

  public SavedForm(long seed) {
    random = new Random(new Random(seed).nextLong());
    delimiter = pick(',', ';', '\t', '|');
    decimalComma = random.nextBoolean();
    thousands = pick("", decimalComma ? "." : ",", "\u00a0", "'");
    currency = pick("%s", "$%s", "%s €", "£ %s", "%s USD");
    dates =
        DateTimeFormatter.ofPattern(
            pick(
                "yyyy-MM-dd",
                "yyyy-MM-dd'T'08:30:00'Z'",
                "yyyy/M/d 8:30",
                "dd/MM/yyyy",
                "M/d/yyyy 8:30 'PM'",
                "dd.MM.yyyy",
                "dd/MM/yy",
                "M/d/yy",
                "d MMM yyyy",
                "dd-MMM-yy",
                "MMMM d, yyyy",
                "yyyyMMdd",
                "yyyy年M月d日"),
            Locale.ENGLISH);
    quoteAll = random.nextBoolean();
    padding = pick("", " ");
  }

  /** The file's bytes. Cells under the text headings are not respelled. */
  public byte[] save(String clean, Set<String> textHeadings) {
    List<List<String>> rows =
        CsvReader.builder().ofCsvRecord(clean).stream().map(CsvRecord::getFields).toList();
    List<String> headings = rows.get(0);
    List<Integer> order =
        IntStream.rangeClosed(0, headings.size())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(order, random);
    List<String> lines =
        new ArrayList<>(
            pick(List.of(), List.of("Report, first quarter", ""), List.of("# exported today")));
    for (int r = 0; r < rows.size(); r++) {
      List<String> cells = new ArrayList<>();
      for (int c : order) {
        if (c == headings.size()) {
          cells.add(r == 0 ? "Remarks" : "seen; \"fine\", 1.5");
        } else if (r == 0) {
          cells.add(
              pick(headings.get(c), headings.get(c).toUpperCase(Locale.ROOT).replace('_', ' ')));
        } else {
          String cell = rows.get(r).get(c);
          cells.add(textHeadings.contains(headings.get(c)) ? cell : respell(cell, headings.get(c)));
        }
      }
      lines.add(cells.stream().map(this::quote).collect(Collectors.joining(delimiter + padding)));
      if (random.nextInt(8) == 0) {
        lines.add(pick("", "  ", String.valueOf(delimiter).repeat(headings.size())));
      }
    }
    return encode(String.join(pick("\n", "\r\n", "\r"), lines) + pick("", "\n"));
  }

  private String respell(String cell, String heading) {
    if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return LocalDate.parse(cell).format(dates);
    }
    if (!cell.matches("-?\\d+(\\.\\d+)?")) {
      return cell;
    }
    String[] parts = cell.split("\\.", 2);
    String number =
        parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", thousands)
            + (parts.length == 1 ? "" : (decimalComma ? "," : ".") + parts[1]);
    return heading.contains("price") ? currency.formatted(number) : number;
  }

  private String quote(String cell) {
    return quoteAll || cell.indexOf(delimiter) >= 0 || cell.contains("\"") || cell.contains("\n")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private byte[] encode(String text) {
    Charset charset =
        Charset.forName(pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-31j"));
    // A lone symbol does not tell Shift_JIS from other code pages; Japanese words do.
    boolean japanese = text.chars().anyMatch(c -> c >= 0x3040);
    if (!charset.newEncoder().canEncode(text)
        || (charset.name().endsWith("31j")
            && (!japanese || text.contains("£") || text.contains("\u00a0")))) {
      charset = StandardCharsets.UTF_8;
    }
    byte[] bytes =
        ((charset.name().startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "") + text)
            .getBytes(charset);
    return random.nextInt(4) == 0 ? gzip(bytes) : bytes;
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zipped.toByteArray();
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
