package io.ateles.model.flowshop;

import io.ateles.table.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The whitespace-separated formats of the literature. Each starts with the numbers of jobs and
 * machines. Taillard's then has a row per machine (copies often have one per job); Naderi and
 * Ruiz's has the number of factories, then a row of "machine time" pairs per job.
 */
final class BenchmarkFile {
  private static final String TITLE = "number of jobs";
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(" + TITLE + "|\\d++(\\h++\\d++){0,4}\\h*+(\n|$))", Pattern.CASE_INSENSITIVE);
  private static final Pattern TIME = Pattern.compile("\\d{1,15}(\\.\\d{0,20})?");
  private static final Pattern SPACE = Pattern.compile("\\h+");

  private record Numbers(int line, double[] values) {}

  private final Source source;
  private final List<List<Numbers>> instances = new ArrayList<>();

  static boolean begins(String text) {
    return START.matcher(text).lookingAt();
  }

  BenchmarkFile(Source source, String text) {
    this.source = source;
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      number++;
      String words = SPACE.matcher(line).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
      if (words.startsWith(TITLE) || (instances.isEmpty() && !words.isEmpty())) {
        instances.add(new ArrayList<>());
      }
      if (!words.isEmpty() && !words.startsWith(TITLE) && !words.startsWith("processing times")) {
        instances.get(instances.size() - 1).add(parse(number, words));
      }
    }
  }

  private Numbers parse(int line, String words) {
    return new Numbers(
        line,
        SPACE
            .splitAsStream(words)
            .mapToDouble(
                word -> {
                  if (!TIME.matcher(word).matches()) {
                    throw source.error(
                        line,
                        "'%.40s' is not a number from 0 upwards, such as 12 or 1.5"
                            .formatted(word));
                  }
                  return Double.parseDouble(word);
                })
            .toArray());
  }

  ShopData read(@Nullable String rowsAre, @Nullable Integer instance) {
    if (instance == null ? instances.size() > 1 : instance < 1 || instance > instances.size()) {
      throw source.error(
          "choose an instance from 1 to %s with the option 'instance'".formatted(instances.size()));
    }
    List<Numbers> lines = instances.get(instance == null ? 0 : instance - 1);
    int headLines = !lines.isEmpty() && lines.get(0).values().length == 1 ? 2 : 1;
    if (lines.size() <= headLines) {
      throw source.error("expected the numbers of jobs and machines, and then the times");
    }
    int jobs = count(lines.get(0), 0, "jobs", FlowShop.MAX_JOBS);
    int machines =
        count(lines.get(headLines - 1), 2 - headLines, "machines", FlowShop.MAX_MACHINES);
    List<Numbers> rows = lines.subList(headLines, lines.size());
    if (rows.size() > 1 && rows.get(0).values().length == 1 && rows.get(1).values().length > 1) {
      int factories = count(rows.get(0), 0, "factories", FlowShopProblem.MAX_FACTORIES);
      return ShopData.numbered(pairs(rows.subList(1, rows.size()), jobs, machines), factories);
    }
    if (rows.size() == jobs && rows.get(0).values().length == 2 * machines) {
      return ShopData.numbered(pairs(rows, jobs, machines), 1);
    }
    return ShopData.numbered(matrix(rows, jobs, machines, rowsAre), 1);
  }

  private int count(Numbers numbers, int index, String what, int limit) {
    double value = numbers.values()[index];
    if (value < 1 || value > limit || value != Math.rint(value)) {
      throw source.error(
          numbers.line(),
          "the number of %s must be a whole number from 1 to %s".formatted(what, limit));
    }
    return (int) value;
  }

  private double[][] pairs(List<Numbers> rows, int jobs, int machines) {
    requireShape(rows, jobs, 2 * machines, "job, of %s pairs 'machine time'".formatted(machines));
    double[][] processing = new double[jobs][machines];
    for (int job = 0; job < jobs; job++) {
      double[] values = rows.get(job).values();
      for (int m = 0; m < machines; m++) {
        if (values[2 * m] != m) {
          throw source.error(
              rows.get(job).line(),
              "pair %s must name machine %s: every job visits the machines in order, from 0"
                  .formatted(m + 1, m));
        }
        processing[job][m] = values[2 * m + 1];
      }
    }
    return processing;
  }

  private double[][] matrix(List<Numbers> rows, int jobs, int machines, @Nullable String rowsAre) {
    if (rowsAre != null && !rowsAre.matches("(?i)jobs|machines")) {
      throw source.error("the option 'rows' must be jobs or machines, not '" + rowsAre + "'");
    }
    if (rowsAre == null && jobs == machines && jobs > 1) {
      throw source.error(
          "there are %s jobs and %s machines, so a row could be either; set the option 'rows' to jobs or machines (Taillard's own files have machines)"
              .formatted(jobs, machines));
    }
    int width = rows.get(0).values().length;
    boolean byJob =
        rowsAre == null
            ? width == machines || (width != jobs && rows.size() == jobs)
            : rowsAre.equalsIgnoreCase("jobs");
    requireShape(rows, byJob ? jobs : machines, byJob ? machines : jobs, byJob ? "job" : "machine");
    double[][] processing = new double[jobs][machines];
    for (int job = 0; job < jobs; job++) {
      for (int m = 0; m < machines; m++) {
        processing[job][m] = byJob ? rows.get(job).values()[m] : rows.get(m).values()[job];
      }
    }
    return processing;
  }

  private void requireShape(List<Numbers> rows, int count, int width, String each) {
    for (Numbers row : rows) {
      if (row.values().length != width) {
        throw source.error(
            row.line(),
            "expected %s numbers (a row per %s), but found %s"
                .formatted(width, each, row.values().length));
      }
    }
    if (rows.size() != count) {
      throw source.error(
          rows.get(Math.min(count, rows.size() - 1)).line(),
          "expected %s rows (one per %s), but found %s".formatted(count, each, rows.size()));
    }
  }
}
