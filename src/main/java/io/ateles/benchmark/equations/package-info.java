/**
 * The equation systems, integrals and robot arm of Chen, Zhou and Luo (2022).
 *
 * <p>Users reach them by name, as {@code IAOA_NES1}; all types here are internal.
 */
package io.ateles.benchmark.equations;
