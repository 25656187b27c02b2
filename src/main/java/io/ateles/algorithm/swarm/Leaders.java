package io.ateles.algorithm.swarm;

import io.ateles.core.Point;
import io.ateles.core.State;
import java.util.ArrayList;
import java.util.List;

/** The three best points of a run that differ in value, each with the position that led to it. */
final class Leaders {
  private static final int COUNT = 3;

  private List<Point> points = new ArrayList<>();
  private List<double[]> positions = new ArrayList<>();

  void offer(Point point, double[] position) {
    int rank = 0;
    while (rank < points.size() && points.get(rank).beats(point)) {
      rank++;
    }
    if (rank == COUNT || (rank < points.size() && !point.beats(points.get(rank)))) {
      return;
    }
    points.add(rank, point);
    positions.add(rank, position);
    if (points.size() > COUNT) {
      points.remove(COUNT);
      positions.remove(COUNT);
    }
  }

  Point best() {
    return points.get(0);
  }

  /** Three positions, best first; the last known one fills the places still empty. */
  double[][] positions() {
    double[][] three = new double[COUNT][];
    for (int rank = 0; rank < COUNT; rank++) {
      three[rank] = positions.get(Math.min(rank, positions.size() - 1));
    }
    return three;
  }

  void exchange(State state) {
    points = state.points("points", points);
    positions =
        new ArrayList<>(List.of(state.reals("positions", positions.toArray(double[][]::new))));
  }
}
