/**
 * Local methods for smooth problems with bounds, which share one line search.
 *
 * <p>Supported for users: {@link io.ateles.algorithm.descent.QBFGS}, {@link
 * io.ateles.algorithm.descent.NMHSDY}, their enums, and the public methods of {@link
 * io.ateles.algorithm.descent.DescentMethod}. The rest is internal.
 */
package io.ateles.algorithm.descent;
