package io.ateles.bench;

import io.ateles.model.wall.Grade;
import io.ateles.model.wall.Objective;
import io.ateles.model.wall.Site;
import io.ateles.model.wall.Wall;
import io.ateles.model.wall.WallFront;
import io.ateles.model.wall.WallModel;
import java.util.ArrayList;
import java.util.List;

/** The pruned search beside one that analyses all 61,158,240 designs. */
public final class WallBenchmark {
  private WallBenchmark() {}

  public static void main(String[] args) {
    for (double height : new double[] {3, 5.5, 8}) {
      List<WallFront> fronts = new ArrayList<>();
      double seconds =
          Measure.medianSeconds(
              3, () -> fronts.add(WallFront.of(Site.paper(height), WallModel.CORRECTED)))[0];
      WallFront front = fronts.get(0);
      Measure.print(
          "%.1f m: cost %.3f, CO2 %.3f, %d on the front, %d analysed, %.3f s",
          height,
          front.best(Objective.COST).cost(),
          front.best(Objective.CO2).co2(),
          front.walls().size(),
          front.analysed(),
          seconds);
    }
    double[] least = {Double.POSITIVE_INFINITY};
    double seconds = Measure.seconds(() -> least[0] = leastCost(Site.paper(8)));
    Measure.print("8.0 m without pruning: cost %.3f, %.1f s", least[0], seconds);
  }

  private static double leastCost(Site site) {
    double least = Double.POSITIVE_INFINITY;
    for (Grade concrete : site.concretes()) {
      for (Grade steel : site.steels()) {
        for (int i = 0; i < 81 * 121 * 156 * 5; i++) {
          double crown = (15 + i % 81) / 100.0;
          double base = (30 + i / 81 % 121) / 100.0;
          double footing = (45 + i / (81 * 121) % 156) / 100.0;
          double density = (16 + i / (81 * 121 * 156)) / 10.0;
          Wall wall =
              site.wall(WallModel.CORRECTED, concrete, steel, crown, base, footing, density);
          if (wall.cost() < least && wall.feasible()) {
            least = wall.cost();
          }
        }
      }
    }
    return least;
  }
}
