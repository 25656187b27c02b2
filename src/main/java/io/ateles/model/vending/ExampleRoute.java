package io.ateles.model.vending;

import io.ateles.table.Source;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The synthetic routes in the jar. Their optima and fronts are solved for on first use. */
public enum ExampleRoute {
  ONE_MACHINE("one-machine"),
  FIVE_MACHINES("five-machines"),
  TWENTY_MACHINES("twenty-machines");

  private static final Map<ExampleRoute, Route> ROUTES = new EnumMap<>(ExampleRoute.class);
  private static final Map<ExampleRoute, Double> OPTIMA = new EnumMap<>(ExampleRoute.class);
  private static final Map<ExampleRoute, List<Plan>> FRONTS = new EnumMap<>(ExampleRoute.class);

  private final String folder;

  ExampleRoute(String folder) {
    this.folder = folder;
  }

  /** The name of its folder under {@code resources/vending}. */
  public String folder() {
    return folder;
  }

  /** The route itself. */
  public Route route() {
    synchronized (ROUTES) {
      return ROUTES.computeIfAbsent(
          this, example -> RouteFiles.read(Source.bundled("vending/" + folder)));
    }
  }

  /** The problem at the paper's weight, or with cycle and value as two objectives. */
  public VendingProblem problem(String name, int objectives) {
    return new VendingProblem(name, route(), score(), objectives, this);
  }

  double optimum() {
    synchronized (OPTIMA) {
      return OPTIMA.computeIfAbsent(
          this, example -> score().of(search().solve(Effort.unlimited()).stock()));
    }
  }

  List<Plan> front() {
    synchronized (FRONTS) {
      return FRONTS.computeIfAbsent(this, example -> search().front());
    }
  }

  private Score score() {
    return new Score(route(), Score.DEFAULT_ALPHA);
  }

  private ScoreSearch search() {
    return new ScoreSearch(route(), score());
  }
}
