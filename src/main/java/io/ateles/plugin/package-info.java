/**
 * The two service providers and the catalogue of names behind them.
 *
 * <p>The names are supported; the types are internal. Each {@code Shelf} lists one family of names.
 */
package io.ateles.plugin;
