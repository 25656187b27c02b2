/**
 * Which product goes in which column of a route of vending machines.
 *
 * <p>Users reach the problem by name, as {@code Vending} or {@code vending:FOLDER}, and the planner
 * through the {@code vending} command. All types here are internal.
 */
package io.ateles.model.vending;
