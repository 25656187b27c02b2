package io.ateles.model.wall;

/** A concrete or a steel on offer. It is a class because problems are sent without records. */
public final class Grade {
  private final int strength;
  private final double price;
  private final double co2;

  /**
   * Price and emissions are per cubic metre of concrete, or per kilogram of steel.
   *
   * @param strength in MPa
   * @param co2 in kilograms
   */
  public Grade(int strength, double price, double co2) {
    if (strength <= 0 || !(price > 0 && co2 >= 0 && Double.isFinite(price + co2))) {
      throw new IllegalArgumentException(
          "a grade needs a strength and a price above 0 and emissions of 0 or more, not %s, %s and %s"
              .formatted(strength, price, co2));
    }
    this.strength = strength;
    this.price = price;
    this.co2 = co2;
  }

  public int strength() {
    return strength;
  }

  public double price() {
    return price;
  }

  public double co2() {
    return co2;
  }
}
