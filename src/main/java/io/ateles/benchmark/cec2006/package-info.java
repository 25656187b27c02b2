/**
 * The CEC2006 constrained benchmark. {@link io.ateles.benchmark.cec2006.Cec2006} is supported for
 * users.
 */
package io.ateles.benchmark.cec2006;
