package io.ateles.algorithm.de.sqp;

import io.ateles.core.Point;

/** Evaluates a batch of points against the run's budget. */
@FunctionalInterface
public interface Probes {
  Point[] evaluate(double[][] xs);
}
