package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** Himmelblau's quadratic problem. */
final class G04 extends Benchmark {

  G04(String name) {
    super(name, new Box().add(78, 102).add(33, 45).add(3, 27, 45), 6, 0, -30665.5386717834);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double u =
        85.334407 + 0.0056858 * x[1] * x[4] + 0.0006262 * x[0] * x[3] - 0.0022053 * x[2] * x[4];
    double v =
        80.51249 + 0.0071317 * x[1] * x[4] + 0.0029955 * x[0] * x[1] + 0.0021813 * square(x[2]);
    double w =
        9.300961 + 0.0047026 * x[2] * x[4] + 0.0012547 * x[0] * x[2] + 0.0019085 * x[2] * x[3];
    g[0] = u - 92;
    g[1] = -u;
    g[2] = v - 110;
    g[3] = 90 - v;
    g[4] = w - 25;
    g[5] = 20 - w;
    return 5.3578547 * square(x[2]) + 0.8356891 * x[0] * x[4] + 37.293239 * x[0] - 40792.141;
  }
}
