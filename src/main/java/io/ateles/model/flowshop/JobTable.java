package io.ateles.model.flowshop;

import io.ateles.table.Column;
import io.ateles.table.NameKey;
import io.ateles.table.Row;
import io.ateles.table.Source;
import io.ateles.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Reads processing times from a table: a row per job with a column per machine, or a row per
 * operation with the columns job, machine and time. A family column groups jobs for setups.
 */
final class JobTable {
  static final Column MACHINE =
      Column.optional("machine", "station", "work_center", "work_centre", "resource", "stage");
  static final Column TIME =
      Column.required(
          "time",
          "processing_time",
          "setup_time",
          "duration",
          "seconds",
          "minutes",
          "hours",
          "processing",
          "setup",
          "changeover");

  private static final Column JOB =
      Column.required(
          "job", "job_id", "job_no", "order", "order_id", "order_no", "batch", "lot", "id", "name");
  private static final Column FAMILY = Column.optional("family", "setup_family", "setup_group");

  /** Headings of numbers that planners keep beside the times. */
  private static final Pattern NOT_A_MACHINE =
      Pattern.compile("(?i)total|sum|quantity|qty|priority|weight|(due|release)([ _]?date)?");

  private final Source source;
  private final Map<String, Map<String, Double>> times = new LinkedHashMap<>();
  private final Map<String, String> families = new LinkedHashMap<>();

  private JobTable(Source source) {
    this.source = source;
  }

  /** Takes the named machines in that order, or with none named, all in the table's order. */
  static ShopData read(Source source, List<String> named) {
    JobTable reader = new JobTable(source);
    Column job = JOB.asOptional();
    try (Table probe = Table.open(source, job, MACHINE, TIME.asOptional(), FAMILY)) {
      if (probe.has(MACHINE) && probe.heading(MACHINE).chars().noneMatch(Character::isDigit)) {
        reader.readOperations();
      } else {
        reader.readJobs(
            probe.has(job) ? probe.heading(job) : "",
            probe.has(FAMILY) ? probe.heading(FAMILY) : "",
            named);
      }
    }
    return reader.data(named);
  }

  private void readOperations() {
    Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    long limit = (long) FlowShop.MAX_JOBS * FlowShop.MAX_MACHINES;
    try (Table table = Table.open(source, JOB, MACHINE, TIME, FAMILY).limit(limit)) {
      for (Row row : table) {
        String job = row.text(JOB);
        String machine = spellings.computeIfAbsent(row.text(MACHINE), name -> name);
        if (timesOf(job).put(machine, row.nonNegative(TIME)) != null) {
          throw row.error(MACHINE, "is listed twice for job " + job);
        }
        String family = table.has(FAMILY) ? row.text(FAMILY) : job;
        if (!NameKey.same(families.computeIfAbsent(job, unused -> family), family)) {
          throw row.error(FAMILY, "differs from the family given earlier for job " + job);
        }
      }
    }
  }

  private void readJobs(String jobHeading, String familyHeading, List<String> named) {
    try (Table table = Table.openAll(source).limit(FlowShop.MAX_JOBS)) {
      List<Row> rows = new ArrayList<>();
      table.forEach(rows::add);
      Optional<Column> family = column(table, familyHeading);
      List<Column> numeric = new ArrayList<>(table.columns());
      numeric.removeIf(
          column -> 2 * rows.stream().filter(row -> row.isNumber(column)).count() < rows.size());
      Column first = table.columns().get(0);
      Optional<Column> job =
          column(table, jobHeading)
              .or(
                  () ->
                      Optional.of(first)
                          .filter(c -> !numeric.contains(c))
                          .filter(c -> !family.equals(Optional.of(c))));
      job.ifPresent(numeric::remove);
      family.ifPresent(numeric::remove);
      numeric.removeIf(column -> NOT_A_MACHINE.matcher(column.name()).matches());
      List<Column> machines =
          named.isEmpty() ? numeric : named.stream().map(name -> machine(table, name)).toList();
      for (Row row : rows) {
        String name = job.map(row::text).orElse(Integer.toString(times.size() + 1));
        if (families.put(name, family.map(row::text).orElse(name)) != null) {
          throw row.error(job.orElseThrow(), "is listed twice");
        }
        Map<String, Double> own = timesOf(name);
        for (Column machine : machines) {
          if (own.put(machine.name(), row.nonNegative(machine)) != null) {
            throw source.error("there are two machines called " + machine.name());
          }
        }
      }
    }
  }

  private static Optional<Column> column(Table table, String heading) {
    return table.columns().stream()
        .filter(column -> !heading.isEmpty() && table.heading(column).equalsIgnoreCase(heading))
        .findFirst();
  }

  private Column machine(Table table, String name) {
    return column(table, name)
        .orElseThrow(
            () ->
                source.error("there is no column '%s' among %s".formatted(name, table.columns())));
  }

  private Map<String, Double> timesOf(String job) {
    if (times.size() == FlowShop.MAX_JOBS && !times.containsKey(job)) {
      throw source.error("there are more jobs than the limit of " + FlowShop.MAX_JOBS);
    }
    return times.computeIfAbsent(job, unused -> new LinkedHashMap<>());
  }

  private ShopData data(List<String> named) {
    List<String> jobs = List.copyOf(times.keySet());
    List<String> route = List.copyOf(timesOf(jobs.get(0)).keySet());
    List<String> machines =
        named.isEmpty()
            ? route
            : named.stream()
                .map(name -> route.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name))
                .toList();
    if (machines.isEmpty() || machines.size() > FlowShop.MAX_MACHINES) {
      throw source.error(
          "expected a column of times for each of 1 to %s machines, or the columns job, machine and time"
              .formatted(FlowShop.MAX_MACHINES));
    }
    List<double[]> processing = new ArrayList<>();
    times.forEach(
        (job, own) -> {
          processing.add(machines.stream().mapToDouble(m -> timeOn(m, job, own)).toArray());
          if (named.isEmpty() && !List.copyOf(own.keySet()).equals(route)) {
            throw source.error(
                "job %s visits %s, but job %s visits %s; name the machines in order with the option 'machines'"
                    .formatted(job, own.keySet(), jobs.get(0), route));
          }
        });
    return new ShopData(jobs, machines, processing, List.copyOf(families.values()), 1);
  }

  private double timeOn(String machine, String job, Map<String, Double> own) {
    Double time = own.get(machine);
    if (time == null) {
      throw source.error(
          "job %s has no time on machine %s; add a row, with 0 if it only passes through"
              .formatted(job, machine));
    }
    return time;
  }
}
