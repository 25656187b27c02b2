package io.ateles.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a date option. Picocli's own refusal quotes a Java exception and names no fix. */
final class DayConverter implements ITypeConverter<LocalDate> {
  @Override
  public LocalDate convert(String text) {
    if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
      try {
        return LocalDate.parse(text);
      } catch (DateTimeParseException e) {
        throw new TypeConversionException("the calendar has no day '" + text + "'");
      }
    }
    throw new TypeConversionException("'" + text + "' is not a date; write it like 2024-01-31");
  }
}
