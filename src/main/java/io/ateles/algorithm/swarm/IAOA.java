package io.ateles.algorithm.swarm;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import java.util.Arrays;
import org.moeaframework.core.Problem;

/**
 * The improved arithmetic optimization algorithm. Before each iteration of {@link AOA} it ranks the
 * population, and moves its best, middle and worst groups each by a rule of their own.
 *
 * <p>M. Chen, Y. Zhou and Q. Luo (2022), "An Improved Arithmetic Optimization Algorithm for
 * Numerical Optimization Problems", Mathematics 10, 2152.
 *
 * <p>Differences from the paper, besides those of {@link AOA}:
 *
 * <ul>
 *   <li>The paper does not define its Levy step. Ours is Mantegna's with exponent 1.5, unscaled,
 *       drawn for each coordinate.
 *   <li>A partner is another member of the same group, also in Eq. 18, which leaves it open.
 * </ul>
 */
public final class IAOA extends AOA {
  private static final double LEVY_EXPONENT = 1.5;

  /** Mantegna's deviation for that exponent. */
  private static final double LEVY_SIGMA = 0.6965745025576967;

  public IAOA(Problem problem) {
    super(problem, "IAOA");
  }

  /** The ranks from {@code first} up to, but not including, {@code end}. */
  record Group(int first, int end) {
    int size() {
      return end - first;
    }

    /** Another member, unless it is alone. */
    int partner(int member, Rng random) {
      return size() == 1 ? member : first + random.nextIntExcept(size(), member - first);
    }
  }

  /** The three groups of Eqs. 12, 15 and 17. */
  record Groups(Group best, Group middle, Group worst) {
    static Groups of(int size, double time) {
      int best = (int) Math.round(0.1 * size + 0.5 * size * (1 - time));
      int middle = Math.min(size, best + (int) Math.round(0.3 * size));
      return new Groups(new Group(0, best), new Group(best, middle), new Group(middle, size));
    }
  }

  @Override
  void move(double time) {
    Arrays.sort(individuals, Point.FEASIBILITY_FIRST);
    Groups groups = Groups.of(individuals.length, time);
    learnInPairs(groups.best());
    fly(groups.middle());
    scatter(groups.worst(), time);
    super.move(time);
  }

  /** Eqs. 13 and 14. */
  private void learnInPairs(Group group) {
    for (int i = group.first(); i < group.end(); i++) {
      int j = group.partner(i, random);
      int omega = 1 + random.nextInt(2);
      double[] a = individuals[i].x();
      double[] b = individuals[j].x();
      double[] best = best().x();
      Point[] pair =
          evaluateBatch(
              new double[][] {learn(a, b, best, omega, random), learn(b, a, best, omega, random)});
      offer(i, pair[0]);
      offer(j, pair[1]);
    }
  }

  static double[] learn(double[] own, double[] partner, double[] best, int omega, Rng random) {
    double[] x = own.clone();
    for (int k = 0; k < x.length; k++) {
      x[k] += random.nextDouble() * (best[k] - (own[k] + partner[k]) / 2 * omega);
    }
    return x;
  }

  /** Eq. 16. */
  private void fly(Group group) {
    for (int i = group.first(); i < group.end(); i++) {
      double[] partner = individuals[group.partner(i, random)].x();
      double[] x = individuals[i].x().clone();
      for (int k = 0; k < x.length; k++) {
        x[k] += levy(random) * (best().x()[k] - partner[k]);
      }
      offer(i, evaluate(x));
    }
  }

  static double levy(Rng random) {
    return LEVY_SIGMA
        * random.nextGaussian()
        / Math.pow(Math.abs(random.nextGaussian()), 1 / LEVY_EXPONENT);
  }

  /** Eq. 18. */
  private void scatter(Group group, double time) {
    for (int i = group.first(); i < group.end(); i++) {
      double[] partner = individuals[group.partner(i, random)].x();
      double[] x = individuals[i].x().clone();
      for (int k = 0; k < x.length; k++) {
        x[k] += time * best().x()[k] - partner[k];
      }
      offer(i, evaluate(x));
    }
  }

  /** Everyone moves twice, and the best group, 35% of them on average, a third time. */
  @Override
  double evaluationsPerIteration() {
    return 2.35 * getPopulationSize();
  }
}
