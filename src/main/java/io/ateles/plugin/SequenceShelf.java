package io.ateles.plugin;

import io.ateles.algorithm.sequence.BMA;
import io.ateles.algorithm.sequence.IG;
import io.ateles.algorithm.sequence.MIG;
import io.ateles.algorithm.sequence.SwapAnnealing;
import io.ateles.model.flowshop.FlowShopFiles;
import io.ateles.model.flowshop.FlowShopGenerator;
import io.ateles.model.flowshop.FlowShopProblem;
import io.ateles.model.slotting.Geometry;
import io.ateles.model.slotting.SlottingFiles;
import io.ateles.model.slotting.SlottingGenerator;
import io.ateles.model.slotting.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;

/** Methods for permutations, flow shops and warehouse slotting. */
final class SequenceShelf implements Shelf {
  private static final String FLOW_SHOP = "FlowShop";
  private static final String SLOTTING = "Slotting";
  private static final Pattern GENERATED_SHOP =
      Pattern.compile(
          FLOW_SHOP + "(?:_(\\d{1,6})_(\\d{1,6})_(\\d{1,6})_(\\d{1,6}))?",
          Pattern.CASE_INSENSITIVE);

  @Override
  public List<AlgorithmEntry> algorithms() {
    return List.of(
        AlgorithmEntry.of(
            "MIG",
            "Multi-factory iterated greedy for blocking flow shops (Zhang et al. 2023)",
            FLOW_SHOP,
            MIG::new),
        AlgorithmEntry.of(
            "IG",
            "Ours: iterated greedy with insertion search, after Ruiz and Stützle (2007)",
            FLOW_SHOP,
            IG::new),
        AlgorithmEntry.of(
            "BMA",
            "Bacterial memetic algorithm, static form (Udvardy et al. 2024)",
            SLOTTING,
            BMA::new),
        AlgorithmEntry.of(
            "BMA-Dynamic",
            "BMA whose local search starts late (Udvardy et al. 2024)",
            SLOTTING,
            problem -> new BMA(problem, BMA.Form.DYNAMIC)),
        AlgorithmEntry.of(
            "BMA-Adaptive",
            "BMA that adapts its parameters (Udvardy et al. 2024)",
            SLOTTING,
            problem -> new BMA(problem, BMA.Form.ADAPTIVE)),
        AlgorithmEntry.of(
            "SwapAnnealing",
            "Ours: simulated annealing over swaps, which finds its own temperature",
            SLOTTING,
            SwapAnnealing::new),
        AlgorithmEntry.of(
            "SwapClimber",
            "Ours: a hill climber over random swaps, as a baseline",
            SLOTTING,
            SwapAnnealing::hillClimber));
  }

  @Override
  public List<ProblemEntry> problems() {
    return List.of(
        new ProblemEntry(
            FLOW_SHOP,
            FLOW_SHOP + "[_F_J_M_S]",
            "Synthetic blocking flow shop: F factories, J jobs, M machines, setup factor S (2_20_5_50 by default)",
            false,
            SequenceShelf::generatedShop),
        ProblemEntry.file(
            "flowshop",
            "flowshop:FILE?factories=F",
            "A flow shop from a CSV, JSON, Taillard or Naderi-Ruiz file, or a folder",
            SequenceShelf::readShop),
        ProblemEntry.scalable(
            SLOTTING,
            "Synthetic warehouse with N items to slot",
            66,
            (name, items) -> SlottingGenerator.generate(name, items, 1)),
        ProblemEntry.file(
            "slotting",
            "slotting:FILE?aisles=A&bays=B",
            "A warehouse from a table of order lines, or a folder of tables",
            SequenceShelf::readWarehouse));
  }

  /** The size is the seed, so that shops of different sizes are unrelated. */
  private static Optional<Problem> generatedShop(String asked) {
    Matcher match = GENERATED_SHOP.matcher(asked);
    if (!match.matches()) {
      return Optional.empty();
    }
    int[] size = {2, 20, 5, 50};
    if (match.group(1) != null) {
      Arrays.setAll(size, i -> Integer.parseInt(match.group(i + 1)));
    }
    return Optional.of(
        new FlowShopProblem(
            FLOW_SHOP + asked.substring(FLOW_SHOP.length()),
            FlowShopGenerator.generate(size[1], size[2], size[3], Arrays.hashCode(size)),
            size[0]));
  }

  private static Problem readShop(ProblemFile file) {
    FlowShopFiles.Options options =
        new FlowShopFiles.Options(
            null,
            integer(file, "factories"),
            file.text("rows").orElse(null),
            integer(file, "instance"),
            words(file, "machines"));
    return ProblemSources.read(file, source -> FlowShopFiles.read(file.name(), source, options));
  }

  private static Problem readWarehouse(ProblemFile file) {
    Geometry geometry =
        new Geometry(
            file.integer("aisles").orElse(0),
            file.integer("bays").orElse(0),
            file.integer("levels").orElse(0),
            file.number("aisle-spacing").orElse(Geometry.USUAL_AISLE_SPACING),
            file.number("bay-width").orElse(Geometry.USUAL_BAY_WIDTH),
            file.number("buffers").orElse(0),
            numbers(file, "depot"),
            numbers(file, "cross-aisles"),
            1);
    String form = file.text("form").orElse("additive");
    if (!form.matches("(?i)additive|paper")) {
      throw new IllegalArgumentException("the option form must be additive or paper, not " + form);
    }
    Weights weights =
        Weights.of(
            numbers(file, "weights"),
            file.number("overflow").orElse(0),
            form.equalsIgnoreCase("paper"));
    List<String> excluded = words(file, "exclude");
    return ProblemSources.read(
        file,
        source ->
            SlottingFiles.of(source)
                .read(file.name(), geometry, weights, excluded, rows -> {})
                .problem());
  }

  private static @Nullable Integer integer(ProblemFile file, String key) {
    return file.integer(key).stream().boxed().findFirst().orElse(null);
  }

  /** Semicolons separate too, since commas separate the names in a list of problems. */
  private static List<String> words(ProblemFile file, String key) {
    return file.text(key).stream()
        .flatMap(text -> Arrays.stream(text.split("[,;]", -1)))
        .map(String::strip)
        .toList();
  }

  private static List<Double> numbers(ProblemFile file, String key) {
    try {
      return words(file, key).stream().map(Double::valueOf).toList();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "the option %s needs numbers, such as 0,2.5".formatted(key));
    }
  }
}
