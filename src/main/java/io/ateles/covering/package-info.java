/**
 * Covering arrays, and the weight vectors that decomposition methods take from them or from their
 * rivals.
 *
 * <p>Supported for users: {@link io.ateles.covering.CoveringArray}, {@link
 * io.ateles.covering.ArrayTables}, {@link io.ateles.covering.ArrayBuilder}, {@link
 * io.ateles.covering.ArrayFile} and {@link io.ateles.covering.Weights}. The rest is internal.
 */
package io.ateles.covering;
