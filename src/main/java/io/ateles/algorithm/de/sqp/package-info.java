/**
 * The local part of DE-SQP: sequential quadratic programming and Newton repair on finite
 * differences. Every type here is internal.
 */
package io.ateles.algorithm.de.sqp;
