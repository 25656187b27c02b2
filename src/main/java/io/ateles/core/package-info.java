/**
 * What all algorithms and problems share: the base algorithm with its budget, seeding and
 * checkpoints, access to variables, and signed constraint values.
 *
 * <p>Supported for users: {@link io.ateles.core.AtelesAlgorithm}'s public methods, {@link
 * io.ateles.core.ConstrainedProblem}, {@link io.ateles.core.Range}, {@link
 * io.ateles.core.SignedValues}, {@link io.ateles.core.Described}, and any type whose own comment
 * says so. The other types are internal: they are public only for the packages above this one.
 */
package io.ateles.core;
