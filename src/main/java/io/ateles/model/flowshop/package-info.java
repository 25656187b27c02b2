/**
 * The distributed blocking flow shop with sequence-dependent setup times (Zhang et al. 2023).
 *
 * <p>Supported for users: {@link io.ateles.model.flowshop.FlowShop}, {@link
 * io.ateles.model.flowshop.FlowShopProblem}, {@link io.ateles.model.flowshop.Schedule} and {@link
 * io.ateles.model.flowshop.FlowShopGenerator}. The other types are internal.
 */
package io.ateles.model.flowshop;
