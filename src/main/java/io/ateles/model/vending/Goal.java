package io.ateles.model.vending;

/** What a plan for one route maximizes. Products are numbered across the route. */
public abstract sealed class Goal permits Score, ExpectedSales {
  Goal() {}

  /** The name of the objective. */
  abstract String name();

  /** The objective, given the units of each product. */
  abstract double of(int[] stock);

  /** Whether a plan must give the product a column. */
  abstract boolean requires(int product);
}
