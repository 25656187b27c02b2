package io.ateles.table;

import java.util.function.Function;

/** Reads a number in a plain text, where no column shows the decimal mark. */
public final class TypedNumber {
  private TypedNumber() {}

  /**
   * A finite number in the spellings that tables take. A lone point is the decimal mark; a comma
   * that could be either mark is refused.
   *
   * @param error turns the cause into an error that names the place
   */
  public static double parse(String text, Function<String, IllegalArgumentException> error) {
    double withPoint = NumberSyntax.parse(text, DecimalMark.POINT);
    double value =
        Double.isNaN(withPoint) ? NumberSyntax.parse(text, DecimalMark.COMMA) : withPoint;
    if (!Double.isFinite(value)) {
      throw error.apply("'%s' is not a number; write it like 1250.5".formatted(text));
    }
    double withComma = text.contains(",") ? NumberSyntax.parse(text, DecimalMark.COMMA) : value;
    if (!Double.isNaN(withComma) && withComma != value) {
      throw error.apply(
          "'%s' may have a decimal comma or a thousands mark; write %s or %s"
              .formatted(text, Numbers.exact(withComma), Numbers.exact(value)));
    }
    return value;
  }
}
