package io.ateles.study.solve;

/**
 * One root of a system.
 *
 * @param residual the largest of the equations' absolute residuals
 * @param evaluations how many had been spent when it was first found
 * @param runs how many runs led to it
 */
record Root(double[] x, double residual, long evaluations, int runs) {}
