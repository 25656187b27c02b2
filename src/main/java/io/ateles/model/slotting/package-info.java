/**
 * Storage location assignment in a picking warehouse (Udvardy et al. 2024).
 *
 * <p>Supported for users: {@link io.ateles.model.slotting.Demand}, {@link
 * io.ateles.model.slotting.Layout}, {@link io.ateles.model.slotting.Racks}, {@link
 * io.ateles.model.slotting.Weights}, {@link io.ateles.model.slotting.SlottingProblem}, {@link
 * io.ateles.model.slotting.Slotting}, {@link io.ateles.model.slotting.Cost} and {@link
 * io.ateles.model.slotting.SlottingGenerator}. The other types are internal.
 */
package io.ateles.model.slotting;
