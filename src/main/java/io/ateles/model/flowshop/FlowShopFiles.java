package io.ateles.model.flowshop;

import io.ateles.table.Source;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a flow shop from CSV, JSON, a Taillard or Naderi-Ruiz file, or a folder. */
public final class FlowShopFiles {
  /**
   * What a file may leave open.
   *
   * @param setups a table of setup times
   * @param factories overrides the file's number
   * @param rows "jobs" or "machines": what a Taillard file's rows are
   * @param instance which of a Taillard file's instances, from 1
   * @param machines a table's machines in order; empty for all, in the table's order
   */
  public record Options(
      @Nullable Source setups,
      @Nullable Integer factories,
      @Nullable String rows,
      @Nullable Integer instance,
      List<String> machines) {
    public static final Options NONE = new Options(null, null, null, null, List.of());
  }

  private FlowShopFiles() {}

  /** A folder holds jobs.csv and perhaps setups.csv. */
  public static FlowShopProblem read(String name, Source source, Options options) {
    return read(name, source, options, note -> {});
  }

  /** The same, and tells of what is allowed but may be a slip. */
  public static FlowShopProblem read(
      String name, Source source, Options options, Consumer<String> notes) {
    boolean folder = source.path().filter(Files::isDirectory).isPresent();
    Source file = folder ? source.child("jobs.csv") : source;
    Source setups = options.setups();
    if (folder && setups == null && source.child("setups.csv").exists()) {
      setups = source.child("setups.csv");
    }
    String text = file.text();
    boolean json =
        text.stripLeading().startsWith("{")
            || file.name().toLowerCase(Locale.ROOT).endsWith(".json");
    boolean benchmark = BenchmarkFile.begins(text);
    refuseIf(!benchmark && options.rows() != null, file, "rows");
    refuseIf(!benchmark && options.instance() != null, file, "instance");
    refuseIf((json || benchmark) && !options.machines().isEmpty(), file, "machines");
    refuseIf(json && setups != null, file, "setups");
    if (json) {
      JsonShop parsed = new JsonShop(file, text);
      return problem(name, parsed.shop(), parsed.factories(), options);
    }
    ShopData data =
        benchmark
            ? new BenchmarkFile(file, text).read(options.rows(), options.instance())
            : JobTable.read(file, options.machines());
    Setups times =
        setups == null
            ? Setups.none(data.jobs().size(), data.machines().size())
            : SetupTable.read(setups, data, notes);
    return problem(name, within(file, () -> data.with(times)), data.factories(), options);
  }

  private static FlowShopProblem problem(String name, FlowShop shop, int inFile, Options options) {
    Integer given = options.factories();
    return new FlowShopProblem(name, shop, given == null ? inFile : given);
  }

  private static void refuseIf(boolean unsuitable, Source file, String option) {
    if (unsuitable) {
      throw file.error("the option '" + option + "' does not apply to this format; leave it out");
    }
  }

  /** Names the file in the errors of code that does not know it. */
  static <T> T within(Source file, Supplier<T> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      throw file.error(String.valueOf(e.getMessage()));
    }
  }
}
