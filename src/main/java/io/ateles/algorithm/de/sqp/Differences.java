package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;
import io.ateles.core.Rng;
import io.ateles.core.SignedValues;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finite differences within the bounds, at a spacing that suits the problem's noise. */
final class Differences {
  /** Near the square root of the machine precision: right for a well-scaled, smooth problem. */
  static final double USUAL_SPACING = 3e-8;

  private static final double[] SPACINGS = {3e-11, 1e-9, USUAL_SPACING, 1e-6, 3e-5, 1e-3, 3e-2};

  /** The relative error of a slope that is not worth more probes. */
  private static final double GOOD_ENOUGH = 1e-4;

  /** One side of a variable is a wall if it rises this many times more than the other. */
  private static final double JUMP = 1e3;

  private final Subspace subspace;
  private final Point centre;
  private final double[] values;
  private final double[] scales;

  Differences(Subspace subspace, Point centre) {
    this.subspace = subspace;
    this.centre = centre;
    values = values(centre);
    scales = subspace.scales(centre);
  }

  /** The signed values, if there is one for each constraint. */
  static @Nullable SignedValues signed(Point point) {
    SignedValues signed = point.signed();
    return signed != null && signed.size() == point.violations().length ? signed : null;
  }

  /** The constraints, then the objective. */
  private static double[] values(Point point) {
    int constraints = point.violations().length;
    double[] values = Arrays.copyOf(point.violations(), constraints + 1);
    SignedValues signed = signed(point);
    for (int j = 0; signed != null && j < constraints; j++) {
      values[j] = signed.value(j);
    }
    values[constraints] = point.objective();
    return values;
  }

  /**
   * The spacing at which the functions look straightest along a random line. Noise and rounding
   * bend the line at small spacings, and curvature at large ones.
   */
  double chooseSpacing(Rng random) {
    Intervals box = subspace.box(centre);
    double[] line = new double[subspace.size()];
    for (int i = 0; i < line.length; i++) {
      int side = random.chance(0.5) ? 1 : -1;
      side = box.upper()[i] < 0.1 * scales[i] ? -1 : box.lower()[i] > -0.1 * scales[i] ? 1 : side;
      line[i] = subspace.isWhole(i) ? 0 : side * scales[i] * random.nextDouble(0.5, 1);
    }
    if (Vectors.largest(line) == 0) {
      return USUAL_SPACING;
    }
    double best = USUAL_SPACING;
    double least = bend(line, USUAL_SPACING);
    for (int k = 0; k < SPACINGS.length && least > GOOD_ENOUGH; k++) {
      double bend = SPACINGS[k] == USUAL_SPACING ? least : bend(line, SPACINGS[k]);
      if (bend < 0.5 * least) {
        least = bend;
        best = SPACINGS[k];
      }
    }
    return best;
  }

  /** The second difference over the first, summed over the functions. */
  private double bend(double[] line, double spacing) {
    Point[] probes =
        subspace.evaluate(
            new double[][] {
              subspace.moved(centre, Vectors.scaled(line, spacing)),
              subspace.moved(centre, Vectors.scaled(line, 2.618 * spacing))
            });
    if (probes[0].failed() || probes[1].failed()) {
      return Double.MAX_VALUE;
    }
    double[] near = values(probes[0]);
    double[] far = values(probes[1]);
    double total = 0;
    for (int j = 0; j < values.length; j++) {
      double first = near[j] - values[j];
      double second = (far[j] - near[j]) / 1.618;
      double size = Math.abs(first) + Math.abs(second);
      if (size > 0) {
        total += Math.min(1, (Math.abs(second - first) + Math.ulp(values[j])) / size);
      } else if (j == values.length - 1) {
        total += 1;
      }
    }
    return total;
  }

  /** One probe for each variable, and a second on the other side where the first fails. */
  Slopes forward(double spacing) {
    Slopes slopes = emptySlopes();
    double[] steps = steps(spacing, slopes.box());
    int[] all = IntStream.range(0, steps.length).toArray();
    Point[] probes = probe(all, steps);
    int[] failed = Arrays.stream(all).filter(i -> probes[i].failed()).toArray();
    Point[] opposite = probe(failed, Vectors.scaled(steps, -1));
    for (int k = 0; k < failed.length; k++) {
      wall(slopes, failed[k], steps[failed[k]]);
      probes[failed[k]] = opposite[k];
    }
    for (int i : all) {
      fill(slopes, i, probes[i]);
    }
    return slopes;
  }

  /** Two probes for each variable. They cancel the curvature and show jumps. */
  Slopes central(double spacing, double[] multipliers) {
    Slopes slopes = emptySlopes();
    double[] steps = steps(spacing, slopes.box());
    int[] all = IntStream.range(0, steps.length).toArray();
    Point[] ahead = probe(all, steps);
    double[] others = new double[steps.length];
    Arrays.setAll(
        others, i -> slopes.box().clamp(i, -steps[i]) == -steps[i] ? -steps[i] : 2 * steps[i]);
    Point[] behind = probe(all, others);
    double[] curvatures = new double[steps.length];
    for (int i : all) {
      boolean opposite = others[i] == -steps[i];
      if (isWall(ahead[i], behind[i])) {
        wall(slopes, i, steps[i]);
        fill(slopes, i, behind[i]);
      } else if (isWall(behind[i], ahead[i])) {
        wall(slopes, i, opposite ? others[i] : 0);
        fill(slopes, i, ahead[i]);
      } else {
        fill(slopes, i, ahead[i], behind[i]);
        double first = change(ahead[i], multipliers) / steps[i];
        double second = change(behind[i], multipliers) / others[i];
        curvatures[i] = Math.abs((first - second) / (steps[i] - others[i]));
      }
    }
    double terms = terms(slopes, multipliers);
    Arrays.setAll(
        slopes.lengths(),
        i ->
            curvatures[i] > 0 && !subspace.isWhole(i)
                ? Math.sqrt(terms / curvatures[i])
                : Double.POSITIVE_INFINITY);
    return slopes;
  }

  /** The change in the Lagrangian. Violations are left out, since their kinks are no curvature. */
  private double change(Point probe, double[] multipliers) {
    double change = probe.objective() - centre.objective();
    SignedValues signed = signed(probe);
    for (int j = 0; signed != null && j < multipliers.length; j++) {
      change += multipliers[j] == 0 ? 0 : multipliers[j] * (signed.value(j) - values[j]);
    }
    return change;
  }

  /** The size of the Lagrangian's terms, to which its rounding is proportional. */
  private double terms(Slopes slopes, double[] multipliers) {
    double terms = Math.abs(centre.objective()) + subspace.terms(centre, slopes.gradient());
    for (int j = 0; j < multipliers.length; j++) {
      terms += Math.abs(multipliers[j]) * subspace.terms(centre, slopes.rows()[j]);
    }
    return terms;
  }

  private boolean isWall(Point probe, Point other) {
    double otherChange = Math.abs(other.objective() - centre.objective());
    double rise = probe.objective() - centre.objective();
    return probe.failed() || rise > JUMP * (otherChange + Math.ulp(centre.objective()));
  }

  private static void wall(Slopes slopes, int i, double side) {
    if (side != 0) {
      (side > 0 ? slopes.box().upper() : slopes.box().lower())[i] = 0;
    }
  }

  private Slopes emptySlopes() {
    int constraints = values.length - 1;
    return new Slopes(
        new double[subspace.size()],
        new double[constraints][subspace.size()],
        new double[constraints],
        Intervals.unlimited(subspace.size()).upper(),
        subspace.box(centre));
  }

  private double[] steps(double spacing, Intervals box) {
    double[] steps = new double[subspace.size()];
    for (int i = 0; i < steps.length; i++) {
      double least =
          subspace.isWhole(i) ? 1 / subspace.width(i) : 8 * Math.ulp(subspace.magnitude(centre, i));
      double step = Math.max(least, spacing * scales[i]);
      steps[i] = box.upper()[i] >= Math.min(2 * step, -box.lower()[i]) ? step : -step;
    }
    return steps;
  }

  private Point[] probe(int[] variables, double[] steps) {
    return subspace.evaluate(
        Arrays.stream(variables)
            .mapToObj(i -> subspace.moved(centre, i, steps[i]))
            .toArray(double[][]::new));
  }

  /** The slope of the line through the centre and one probe. */
  private void fill(Slopes slopes, int i, Point probe) {
    double step = subspace.step(centre, probe.x(), i);
    if (probe.failed() || step == 0) {
      slopes.box().set(i, 0, 0);
    } else {
      add(slopes, i, probe, 1 / step);
    }
  }

  /** The slope at the centre of the parabola through two probes. */
  private void fill(Slopes slopes, int i, Point first, Point second) {
    double a = subspace.step(centre, first.x(), i);
    double b = subspace.step(centre, second.x(), i);
    if (a == 0 || b == 0 || a == b) {
      fill(slopes, i, first);
    } else {
      add(slopes, i, first, b / (a * (b - a)));
      add(slopes, i, second, a / (b * (a - b)));
    }
  }

  private void add(Slopes slopes, int i, Point probe, double weight) {
    double[] probed = values(probe);
    int last = values.length - 1;
    for (int j = 0; j < last; j++) {
      // A slack may be infinite where the point is otherwise sound.
      double change = Double.isFinite(probed[j] - values[j]) ? probed[j] - values[j] : 0;
      slopes.rows()[j][i] += weight * change;
      // A probe that leaves a bound and adds to a violation says nothing of its kink.
      if (!subspace.isWhole(i) && (change < 0 || slopes.box().excess(i) < 0)) {
        slopes.blur()[j] = Math.max(slopes.blur()[j], Math.abs(change));
      }
    }
    slopes.gradient()[i] += weight * (probed[last] - values[last]);
  }
}
