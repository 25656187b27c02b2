package io.ateles.model.inventory;

/**
 * Solves the problem in fractional units by its dual.
 *
 * <p>Every cost is convex and the two limits are linear. So once money and space have prices, each
 * item's best quantity is the root of one equation, and the optimum is at the prices where each
 * limit is just used up, or is free. The price of money is found inside the search for the price of
 * space. A solver keeps its last answer as the start for the next budget.
 */
final class ExactSolver {
  /** The plan stays this far inside a limit, so that it holds in any order of summation. */
  private static final double MARGIN = 1e-12;

  /** The dual is flat at its top, so missing a limit by this share hardly moves the cost. */
  private static final double ROUGH = 1e-3;

  /** A chance of a shortage that is not worth a further unit, even of an item free to hold. */
  private static final double NEGLIGIBLE = 1e-30;

  private final Inventory inventory;
  private final double[] least;
  private final double[] quantities;
  private final NetSaving saving = new NetSaving();
  private final Overspend overspend = new Overspend();
  private final Overflow overflow = new Overflow();

  // What the limits leave beyond the least quantities, and what is taken of that.
  private final double spareSpace;
  private double spareMoney;
  private double extraSpace;
  private double extraSpend;

  /** The share of a limit by which its use may miss it. */
  private double tolerance;

  private double budgetPrice;
  private double capacityPrice;

  // How fast spend and space fall as the two prices rise: the dual's Hessian.
  private double spendByBudgetPrice;
  private double spendByCapacityPrice;
  private double spaceByCapacityPrice;

  ExactSolver(Inventory inventory) {
    Feasibility.require(inventory);
    this.inventory = inventory;
    least = inventory.leastQuantities();
    quantities = least.clone();
    spareSpace = Math.max(0, inventory.capacity() * (1 - MARGIN) - inventory.space(least));
  }

  /** The optimum under this budget, which must cover the least quantities. */
  Plan solve(double limit) {
    findPrices(limit, MARGIN / 4);
    Inventory solved = inventory.withBudget(limit);
    Prices prices = prices();
    double bound = prices.bound(solved, quantities);
    shrinkToFit(solved);
    return new Plan(solved, quantities.clone(), bound, prices);
  }

  /** The optimal cost under this budget, quickly, and well enough for a chart. */
  double roughCost(double limit) {
    findPrices(limit, ROUGH);
    return prices().bound(inventory.withBudget(limit), quantities);
  }

  /** What the last answer takes from the budget. */
  double spend() {
    return inventory.spend(quantities);
  }

  private void findPrices(double limit, double share) {
    spareMoney = Math.max(0, limit * (1 - MARGIN) - inventory.spend(least));
    tolerance = share;
    if (Double.isInfinite(spareSpace)) {
      overflow.at(0);
    } else {
      overflow.root(0, Double.POSITIVE_INFINITY, capacityPrice);
    }
  }

  /** Each item's best quantity if it had all that the others' least quantities leave. */
  double[] greatestQuantities() {
    double money = inventory.budget() - inventory.spend(least);
    double space = inventory.capacity() - inventory.space(least);
    double[] greatest = new double[least.length];
    for (int i = 0; i < greatest.length; i++) {
      double most = least[i] + Math.max(0, inventory.affordable(i, money, space));
      greatest[i] = bestQuantity(i, inventory.item(i).holdingCost() / 2, most);
    }
    return greatest;
  }

  private Prices prices() {
    double z = Normal.quantile(inventory.service());
    double servicePrice = 0;
    int held = 0;
    for (int i = 0; i < least.length; i++) {
      Item item = inventory.item(i);
      if (quantities[i] <= least[i] && item.sd() > 0 && item.mean() + z * item.sd() > 0) {
        saving.item = item;
        saving.charge = charge(item);
        servicePrice += Math.max(0, -saving.at(least[i])) * item.sd() / Normal.density(z);
        held++;
      }
    }
    return new Prices(budgetPrice, capacityPrice, servicePrice, held);
  }

  private double charge(Item item) {
    return item.holdingCost() / 2 + budgetPrice * item.price() + capacityPrice * item.space();
  }

  /** Takes back what rounding in the prices may have left over a limit. */
  private void shrinkToFit(Inventory solved) {
    double budget = Math.max(solved.budget(), solved.spend(least));
    double capacity = Math.max(solved.capacity(), solved.space(least));
    for (double share = MARGIN;
        solved.spend(quantities) > budget || solved.space(quantities) > capacity;
        share *= 4) {
      if (share > 1e3) {
        throw new IllegalStateException("the prices of the limits diverged");
      }
      boolean overspent = solved.spend(quantities) > budget;
      for (int i = 0; i < least.length; i++) {
        if ((overspent ? inventory.item(i).price() : inventory.item(i).space()) > 0) {
          quantities[i] = least[i] + Math.max(0, 1 - share) * (quantities[i] - least[i]);
        }
      }
    }
  }

  private void respondToPrices() {
    extraSpend = 0;
    extraSpace = 0;
    spendByBudgetPrice = 0;
    spendByCapacityPrice = 0;
    spaceByCapacityPrice = 0;
    for (int i = 0; i < least.length; i++) {
      Item item = inventory.item(i);

      // Beyond every plan, so it never binds; it keeps an item that is free to hold finite.
      double most = 2 * (least[i] + inventory.affordable(i, spareMoney, spareSpace)) + 1;
      quantities[i] = bestQuantity(i, charge(item), most);
      extraSpend += item.price() * (quantities[i] - least[i]);
      extraSpace += item.space() * (quantities[i] - least[i]);
      if (quantities[i] > least[i] && quantities[i] < most && saving.slope < 0) {
        spendByBudgetPrice += item.price() * item.price() / saving.slope;
        spendByCapacityPrice += item.price() * item.space() / saving.slope;
        spaceByCapacityPrice += item.space() * item.space() / saving.slope;
      }
    }
  }

  private double bestQuantity(int index, double charge, double most) {
    Item item = inventory.item(index);
    if (!item.gainsFromMore()) {
      return least[index];
    }
    saving.item = item;
    saving.charge = Math.max(charge, NEGLIGIBLE * item.shortageCost());
    // Shortages only add to the saving, so the root is at least the economic order quantity.
    double economic =
        saving.charge > 0 ? Math.sqrt(item.orderCost() * item.mean() / saving.charge) : most;
    return saving.root(Math.min(Math.max(least[index], economic), most), most, quantities[index]);
  }

  private double excess(double used, double limit) {
    return Math.abs(used - limit) < tolerance * limit ? 0 : used - limit;
  }

  /** What one more unit of an item saves on orders and shortages, less the charge for it. */
  private static final class NetSaving extends Falling {
    private Item item = new Item("", "", 0, 0, 0, 0, 0, 0, 0);
    private double charge;

    @Override
    double at(double quantity) {
      double value = -charge;
      slope = 0;
      if (item.ordering(quantity) > 0) {
        double onOrders = item.ordering(quantity) / quantity;
        value += onOrders;
        slope -= 2 * onOrders / quantity;
      }
      if (item.sd() > 0) {
        double z = (quantity - item.mean()) / item.sd();
        double density = Normal.density(z);
        value += item.shortageCost() * Normal.tail(z, density);
        slope -= item.shortageCost() * density / item.sd();
      }
      return value;
    }
  }

  /** Spend beyond the budget, by the price of money. */
  private final class Overspend extends Falling {
    @Override
    double at(double price) {
      budgetPrice = price;
      respondToPrices();
      slope = spendByBudgetPrice;
      return excess(extraSpend, spareMoney);
    }
  }

  /** Space beyond the capacity, by the price of space, with money priced to keep the budget. */
  private final class Overflow extends Falling {
    @Override
    double at(double price) {
      capacityPrice = price;
      if (Double.isInfinite(spareMoney)) {
        overspend.at(0);
      } else {
        overspend.root(0, Double.POSITIVE_INFINITY, budgetPrice);
      }
      slope = spaceByCapacityPrice;
      if (budgetPrice > 0 && spendByBudgetPrice < 0) {
        slope -= spendByCapacityPrice * spendByCapacityPrice / spendByBudgetPrice;
      }
      return excess(extraSpace, spareSpace);
    }
  }
}
