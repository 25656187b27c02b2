package io.ateles.model.wall;

/** What is minimized, per metre of wall. */
public enum Objective {
  COST("cost"),
  /** In kilograms. */
  CO2("CO2"),
  /** The paper's Eq. 42, which adds money to kilograms. */
  SUM("cost + CO2");

  private final String label;

  Objective(String label) {
    this.label = label;
  }

  public double of(Wall wall) {
    return switch (this) {
      case COST -> wall.cost();
      case CO2 -> wall.co2();
      case SUM -> wall.cost() + wall.co2();
    };
  }

  String label() {
    return label;
  }
}
