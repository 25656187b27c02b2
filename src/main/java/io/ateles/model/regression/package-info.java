/**
 * Regression: the constrained partially linear model, and ridge regression for wafer overlay or any
 * numeric table.
 *
 * <p>Supported for users: {@link io.ateles.model.regression.ADMM} and {@link
 * io.ateles.model.regression.Ridge}, on problems that are reached by name. The rest is internal.
 */
package io.ateles.model.regression;
