package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.cube;
import static io.ateles.benchmark.Terms.fourth;
import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A linear objective over two disconnected regions. */
final class G24 extends Benchmark {

  G24(String name) {
    super(name, new Box().add(0, 3).add(0, 4), 2, 0, -5.5080132716);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    g[0] = -2 * fourth(x[0]) + 8 * cube(x[0]) - 8 * square(x[0]) + x[1] - 2;
    g[1] = -4 * fourth(x[0]) + 32 * cube(x[0]) - 88 * square(x[0]) + 96 * x[0] + x[1] - 36;
    return -x[0] - x[1];
  }
}
