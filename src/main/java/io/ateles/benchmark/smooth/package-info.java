/**
 * Smooth test problems with starting points: the small ones of Lai et al. (2023) and the large ones
 * of Wang et al. (2024).
 *
 * <p>Users reach them by name, as {@code QBFGS_WOOD} and {@code CG_ROSENBROCK_3000}; all types here
 * are internal.
 */
package io.ateles.benchmark.smooth;
