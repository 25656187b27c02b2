package io.ateles.benchmark.cec2006;

import static io.ateles.benchmark.Terms.square;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;

/** A process model that keeps 17 intermediate quantities within limits. */
final class G16 extends Benchmark {
  private static final double[] LEAST = {
    213.1, 17.505, 11.275, 214.228, 7.458, 0.961, 1.612, 0.146, 107.99, 922.693, 926.832, 18.766,
    1072.163, 8961.448, 0.063, 71084.33, 2802713
  };
  private static final double[] MOST = {
    405.23, 1053.6667, 35.03, 665.585, 584.463, 265.916, 7.046, 0.222, 273.366, 1286.105, 1444.046,
    537.141, 3247.039, 26844.086, 0.386, 140000, 12146108
  };

  G16(String name) {
    super(
        name,
        new Box()
            .add(704.4148, 906.3855)
            .add(68.6, 288.88)
            .add(0, 134.75)
            .add(193, 287.0966)
            .add(25, 84.1988),
        38,
        0,
        -1.9051552586);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double y1 = x[1] + x[2] + 41.6;
    double c1 = 0.024 * x[3] - 4.62;
    double y2 = 12.5 / c1 + 12;
    double c2 = 0.0003535 * square(x[0]) + 0.5311 * x[0] + 0.08705 * y2 * x[0];
    double c3 = 0.052 * x[0] + 78 + 0.002377 * y2 * x[0];
    double y3 = c2 / c3;
    double y4 = 19 * y3;
    double c4 =
        0.04782 * (x[0] - y3) + 0.1956 * square(x[0] - y3) / x[1] + 0.6376 * y4 + 1.594 * y3;
    double c5 = 100 * x[1];
    double c6 = x[0] - y3 - y4;
    double c7 = 0.95 - c4 / c5;
    double y5 = c6 * c7;
    double y6 = x[0] - y5 - y4 - y3;
    double c8 = 0.995 * (y5 + y4);
    double y7 = c8 / y1;
    double y8 = c8 / 3798;
    double c9 = y7 - 0.0663 * y7 / y8 - 0.3153;
    double y9 = 96.82 / c9 + 0.321 * y1;
    double y10 = 1.29 * y5 + 1.258 * y4 + 2.29 * y3 + 1.71 * y6;
    double y11 = 1.71 * x[0] - 0.452 * y4 + 0.58 * y3;
    double c10 = 12.3 / 752.3;
    double c11 = 1.75 * y2 * 0.995 * x[0];
    double c12 = 0.995 * y10 + 1998;
    double y12 = c10 * x[0] + c11 / c12;
    double y13 = c12 - 1.75 * y2;
    double y14 = 3623 + 64.4 * x[1] + 58.4 * x[2] + 146312 / (y9 + x[4]);
    double c13 = 0.995 * y10 + 60.8 * x[1] + 48 * x[3] - 0.1121 * y14 - 5095;
    double y15 = y13 / c13;
    double y16 = 148000 - 331000 * y15 + 40 * y13 - 61 * y15 * y13;
    double c14 = 2324 * y10 - 28740000 * y2;
    double y17 = 14130000 - 1328 * y10 - 531 * y11 + c14 / c12;
    double c15 = y13 / y15 - y13 / 0.52;
    double c16 = 1.104 - 0.72 * y15;
    double c17 = y9 + x[4];
    g[0] = (0.28 / 0.72) * y5 - y4;
    g[1] = x[2] - 1.5 * x[1];
    g[2] = 3496 * y2 / c12 - 21;
    g[3] = 110.6 + y1 - 62212 / c17;
    double[] y = {y1, y2, y3, y4, y5, y6, y7, y8, y9, y10, y11, y12, y13, y14, y15, y16, y17};
    for (int k = 0; k < y.length; k++) {
      g[2 * k + 4] = LEAST[k] - y[k];
      g[2 * k + 5] = y[k] - MOST[k];
    }
    double f = 0.000117 * y14 + 0.1365 + 0.00002358 * y13 + 0.000001502 * y16 + 0.0321 * y12;
    return f + 0.004324 * y5 + 0.0001 * c15 / c16 + 37.48 * y2 / c12 - 0.0000005843 * y17;
  }
}
