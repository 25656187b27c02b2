/**
 * Order quantities for many items under a budget, a storage capacity and a service level (Feng et
 * al. 2026), with an exact solver and the estimation of demand from sales.
 *
 * <p>Supported for users: {@link io.ateles.model.inventory.Item}, {@link
 * io.ateles.model.inventory.Inventory}, {@link io.ateles.model.inventory.Plan} and {@link
 * io.ateles.model.inventory.InventoryProblem}. The other types are internal.
 */
package io.ateles.model.inventory;
