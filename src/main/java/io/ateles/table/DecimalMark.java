package io.ateles.table;

import java.util.Locale;

/** What separates a number's whole part from its fraction. The other mark groups thousands. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  final char symbol;
  final char grouping;

  DecimalMark(char symbol, char grouping) {
    this.symbol = symbol;
    this.grouping = grouping;
  }

  static DecimalMark named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "dot", "." -> POINT;
      case "comma", "," -> COMMA;
      default ->
          throw new IllegalArgumentException(
              "the decimal mark must be point or comma, not '" + name + "'");
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
