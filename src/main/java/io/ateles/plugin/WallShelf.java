package io.ateles.plugin;

import io.ateles.algorithm.swarm.GWO;
import io.ateles.algorithm.swarm.SCA;
import io.ateles.algorithm.swarm.Scheme;
import io.ateles.algorithm.swarm.WOA;
import io.ateles.model.wall.Objective;
import io.ateles.model.wall.Site;
import io.ateles.model.wall.WallFile;
import io.ateles.model.wall.WallModel;
import io.ateles.model.wall.WallProblem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.core.Problem;

/** Retaining walls, and the swarms that their paper discretizes. */
final class WallShelf implements Shelf {
  private static final String EXAMPLE = "RW300";
  private static final double USUAL_HEIGHT = 5;
  private static final String FORMS = "[-C|-E|-C+E|-Front]";

  @Override
  public List<AlgorithmEntry> algorithms() {
    return List.of(
        AlgorithmEntry.of(
            "GWO",
            "Grey wolf optimizer (Mirjalili et al. 2014); integers as in Lemus-Romani et al. (2023)",
            EXAMPLE,
            GWO::new),
        AlgorithmEntry.of(
            "GWO-QL1",
            "GWO whose transfer function is chosen by Q-learning (Lemus-Romani et al. 2023)",
            EXAMPLE,
            problem -> new GWO(problem, Scheme.QL1)),
        AlgorithmEntry.of(
            "GWO-SA1",
            "GWO whose transfer function is chosen by SARSA (Lemus-Romani et al. 2023)",
            EXAMPLE,
            problem -> new GWO(problem, Scheme.SA1)),
        AlgorithmEntry.of(
            "WOA",
            "Whale optimization (Mirjalili and Lewis 2016); integers as in Lemus-Romani et al. (2023)",
            EXAMPLE,
            WOA::new),
        AlgorithmEntry.of(
            "SCA",
            "Sine cosine algorithm (Mirjalili 2016); integers as in Lemus-Romani et al. (2023)",
            EXAMPLE,
            SCA::new));
  }

  @Override
  public List<ProblemEntry> problems() {
    return List.of(
        ProblemEntry.named(
            "Wall",
            "the cost of a retaining wall of 5 m under the corrected model (preliminary sizing)",
            name ->
                new WallProblem(
                    name, Site.paper(USUAL_HEIGHT), WallModel.CORRECTED, Objective.COST)),
        ProblemEntry.named(
            "WallFront",
            "the same wall with cost and CO2 as two objectives",
            name ->
                new WallProblem(
                    name, Site.paper(USUAL_HEIGHT), WallModel.CORRECTED, objectives("front"))),
        heights(
            "Wall", WallModel.CORRECTED, "the corrected model at a height of 300, 350, ... 800 cm"),
        heights(
            "RW",
            WallModel.PUBLISHED,
            "the published model at those heights: a benchmark, unsafe to build"),
        ProblemEntry.file(
            "wall",
            "wall:FILE[?objective=cost|co2|sum|front&model=corrected|published&height=H]",
            "a retaining wall with your soil and prices (preliminary sizing)",
            WallShelf::load));
  }

  private static ProblemEntry heights(String prefix, WallModel model, String summary) {
    Pattern pattern =
        Pattern.compile(
            prefix + "([3-7][05]0|800)(?:-(C|E|C\\+E|Front))?", Pattern.CASE_INSENSITIVE);
    return new ProblemEntry(
        prefix + "300",
        prefix + "300..800" + FORMS,
        summary,
        false,
        asked -> {
          Matcher match = pattern.matcher(asked);
          if (!match.matches()) {
            return Optional.empty();
          }
          return Optional.of(
              new WallProblem(
                  prefix + asked.substring(prefix.length()),
                  Site.paper(Integer.parseInt(match.group(1)) / 100.0),
                  model,
                  objectives(match.group(2) == null ? "cost" : match.group(2))));
        });
  }

  private static Objective[] objectives(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "cost", "c" -> new Objective[] {Objective.COST};
      case "co2", "e" -> new Objective[] {Objective.CO2};
      case "sum", "c+e" -> new Objective[] {Objective.SUM};
      case "front" -> new Objective[] {Objective.COST, Objective.CO2};
      default ->
          throw new IllegalArgumentException(
              "the option objective must be cost, co2, sum or front, not " + word);
    };
  }

  private static Problem load(ProblemFile file) {
    String model = file.text("model").orElse("corrected");
    if (!model.matches("(?i)corrected|published")) {
      throw new IllegalArgumentException(
          "the option model must be corrected or published, not " + model);
    }
    return new WallProblem(
        file.name(),
        WallFile.read(ProblemSources.text(file), file.number("height")),
        WallModel.valueOf(model.toUpperCase(Locale.ROOT)),
        objectives(file.text("objective").orElse("cost")));
  }
}
