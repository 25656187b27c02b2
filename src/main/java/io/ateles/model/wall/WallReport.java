package io.ateles.model.wall;

import io.ateles.report.Cell;
import io.ateles.report.Numbers;
import io.ateles.report.Report;
import io.ateles.report.ReportTable;
import io.ateles.report.XyChart;
import io.ateles.table.Csv;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The optimum of a site as text, tables and a page. Each carries the model's caveat. */
public final class WallReport {
  private static final String UNCHECKED =
      "Shear in stem and heel, minimum stem steel, bar spacing, surcharge, water pressure and slope stability are not checked. Have an engineer design the wall to your code.";

  private final WallFront front;
  private final Objective objective;
  private final Wall wall;
  private final Site site;
  private final WallModel model;

  /** Refuses a front without a feasible design. */
  public WallReport(WallFront front, Objective objective) {
    this.front = front;
    this.objective = objective;
    wall = front.best(objective);
    site = wall.statics.site;
    model = wall.statics.model;
  }

  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(model.caveat());
    lines.add(headline() + ":");
    lines.add(
        "  crown %s m, base %s m, footing %s m; concrete %s MPa, steel %s MPa"
            .formatted(
                metres(wall.crown()),
                metres(wall.base()),
                metres(wall.footing()),
                wall.concrete().strength(),
                wall.steel().strength()));
    lines.add(
        "  per metre: %s m3 of concrete, %s kg of steel, cost %s, %s kg CO2"
            .formatted(
                Numbers.fixed(wall.concreteVolume(), 3),
                Numbers.fixed(wall.steelMass(), 1),
                money(wall.cost()),
                Numbers.fixed(wall.co2(), 1)));
    lines.add("Checks and margins:");
    for (Check check : wall.checks()) {
      lines.add(
          "  %-31s %9s  %-20s %7s"
              .formatted(
                  check.label(),
                  figure(check.value(wall)),
                  limit(check, wall),
                  margin(check, wall)));
    }
    lines.add("The cost-CO2 front has " + Numbers.count(front.walls().size(), "design") + ".");
    notes().forEach(note -> lines.add("Note: " + note));
    return lines;
  }

  private String headline() {
    return "Least %s of all %s for a free height of %s m"
        .formatted(objective.label(), Numbers.count(site.designs(), "design"), metres(site.height));
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (model == WallModel.PUBLISHED) {
      notes.add(faults());
    } else if (!site.soil.limitsStress()) {
      notes.add(
          "The soil stress of %s kPa is not checked; give soil.allowable_stress."
              .formatted(figure(Check.SOIL_STRESS.value(wall))));
    }
    if (site.densities.length > 1) {
      notes.add(
          "The search chose a fill of %s t/m3; give soil.density if yours is known."
              .formatted(figure(wall.density())));
    }
    if (site.crowns.capsAt(wall.crown())
        || site.bases.capsAt(wall.base())
        || site.footings.capsAt(wall.footing())) {
      notes.add("A dimension is at the top of its range; a wider range may give a better wall.");
    }
    notes.add(UNCHECKED);
    return notes;
  }

  private String faults() {
    Wall corrected = wall.under(WallModel.CORRECTED);
    String failed =
        corrected.checks().stream()
            .filter(check -> check.margin(corrected) < 0)
            .map(Check::label)
            .collect(Collectors.joining("; "));
    return "Under the corrected model this stem needs %s cm2 of steel, and it has %s.%s"
        .formatted(
            figure(corrected.neededArea(0)),
            figure(wall.bars().get(0).area()),
            failed.isEmpty() ? "" : " The section also fails: " + failed + ".");
  }

  public Csv design() {
    return designs(List.of(wall));
  }

  public Csv front() {
    return designs(front.walls());
  }

  private Csv designs(List<Wall> walls) {
    List<String> headings =
        new ArrayList<>(
            List.of(
                "cost",
                "co2_kg",
                "height_m",
                "concrete_mpa",
                "steel_mpa",
                "crown_m",
                "base_m",
                "footing_m",
                "toe_m",
                "heel_m",
                "density_t_m3",
                "concrete_m3",
                "steel_kg"));
    Wall.BAR_SETS.forEach(set -> headings.add(set.replace(' ', '_') + "_bars"));
    headings.add("note");
    Csv csv = new Csv(headings);
    for (Wall each : walls) {
      List<Object> row = new ArrayList<>();
      for (double value :
          new double[] {
            each.cost(),
            each.co2(),
            site.height,
            each.concrete().strength(),
            each.steel().strength(),
            each.crown(),
            each.base(),
            each.footing(),
            each.statics.toe,
            each.statics.heel,
            each.density(),
            each.concreteVolume(),
            each.steelMass()
          }) {
        row.add(rounded(value));
      }
      row.addAll(each.bars());
      row.add(model.caveat());
      csv.row(row);
    }
    return csv;
  }

  public Csv checks() {
    Csv csv = new Csv("check", "value", "kind", "limit", "unit", "margin", "note");
    for (Check check : wall.checks()) {
      csv.row(
          check.label(),
          rounded(check.value(wall)),
          bound(check),
          rounded(check.limit(wall)),
          check.unit(),
          rounded(check.margin(wall)),
          model.caveat());
    }
    return csv;
  }

  public String html() {
    return new Report("Retaining wall")
        .subtitle(headline() + ", under the " + model.label() + " model")
        .warning(model.caveat())
        .tile("Cost", money(wall.cost()), "per metre of wall")
        .tile("CO₂", Numbers.fixed(wall.co2(), 1) + " kg", "per metre of wall")
        .tile(
            "Concrete",
            Numbers.fixed(wall.concreteVolume(), 3) + " m³",
            wall.concrete().strength() + " MPa")
        .tile("Steel", Numbers.fixed(wall.steelMass(), 1) + " kg", wall.steel().strength() + " MPa")
        .list(notes())
        .section("Cross-section")
        .figure(new CrossSection(wall), "The concrete is to scale; the bars are schematic.")
        .table(barTable())
        .section("Checks")
        .paragraph(
            "The margin is the distance from the limit, as a share of the limit. The bars are then chosen for the moments.")
        .table(checkTable())
        .section("Cost and CO₂")
        .paragraph("No other feasible design is both as cheap and as clean as one of these.")
        .figure(frontChart(), "")
        .table(frontTable())
        .section("Inputs")
        .table(inputTable())
        .html();
  }

  private ReportTable barTable() {
    ReportTable table =
        new ReportTable("Bars", "Set", "Needed (cm²)", "Given (cm²)", "Length (m)", "Mass (kg)");
    for (int set = 0; set < Wall.BAR_SETS.size(); set++) {
      Bars bars = wall.bars().get(set);
      table.row(
          Wall.BAR_SETS.get(set),
          bars.toString(),
          Numbers.fixed(wall.neededArea(set), 2),
          Numbers.fixed(bars.area(), 2),
          metres(wall.barLength(set)),
          Numbers.fixed(bars.kilogramsPerMetre() * wall.barLength(set), 1));
    }
    return table;
  }

  private ReportTable checkTable() {
    ReportTable table = new ReportTable("Check", "Value", "Limit", "Margin");
    for (Check check : wall.checks()) {
      table.row(
          check.label(),
          figure(check.value(wall)),
          limit(check, wall),
          Cell.strong(margin(check, wall)));
    }
    return table;
  }

  private XyChart frontChart() {
    double[] costs = front.walls().stream().mapToDouble(Wall::cost).toArray();
    double[] emissions = front.walls().stream().mapToDouble(Wall::co2).toArray();
    return new XyChart(
            (site.currency.isEmpty() ? "cost" : site.currency) + " per metre", "kg CO₂ per metre")
        .points("front", costs, emissions, 5)
        .mark(wall.cost(), wall.co2(), "least " + objective.label());
  }

  private ReportTable frontTable() {
    ReportTable table =
        new ReportTable(
            "Cost",
            "CO₂ (kg)",
            "Concrete (MPa)",
            "Steel (MPa)",
            "Crown (m)",
            "Base (m)",
            "Footing (m)");
    for (Wall each : front.walls()) {
      table.row(
          Numbers.fixed(each.cost(), 2),
          Numbers.fixed(each.co2(), 1),
          each.concrete().strength(),
          each.steel().strength(),
          metres(each.crown()),
          metres(each.base()),
          metres(each.footing()));
    }
    return table;
  }

  private ReportTable inputTable() {
    ReportTable table =
        new ReportTable("Input", "Value")
            .row("static thrust coefficient", site.soil.staticThrust())
            .row("seismic thrust coefficient", site.soil.seismicThrust())
            .row("friction coefficient", site.soil.friction())
            .row("crown", site.crowns.toString())
            .row("base", site.bases.toString())
            .row("footing", site.footings.toString());
    for (Grade grade : site.concretes) {
      table.row("concrete, " + grade.strength() + " MPa", rates(grade) + " per m³");
    }
    for (Grade grade : site.steels) {
      table.row("steel, " + grade.strength() + " MPa", rates(grade) + " per kg");
    }
    return table;
  }

  private String rates(Grade grade) {
    return money(grade.price()) + " and " + Numbers.format(grade.co2()) + " kg CO₂";
  }

  private String money(double amount) {
    return (Numbers.fixed(amount, 2) + " " + site.currency).strip();
  }

  private static String limit(Check check, Wall wall) {
    return (bound(check) + " " + figure(check.limit(wall)) + " " + check.unit()).strip();
  }

  private static String bound(Check check) {
    return check.isMinimum() ? "at least" : "at most";
  }

  private static String margin(Check check, Wall wall) {
    return Numbers.percent(check.margin(wall), 1);
  }

  private static String metres(double length) {
    return Numbers.fixed(length, 2);
  }

  private static String figure(double value) {
    return Numbers.significant(value, 4);
  }

  private static double rounded(double value) {
    return Math.rint(value * 1e4) / 1e4;
  }
}
