/**
 * The command line: one class per command, which parses, calls and prints.
 *
 * <p>The commands and their options are supported; the types are internal.
 */
package io.ateles.cli;
