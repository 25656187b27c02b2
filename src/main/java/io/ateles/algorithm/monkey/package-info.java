/**
 * Spider monkey optimization, for discrete and for real variables.
 *
 * <p>The algorithm classes, their properties and the enums those take are supported.
 */
package io.ateles.algorithm.monkey;
