package io.ateles.benchmark.cec2006;

import io.ateles.core.ConstrainedProblem;

/**
 * The 24 problems of Liang et al. (2006), "Problem definitions and evaluation criteria for the CEC
 * 2006 special session on constrained real-parameter optimization".
 *
 * <p>Constraints are in the report's order, inequalities first. An equality holds within 0.0001,
 * and the best known values make use of that slack.
 */
public final class Cec2006 {
  public static final int COUNT = 24;

  private Cec2006() {}

  /** The catalogue name, from {@code CEC2006_G01} to {@code CEC2006_G24}. */
  public static String name(int number) {
    return (number < 10 ? "CEC2006_G0" : "CEC2006_G") + number;
  }

  /** The problem with this number, from 1 to 24. */
  public static ConstrainedProblem problem(int number) {
    String name = name(number);
    return switch (number) {
      case 1 -> new G01(name);
      case 2 -> new G02(name);
      case 3 -> new G03(name);
      case 4 -> new G04(name);
      case 5 -> new G05(name);
      case 6 -> new G06(name);
      case 7 -> new G07(name);
      case 8 -> new G08(name);
      case 9 -> new G09(name);
      case 10 -> new G10(name);
      case 11 -> new G11(name);
      case 12 -> new G12(name);
      case 13 -> new G13(name);
      case 14 -> new G14(name);
      case 15 -> new G15(name);
      case 16 -> new G16(name);
      case 17 -> new G17(name);
      case 18 -> new G18(name);
      case 19 -> new G19(name);
      case 20 -> new G20(name);
      case 21 -> new G21(name);
      case 22 -> new G22(name);
      case 23 -> new G23(name);
      case 24 -> new G24(name);
      default ->
          throw new IllegalArgumentException(
              "the CEC2006 problems are numbered from 1 to 24, not " + number);
    };
  }
}
