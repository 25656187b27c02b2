package io.ateles.plugin;

import io.ateles.model.vending.ExampleRoute;
import io.ateles.model.vending.Route;
import io.ateles.model.vending.RouteFiles;
import io.ateles.model.vending.Score;
import io.ateles.model.vending.VendingProblem;
import java.util.List;
import java.util.OptionalDouble;
import org.moeaframework.core.Problem;

/** The vending machine column problem. */
final class VendingShelf implements Shelf {
  @Override
  public List<ProblemEntry> problems() {
    return List.of(
        ProblemEntry.named(
            "Vending",
            "products for the 158 columns of five synthetic vending machines",
            name -> ExampleRoute.FIVE_MACHINES.problem(name, 1)),
        ProblemEntry.named(
            "Vending_1",
            "the same for one machine of 25 columns",
            name -> ExampleRoute.ONE_MACHINE.problem(name, 1)),
        ProblemEntry.named(
            "Vending_20",
            "the same for twenty machines with 626 columns",
            name -> ExampleRoute.TWENTY_MACHINES.problem(name, 1)),
        ProblemEntry.named(
            "VendingFront",
            "the five machines with refill cycle and stock value as two objectives",
            name -> ExampleRoute.FIVE_MACHINES.problem(name, 2)),
        ProblemEntry.file(
            "vending",
            "vending:FOLDER[?alpha=A&objectives=2]",
            "your machines, from columns.csv and products.csv",
            VendingShelf::load));
  }

  private static Problem load(ProblemFile file) {
    OptionalDouble alpha = file.number("alpha");
    int objectives = file.integer("objectives").orElse(1);
    if (objectives != 1 && objectives != 2) {
      throw new IllegalArgumentException(
          "objectives must be 1 (the score) or 2 (cycle and value), not " + objectives);
    }
    Route route = ProblemSources.read(file, RouteFiles::read);
    Score score = new Score(route, alpha.orElse(Score.DEFAULT_ALPHA));
    return objectives == 1
        ? VendingProblem.of(file.name(), route, score)
        : VendingProblem.withTwoObjectives(file.name(), route);
  }
}
