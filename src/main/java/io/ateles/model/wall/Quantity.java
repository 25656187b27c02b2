package io.ateles.model.wall;

/** The kinds of value in a wall file, each with the units it may be written in. */
enum Quantity {
  PLAIN("", "no unit"),
  LENGTH("m", "m, cm or mm"),
  DENSITY("t/m3", "t/m3, kg/m3 or kN/m3"),
  /** It needs its unit: 150 meant as kPa and read as t/m2 would pass an overloaded soil. */
  STRESS("t/m2", "kPa, MPa, t/m2 or kg/cm2"),
  STRENGTH("MPa", "MPa");

  final String unit;
  final String choices;

  Quantity(String unit, String choices) {
    this.unit = unit;
    this.choices = choices;
  }

  /** How many of a unit, spelled in lower case, make one of ours; NaN if it is not of this kind. */
  double divisor(String written) {
    if (written.isEmpty()) {
      return this == STRESS ? Double.NaN : 1;
    }
    return switch (name() + " " + written) {
      case "LENGTH m", "DENSITY t/m3", "STRESS t/m2", "STRENGTH mpa" -> 1;
      case "LENGTH cm" -> 100;
      case "LENGTH mm", "DENSITY kg/m3" -> 1000;
      case "DENSITY kn/m3", "STRESS kpa", "STRESS kn/m2" -> Soil.KPA_PER_TONNE;
      case "STRESS mpa" -> Soil.KPA_PER_TONNE / 1000;
      case "STRESS kg/cm2" -> 0.1;
      default -> Double.NaN;
    };
  }
}
