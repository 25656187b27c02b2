package io.ateles.benchmark.engineering;

import static io.ateles.benchmark.Terms.square;
import static java.lang.Math.sin;

import io.ateles.benchmark.Benchmark;
import io.ateles.benchmark.Box;
import java.util.stream.IntStream;

/**
 * Recovers the six parameters of a frequency-modulated wave: problem 1 of the CEC2011 benchmark.
 */
public final class FmSound extends Benchmark {
  private static final double[] PARAMETERS = {1, 5, -1.5, 4.8, 2, 4.9};
  private static final double[] TARGET =
      IntStream.rangeClosed(0, 100).mapToDouble(t -> wave(PARAMETERS, t)).toArray();

  public FmSound(String name) {
    super(name, new Box().add(6, -6.4, 6.35), 0, 0, 0);
  }

  @Override
  protected double evaluate(double[] x, double[] g, double[] h) {
    double error = 0;
    for (int t = 0; t < TARGET.length; t++) {
      error += square(wave(x, t) - TARGET[t]);
    }
    return error;
  }

  private static double wave(double[] x, int t) {
    double angle = t * 2 * Math.PI / 100;
    return x[0] * sin(x[1] * angle + x[2] * sin(x[3] * angle + x[4] * sin(x[5] * angle)));
  }

  @Override
  public String variableName(int index) {
    return (index % 2 == 0 ? "amplitude " : "frequency ") + (index / 2 + 1);
  }

  @Override
  public String objectiveName(int index) {
    return "squared error";
  }
}
