package io.ateles.cli;

import io.ateles.core.InfeasibleException;
import io.ateles.model.inventory.Costs;
import io.ateles.model.inventory.Estimate;
import io.ateles.model.inventory.Inventory;
import io.ateles.model.inventory.InventoryProblem;
import io.ateles.model.inventory.Item;
import io.ateles.model.inventory.ItemTable;
import io.ateles.model.inventory.Notes;
import io.ateles.model.inventory.Plan;
import io.ateles.model.inventory.PlanFiles;
import io.ateles.model.inventory.Sales;
import io.ateles.table.OutputFolder;
import io.ateles.table.Source;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Plans order quantities from an item table or from transactions. */
@Command(
    name = "inventory",
    description = "Plans order quantities under a budget, a capacity and a service level.",
    abbreviateSynopsis = true,
    footer = {
      "%nWrites plan.csv and report.html, and with --sales the estimated items.csv. Examples:",
      "  java -jar ateles.jar inventory resources/inventory/retail-10.csv --budget 34912",
      "  java -jar ateles.jar inventory --sales resources/inventory/sales.csv --budget 1500 --whole-units"
    })
final class InventoryCommand implements Callable<Integer> {
  private static final int PAPER_EVALUATIONS = 20_000;
  private static final String PLAN = "plan.csv";
  private static final String REPORT = "report.html";

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "Items: item, mean, sd, price, volume, order_cost, holding_cost, shortage_cost.")
  private @Nullable Path file;

  @Option(
      names = "--budget",
      paramLabel = "B",
      description = "The most that one order of every item may cost.")
  private @Nullable Double budget;

  @Option(
      names = "--capacity",
      paramLabel = "W",
      description = "The most space for the mean stock, which is half of each order.")
  private @Nullable Double capacity;

  @Option(
      names = "--service",
      paramLabel = "A",
      description = "Each item's least chance of no stock-out in a period.")
  private double service = Inventory.DEFAULT_SERVICE;

  @Option(names = "--whole-units", description = "Order whole units only.")
  private boolean wholeUnits;

  @Mixin private final InventorySalesOptions sales = new InventorySalesOptions();
  @Mixin private final InventoryCostOptions costOptions = new InventoryCostOptions();
  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final TableOptions tables = new TableOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Spec private CommandSpec spec;

  private final Notes notes = new Notes();

  @Override
  public Integer call() {
    search.refuseWithoutAlgorithm();
    Source input = tables.source(input());
    Source itemFile = sales.itemFile == null ? null : tables.source(sales.itemFile);
    OutputFolder files = itemFile == null ? output.open(input) : output.open(input, itemFile);
    List<Item> items = readItems(input, itemFile);
    Inventory inventory =
        new Inventory(items)
            .withBudget(Objects.requireNonNullElse(budget, Double.POSITIVE_INFINITY))
            .withCapacity(Objects.requireNonNullElse(capacity, Double.POSITIVE_INFINITY))
            .withService(service)
            .withWholeUnits(wholeUnits);
    PrintWriter out = spec.commandLine().getOut();
    printNotes(out);
    if (sales.file != null) {
      files.add("items.csv", ItemTable.write(items));
    }
    PlanFiles plan;
    try {
      plan = solve(inventory);
    } catch (InfeasibleException e) {
      if (sales.file != null) {
        // The estimate is what the planner needs next; an older plan would not belong to it.
        OutputOptions.commit(files.remove(PLAN).remove(REPORT), out);
      }
      throw e;
    }
    String period = sales.file != null || given("--period") ? sales.period.toString() : "period";
    files.add(PLAN, plan.table()).add(REPORT, plan.report(input.name(), period, notes));
    plan.summary(period).forEach(out::println);
    OutputOptions.commit(files, out);
    return ExitStatus.DONE;
  }

  private Path input() {
    if (sales.file != null) {
      if (file != null) {
        throw new IllegalArgumentException(
            "give FILE or --sales, not both; costs for the items sold go in --items FILE");
      }
      return sales.file;
    }
    if (file == null) {
      throw new IllegalArgumentException(
          "give an item table as FILE, or transactions as --sales FILE");
    }
    for (String option : InventorySalesOptions.DEPENDENT) {
      if (given(option)) {
        throw new IllegalArgumentException(option + " needs --sales");
      }
    }
    return file;
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }

  private List<Item> readItems(Source input, @Nullable Source itemFile) {
    Costs costs =
        costOptions.applyTo(
            sales.file == null ? Costs.required(capacity != null) : Costs.assumed(sales.period),
            sales.period);
    List<Item> items;
    try (Progress progress = new Progress("Reading rows", -1)) {
      items =
          sales.file == null
              ? ItemTable.read(input, costs)
              : Estimate.items(
                  Sales.read(input, sales.rules(), progress::update), itemFile, costs, notes);
    }
    tables.refuseUnusedColumns();
    notes.assumed().addAll(costs.assumptions());
    if (!given("--service")) {
      notes.assumed().add("service level: " + service + " (--service), by default");
    }
    notes.warnOfErraticDemand(items);
    return items;
  }

  private PlanFiles solve(Inventory inventory) {
    Plan solved = inventory.solve();
    String algorithm = search.algorithm();
    if (algorithm == null) {
      return new PlanFiles(solved, wholeUnits ? "in whole units" : "solved exactly");
    }
    InventoryProblem problem = InventoryProblem.cost("inventory", inventory);
    for (Solution found : search.search(problem, algorithm, PAPER_EVALUATIONS).getResult()) {
      if (found.isFeasible()) {
        return new PlanFiles(problem.plan(found, solved), "by " + algorithm);
      }
    }
    throw new InfeasibleException(
        algorithm
            + " found no plan within the limits, though one exists; raise --evaluations, or leave out --algorithm");
  }

  private void printNotes(PrintWriter out) {
    notes.method().forEach(out::println);
    printList(out, "Left out:", notes.leftOut());
    printList(out, "Assumed:", notes.assumed());
    notes.warnings().forEach(warning -> out.println("Warning: " + warning));
  }

  private static void printList(PrintWriter out, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println(heading);
      lines.forEach(line -> out.println("  " + line));
    }
  }
}
