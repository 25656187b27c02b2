package io.ateles.benchmark.front;

import io.ateles.core.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The Pareto front of one of the framework's scalable problems, such as {@code DTLZ2_100}. */
public final class ReferenceFront {
  public static final int MAX_OBJECTIVES = 200;

  /** The framework takes time that grows with the square of this to load a set. */
  private static final int SAMPLES = 2000;

  private static final Pattern NAME = Pattern.compile("(\\w+)_([1-9]\\d{0,2})");

  private final Shape shape;
  private final int objectives;
  private final boolean stretched;

  private ReferenceFront(Shape shape, int objectives, boolean stretched) {
    this.shape = shape;
    this.objectives = objectives;
    this.stretched = stretched;
  }

  /** The front of DTLZ1-7, WFG1-9 or a C-DTLZ problem with 2 to 200 objectives; case is ignored. */
  public static Optional<ReferenceFront> of(String problemName) {
    Matcher name = NAME.matcher(problemName.toUpperCase(Locale.ROOT));
    if (!name.matches()) {
      return Optional.empty();
    }
    Shape shape = shapeOf(name.group(1));
    int objectives = Integer.parseInt(name.group(2));
    return shape == null || objectives < 2 || objectives > MAX_OBJECTIVES
        ? Optional.empty()
        : Optional.of(new ReferenceFront(shape, objectives, name.group(1).startsWith("WFG")));
  }

  private static @Nullable Shape shapeOf(String family) {
    return switch (family) {
      case "DTLZ1", "C1_DTLZ1" -> DtlzShape.PLANE;
      case "DTLZ2", "DTLZ3", "DTLZ4", "C1_DTLZ3" -> DtlzShape.SPHERE;
      case "DTLZ5", "DTLZ6" -> DtlzShape.ARC;
      case "DTLZ7" -> DtlzShape.PATCHES;
      case "WFG1" -> WfgShape.MIXED;
      case "WFG2" -> WfgShape.DISCONNECTED;
      case "WFG3" -> WfgShape.LINE;
      case "WFG4", "WFG5", "WFG6", "WFG7", "WFG8", "WFG9" -> DtlzShape.SPHERE;
      case "C2_DTLZ2" -> ConstrainedShape.CAPS;
      case "CONVEX_C2_DTLZ2" -> ConstrainedShape.SPIKES;
      case "C3_DTLZ1" -> ConstrainedShape.FACETS;
      case "C3_DTLZ4" -> ConstrainedShape.ELLIPSOIDS;
      default -> null;
    };
  }

  public int objectives() {
    return objectives;
  }

  /** The set that the framework is given: the front's extreme points, then 2,000 samples. */
  public List<double[]> points() {
    List<double[]> points = new ArrayList<>(scaled(shape.extremes(objectives)));
    points.addAll(sample(SAMPLES, 1));
    return points;
  }

  /** Points spread over the front, without its extreme points. */
  public List<double[]> sample(int count, long seed) {
    return scaled(shape.sample(objectives, count, new Rng(seed)));
  }

  /**
   * For a front that is only a curve: upper bounds to normalize by, with 0 as the lower ones. The
   * curve's own ranges shrink geometrically towards the first objective, down to rounding error.
   */
  public Optional<double[]> nominalRanges() {
    return shape == DtlzShape.ARC || shape == WfgShape.LINE
        ? Optional.of(scales())
        : Optional.empty();
  }

  private List<double[]> scaled(List<double[]> points) {
    double[] scales = scales();
    return points.stream().map(point -> MathArrays.ebeMultiply(point, scales)).toList();
  }

  private double[] scales() {
    double[] scales = new double[objectives];
    Arrays.setAll(scales, i -> stretched ? 2.0 * (i + 1) : 1);
    return scales;
  }
}
