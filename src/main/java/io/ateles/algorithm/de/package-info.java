/**
 * Differential evolution for real and integer variables.
 *
 * <p>Supported for users: the concrete algorithm classes, with their constructors and properties.
 * The other types are internal.
 */
package io.ateles.algorithm.de;
