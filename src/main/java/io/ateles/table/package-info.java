/**
 * Reads tables and text as people and spreadsheets save them, and writes files whole or not at all.
 *
 * <p>{@link io.ateles.table.Source} and {@link io.ateles.table.ReadOptions} are supported, since
 * the models' readers take them. The other types are internal.
 */
package io.ateles.table;
