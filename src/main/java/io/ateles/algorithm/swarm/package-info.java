/**
 * Swarm methods for real and integer variables.
 *
 * <p>Supported for users: the concrete algorithm classes, with their constructors and properties,
 * and the enums that those take. The other types are internal.
 */
package io.ateles.algorithm.swarm;
