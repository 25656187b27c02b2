package io.ateles.algorithm.de;

import io.ateles.core.Moves;
import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.State;
import java.util.ArrayList;
import java.util.List;

/** Parents that lost their place, kept as further ends for difference vectors. */
final class ParentArchive {
  private final List<double[]> parents = new ArrayList<>();

  /** A full archive drops a random member. */
  void add(double[] parent, int capacity, Rng random) {
    if (parents.size() < capacity) {
      parents.add(parent);
    } else if (!parents.isEmpty()) {
      parents.set(random.nextInt(parents.size()), parent);
    }
  }

  /** Drops random members until the rest fit. */
  void shrink(int capacity, Rng random) {
    while (parents.size() > capacity) {
      int last = parents.size() - 1;
      parents.set(random.nextInt(parents.size()), parents.get(last));
      parents.remove(last);
    }
  }

  /**
   * A member of the population or of the archive, other than two different ones of the population.
   */
  double[] drawWith(Point[] population, int first, int second, Rng random) {
    int draw = Moves.another(population.length + parents.size(), first, second, random);
    return draw < population.length ? population[draw].x() : parents.get(draw - population.length);
  }

  void exchange(State state) {
    double[][] stored = state.reals("archive", parents.toArray(double[][]::new));
    parents.clear();
    parents.addAll(List.of(stored));
  }
}
