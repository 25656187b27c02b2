package io.ateles.model.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Everything that a formula can do. */
enum Operation {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  LESS("<", 2),
  AT_MOST("<=", 2),
  GREATER(">", 2),
  AT_LEAST(">=", 2),
  SQRT("sqrt", 1),
  CBRT("cbrt", 1),
  EXP("exp", 1),
  LOG("log", 1),
  LN("ln", 1),
  LOG10("log10", 1),
  SIN("sin", 1),
  COS("cos", 1),
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  ATAN2("atan2", 2),
  SINH("sinh", 1),
  COSH("cosh", 1),
  TANH("tanh", 1),
  ABS("abs", 1),
  SIGN("sign", 1),
  FLOOR("floor", 1),
  CEIL("ceil", 1),
  ROUND("round", 1),
  MOD("mod", 2),
  POW("pow", 2),
  MIN("min", 2),
  MAX("max", 2),
  IF("if", 3);

  private final String symbol;
  private final int arity;

  Operation(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  /** The operator or function of this name, in any case; "-" is the subtraction. */
  static Optional<Operation> named(String name) {
    return Arrays.stream(values()).filter(known -> known.symbol.equalsIgnoreCase(name)).findFirst();
  }

  static List<String> functionNames() {
    return Arrays.stream(values())
        .map(operation -> operation.symbol)
        .filter(symbol -> Character.isLetter(symbol.charAt(0)))
        .toList();
  }

  int arity() {
    return arity;
  }

  /** Whether it takes any number of arguments, two at a time. */
  boolean folds() {
    return this == MIN || this == MAX;
  }

  boolean isComparison() {
    return this == LESS || this == AT_MOST || this == GREATER || this == AT_LEAST;
  }

  /** Arguments beyond the arity are ignored. */
  double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER, POW -> b == 2 ? a * a : Math.pow(a, b);
      case NEGATE -> -a;
      case LESS -> truth(a < b, a, b);
      case AT_MOST -> truth(a <= b, a, b);
      case GREATER -> truth(a > b, a, b);
      case AT_LEAST -> truth(a >= b, a, b);
      case SQRT -> Math.sqrt(a);
      case CBRT -> Math.cbrt(a);
      case EXP -> Math.exp(a);
      case LOG, LN -> Math.log(a);
      case LOG10 -> Math.log10(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case ABS -> Math.abs(a);
      case SIGN -> Math.signum(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case ROUND -> Math.copySign(Math.floor(Math.abs(a) + 0.5), a);
      case MOD -> a - b * Math.floor(a / b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
    };
  }

  /** A comparison with NaN must not pass for false. */
  private static double truth(boolean holds, double a, double b) {
    return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
  }
}
