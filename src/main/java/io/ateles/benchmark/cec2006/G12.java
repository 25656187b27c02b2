package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.rint;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A sphere over 729 disjoint balls, centred on the whole points from 1 to 9. */
final class G12 extends Benchmark {

  G12(String name) {
    super(name, new Box().add(3, 0, 10), 1, 0, -1);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double toNearestCentre = 0;
    double toMiddle = 0;
    for (double value : x) {
      toNearestCentre += square(value - max(1, min(9, rint(value))));
      toMiddle += square(value - 5);
    }
    g[0] = toNearestCentre - 0.0625;
    return -(100 - toMiddle) / 100;
  }
}
