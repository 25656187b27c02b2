package io.ateles.algorithm.de.sqp;

/**
 * What the difference probes around one point show.
 *
 * @param gradient of the objective
 * @param rows the gradient of each constraint: of its signed value, or else of its violation
 * @param blur the largest change in each constraint over one probe
 * @param lengths for each variable the step over which curvature doubles the Lagrangian's terms;
 *     infinite unless central differences have measured it
 * @param box the steps within the bounds, less the sides on which a probe met a jump or NaN
 */
record Slopes(double[] gradient, double[][] rows, double[] blur, double[] lengths, Intervals box) {}
