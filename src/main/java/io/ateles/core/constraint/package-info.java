/**
 * Interchangeable ways to rank points under constraints.
 *
 * <p>Supported for users: {@link io.ateles.core.constraint.ConstraintHandling} and the public
 * methods of {@link io.ateles.core.constraint.ConstrainedAlgorithm}. The other types are internal.
 */
package io.ateles.core.constraint;
