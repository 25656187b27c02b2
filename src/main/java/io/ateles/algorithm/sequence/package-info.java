/**
 * Methods for permutations: iterated greedy for sequencing, and the bacterial memetic algorithm and
 * swap annealing for assignment.
 *
 * <p>The public types are supported for users; the rest are internal.
 */
package io.ateles.algorithm.sequence;
