/**
 * MOEA/D for many objectives, on weights from covering arrays.
 *
 * <p>Supported for users: {@link io.ateles.algorithm.decomposition.MoeadAca}, {@link
 * io.ateles.algorithm.decomposition.MoeadAcaPbi}, the properties they inherit and the enums those
 * take. The rest is internal.
 */
package io.ateles.algorithm.decomposition;
