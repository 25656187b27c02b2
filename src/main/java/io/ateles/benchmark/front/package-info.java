/**
 * Reference fronts for the framework's DTLZ, WFG and C-DTLZ problems at any number of objectives.
 *
 * <p>Supported for users: {@link io.ateles.benchmark.front.ReferenceFront}. The rest is internal.
 */
package io.ateles.benchmark.front;
