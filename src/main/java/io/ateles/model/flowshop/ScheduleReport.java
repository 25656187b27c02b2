package io.ateles.model.flowshop;

import static io.ateles.table.Numbers.exact;

import io.ateles.model.flowshop.Schedule.Operation;
import io.ateles.report.Axis;
import io.ateles.report.Colour;
import io.ateles.report.Legend;
import io.ateles.report.Numbers;
import io.ateles.report.Palette;
import io.ateles.report.PlotFrame;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.Shape;
import io.ateles.report.Svg;
import io.ateles.table.Csv;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A schedule as a table, as a summary and as a page with Gantt charts. */
public final class ScheduleReport {
  /** More operations than this are not drawn; each chart then shows only its first jobs. */
  private static final int MAX_DRAWN = 8000;

  private static final int MAX_CHARTS = 50;
  private static final int ROW = 22;
  private static final Colour SETUP = Palette.GRID.mix(Palette.GREY, 0.25);
  private static final Colour BLOCKED = Palette.RED;
  private static final List<Colour> JOBS =
      List.of(Palette.BLUE, Palette.SKY, Palette.GREEN, Palette.YELLOW, Palette.PURPLE);

  private final Schedule schedule;
  private final FlowShop shop;
  private final double lowerBound;
  private final String method;
  private final List<String> notes;

  /** The method is named in a few words, such as "IG, 2.5 s". */
  public ScheduleReport(Schedule schedule, double lowerBound, String method, List<String> notes) {
    this.schedule = schedule;
    this.lowerBound = lowerBound;
    this.method = method;
    shop = schedule.shop();
    this.notes = new ArrayList<>(notes);
    if (shop.isRounded()) {
      this.notes.add(
          "The times were rounded to " + Numbers.count(shop.decimals(), "decimal") + ".");
    }
  }

  /** A row per operation. Factories, jobs, machines and positions are numbered from 1. */
  public Csv table() {
    Csv table =
        new Csv(
            "factory",
            "job",
            "machine",
            "start",
            "completion",
            "departure",
            "setup_start",
            "setup_end",
            "position",
            "job_name",
            "machine_name");
    for (int factory = 0; factory < schedule.factories(); factory++) {
      int done = 0;
      for (Operation step : schedule.operations(factory)) {
        table.row(
            factory + 1,
            step.job() + 1,
            step.machine() + 1,
            step.start(),
            step.completion(),
            step.departure(),
            step.setupStart(),
            step.setupEnd(),
            done++ / shop.machines() + 1,
            shop.jobName(step.job()),
            shop.machineName(step.machine()));
      }
    }
    return table;
  }

  /** A few lines for a terminal. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(size());
    if (!shop.machineName(0).equals("1")) {
      lines.add("Machines in order: " + String.join(", ", machineNames()));
    }
    lines.add("Makespan %s (%s): %s".formatted(exact(schedule.makespan()), method, quality()));
    for (int factory = 0; factory < Math.min(10, schedule.factories()); factory++) {
      lines.add(
          "Factory %s ends at %s: %s"
              .formatted(factory + 1, exact(schedule.makespan(factory)), sequence(factory, 20)));
    }
    lines.addAll(notes);
    return lines;
  }

  public String html() {
    Report report =
        new Report("Flow shop schedule")
            .subtitle(size())
            .tile("Makespan", exact(schedule.makespan()), method)
            .tile("Lower bound", exact(lowerBound), quality());
    notes.forEach(report::notice);
    ReportTable table =
        new ReportTable("Factory", "Jobs", "Ends at", "Working", "Setting up", "Blocked");
    for (int factory = 0; factory < schedule.factories(); factory++) {
      List<Operation> steps = schedule.operations(factory);
      table.row(
          factory + 1,
          schedule.jobs(factory).length,
          exact(schedule.makespan(factory)),
          share(steps, step -> step.completion() - step.start()),
          share(steps, step -> step.setupEnd() - step.setupStart()),
          share(steps, step -> step.departure() - step.completion()));
    }
    report
        .section("Factories")
        .table(table)
        .paragraph(
            "The shares are of all machines' time up to the makespan; for the rest they wait. A machine is blocked while its finished job waits for the next machine.")
        .section("Gantt charts");
    for (int factory = 0; factory < Math.min(MAX_CHARTS, schedule.factories()); factory++) {
      addChart(report, factory);
    }
    if (schedule.factories() > MAX_CHARTS) {
      report.paragraph("The other factories are in schedule.csv.");
    }
    return report.html();
  }

  private void addChart(Report report, int factory) {
    List<Operation> steps = schedule.operations(factory);
    report.subsection("Factory " + (factory + 1));
    if (steps.isEmpty()) {
      report.paragraph("It has no jobs.");
      return;
    }
    int perChart = MAX_DRAWN / Math.min(MAX_CHARTS, schedule.factories());
    int drawn = Math.min(steps.size(), Math.max(1, perChart / shop.machines()) * shop.machines());
    boolean whole = drawn == steps.size();
    report
        .figure(
            chart(
                steps.subList(0, drawn),
                whole ? schedule.makespan() : steps.get(drawn - 1).departure()),
            whole
                ? ""
                : "The first "
                    + Numbers.count(drawn / shop.machines(), "job")
                    + "; schedule.csv has all.")
        .collapsible(
            "Order of the jobs", part -> part.paragraph(sequence(factory, Integer.MAX_VALUE)));
  }

  private PlotFrame chart(List<Operation> steps, double end) {
    Legend legend = new Legend().add("setup", SETUP).add("blocked", BLOCKED);
    PlotFrame frame =
        PlotFrame.rows(
            Svg.PAGE_WIDTH,
            ROW,
            Axis.linear("time").include(0, end).tight(),
            machineNames(),
            legend);
    for (int i = 0; i < steps.size(); i++) {
      Operation step = steps.get(i);
      Colour colour = JOBS.get(i / shop.machines() % JOBS.size());
      String job = shop.jobName(step.job());
      bar(frame, step, step.setupStart(), step.setupEnd(), ROW - 12)
          .ifPresent(bar -> bar.fill(SETUP));
      bar(frame, step, step.completion(), step.departure(), ROW - 16)
          .ifPresent(bar -> bar.fill(BLOCKED));
      bar(frame, step, step.start(), step.completion(), ROW - 4)
          .ifPresent(
              bar ->
                  bar.fill(colour)
                      .tooltip(
                          "job %s: %s to %s"
                              .formatted(job, exact(step.start()), exact(step.completion()))));
      double left = frame.x(step.start());
      double right = frame.x(step.completion());
      if (Math.max(14, Svg.textWidth(job, 10)) <= right - left) {
        frame
            .svg()
            .text((left + right) / 2, frame.y(step.machine()), job)
            .centred()
            .size(10)
            .fill(colour.contrasting());
      }
    }
    return frame;
  }

  private static Optional<Shape> bar(
      PlotFrame frame, Operation step, double from, double to, double height) {
    double top = frame.y(step.machine()) - height / 2;
    return to > from
        ? Optional.of(frame.svg().rect(frame.x(from), top, frame.x(to) - frame.x(from), height))
        : Optional.empty();
  }

  private String share(List<Operation> steps, ToDoubleFunction<Operation> duration) {
    double available = schedule.makespan() * shop.machines();
    return Numbers.percent(
        available == 0 ? 0 : steps.stream().mapToDouble(duration).sum() / available, 1);
  }

  private String size() {
    return "%s on %s in %s"
        .formatted(
            Numbers.count(shop.jobs(), "job"),
            Numbers.count(shop.machines(), "machine"),
            schedule.factories() == 1 ? "1 factory" : schedule.factories() + " factories");
  }

  private String quality() {
    double makespan = schedule.makespan();
    return makespan <= lowerBound
        ? "optimal"
        : "no schedule is below %s, so at most %s can be saved"
            .formatted(exact(lowerBound), Numbers.percent(1 - lowerBound / makespan, 1));
  }

  private List<String> machineNames() {
    return IntStream.range(0, shop.machines()).mapToObj(shop::machineName).toList();
  }

  private String sequence(int factory, int limit) {
    int[] jobs = schedule.jobs(factory);
    String shown =
        IntStream.of(jobs).limit(limit).mapToObj(shop::jobName).collect(Collectors.joining(", "));
    return jobs.length == 0
        ? "no jobs"
        : jobs.length > limit ? shown + " and " + (jobs.length - limit) + " more" : shown;
  }
}
