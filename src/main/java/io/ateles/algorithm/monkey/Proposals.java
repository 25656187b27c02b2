package io.ateles.algorithm.monkey;

import io.ateles.core.Point;
import io.ateles.core.constraint.ConstraintHandler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The positions proposed to monkeys in one phase, to be evaluated as a batch. */
final class Proposals {
  private final Troop troop;
  private final List<Integer> monkeys = new ArrayList<>();
  private final List<double[]> positions = new ArrayList<>();

  Proposals(Troop troop) {
    this.troop = troop;
  }

  /** A position that the monkey already holds is not worth an evaluation. */
  void add(int monkey, double[] position) {
    if (!Arrays.equals(position, troop.member(monkey).x())) {
      monkeys.add(monkey);
      positions.add(position);
    }
  }

  double[][] positions() {
    return positions.toArray(new double[0][]);
  }

  /** The point that each position competes with. */
  Point[] incumbents() {
    return monkeys.stream().map(troop::member).toArray(Point[]::new);
  }

  /** Gives each monkey the best of its present point and the evaluated proposals. */
  void settle(Point[] evaluated, ConstraintHandler handler) {
    for (int k = 0; k < evaluated.length; k++) {
      troop.offer(monkeys.get(k), evaluated[k], handler);
    }
  }
}
