package io.ateles.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.ateles.model.inventory.Costs;
import io.ateles.model.inventory.Estimate;
import io.ateles.model.inventory.Inventory;
import io.ateles.model.inventory.InventoryProblem;
import io.ateles.model.inventory.Item;
import io.ateles.model.inventory.Notes;
import io.ateles.model.inventory.Period;
import io.ateles.model.inventory.Plan;
import io.ateles.model.inventory.PlanFiles;
import io.ateles.model.inventory.Sales;
import io.ateles.model.inventory.SalesRules;
import io.ateles.table.Source;
import io.ateles.testing.ReferenceData;
import io.ateles.testing.SavedForm;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;

/**
 * The inventory planner. Arguments choose the parts: {@code export}, {@code items}, {@code growth}.
 */
public final class InventoryBenchmark {
  private static final int COPIES = 10;
  private static final int ITEMS = 100_000;

  private InventoryBenchmark() {}

  public static void main(String[] args) throws IOException {
    Measure.print("Heap limit %.0f MB", Measure.heapLimitMegabytes());
    List<String> parts = args.length == 0 ? List.of("export", "items", "growth") : List.of(args);
    if (parts.contains("export")) {
      planExport();
    }
    if (parts.contains("items")) {
      solveMany();
    }
    if (parts.contains("growth")) {
      Growth.print("Items", n -> InventoryProblem.cost("inventory", synthetic(n)), 100, "AMODE");
    }
  }

  /** From the Online Retail export to a plan, beside a bare CSV parse. */
  private static void planExport() throws IOException {
    Path export = ReferenceData.file("online-retail/online_retail.csv.gz");
    Measure.print(
        "Export to plan and report, first run: %.2f s", Measure.seconds(() -> plan(export)));
    Path larger = Files.createTempFile("sales", ".csv.gz");
    try {
      repeat(export, larger);
      double[] seconds =
          Measure.medianSeconds(3, () -> parse(export), () -> plan(export), () -> plan(larger));
      Measure.print("FastCSV alone: %.2f s; to plan and report: %.2f s", seconds[0], seconds[1]);
      Measure.print(
          "%d times the rows: %.2f s, %.1f times as long",
          COPIES, seconds[2], seconds[2] / seconds[1]);
      printHeld(export);
      printHeld(larger);
    } finally {
      Files.delete(larger);
    }
  }

  private static Sales read(Path export) {
    return Sales.read(Source.of(export), SalesRules.by(Period.WEEK), rows -> {});
  }

  private static void printHeld(Path export) {
    Sales sales = read(export);
    double megabytes = Measure.liveMegabytes();
    Notes notes = new Notes();
    Estimate.items(sales, null, Costs.assumed(Period.WEEK), notes);
    Measure.print("%.0f MB held. %s", megabytes, notes.method().get(0));
  }

  private static String plan(Path export) {
    Notes notes = new Notes();
    Inventory inventory =
        new Inventory(Estimate.items(read(export), null, Costs.assumed(Period.WEEK), notes));
    PlanFiles files = new PlanFiles(bindingLimits(inventory).solve(), "exact");
    return files.table() + files.report("sales", "week", notes);
  }

  private static long parse(Path export) throws IOException {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .ofCsvRecord(new GZIPInputStream(Files.newInputStream(export), 1 << 16))) {
      return reader.stream().mapToLong(CsvRecord::getFieldCount).sum();
    }
  }

  /** Gzip members may follow each other, so the rows are compressed only once. */
  private static void repeat(Path export, Path target) throws IOException {
    Files.write(target, Files.readAllBytes(export));
    byte[] rows;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(export))) {
      in.skipNBytes(new String(head(export), StandardCharsets.UTF_8).indexOf('\n') + 1L);
      rows = SavedForm.gzip(in.readAllBytes());
    }
    for (int copy = 1; copy < COPIES; copy++) {
      Files.write(target, rows, StandardOpenOption.APPEND);
    }
  }

  private static byte[] head(Path export) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(export))) {
      return in.readNBytes(1000);
    }
  }

  /** Limits a little below what the items would take without them. */
  private static Inventory bindingLimits(Inventory inventory) {
    Plan free = inventory.solve();
    return inventory.withBudget(0.7 * free.spend()).withCapacity(0.6 * free.space());
  }

  private static Inventory synthetic(int count) {
    Random random = new Random(1);
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double mean = Math.exp(3 + random.nextGaussian());
      double price = Math.exp(1 + random.nextGaussian());
      items.add(
          new Item(
              "i" + i,
              "",
              mean,
              mean * random.nextDouble(),
              price,
              0.2 + 2 * random.nextDouble(),
              20 + random.nextInt(50),
              0.02 * price,
              1.5 * price));
    }
    return bindingLimits(new Inventory(items));
  }

  private static void solveMany() {
    Inventory fractional = synthetic(ITEMS);
    for (Inventory inventory : List.of(fractional, fractional.withWholeUnits(true))) {
      double seconds = Measure.medianSeconds(3, inventory::solve)[0];
      Plan plan = inventory.solve();
      Measure.print(
          "%,d items, %s units: %.2f s, gap %.1e, prices %.4f and %.4f",
          ITEMS,
          inventory.wholeUnits() ? "whole" : "fractional",
          seconds,
          plan.gap(),
          plan.budgetPrice(),
          plan.capacityPrice());
    }
  }
}
