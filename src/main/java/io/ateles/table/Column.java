package io.ateles.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column to look for. Case, spaces, punctuation and a unit in brackets do not count in a heading,
 * so {@code order_cost} finds "Order Cost (EUR)". Keep columns in constants: they are compared by
 * identity.
 */
public final class Column {
  private final List<String> names;
  private final boolean required;

  private Column(List<String> names, boolean required) {
    this.names = names;
    this.required = required;
  }

  /** A column that must be there. Where several of its names appear, the earliest here wins. */
  public static Column required(String name, String... aliases) {
    return new Column(Stream.concat(Stream.of(name), Stream.of(aliases)).toList(), true);
  }

  /** A column that may be absent; all its cells are empty then. */
  public static Column optional(String name, String... aliases) {
    return required(name, aliases).asOptional();
  }

  /** Another column with the same names, which may be absent. */
  public Column asOptional() {
    return new Column(names, false);
  }

  public String name() {
    return names.get(0);
  }

  List<String> names() {
    return names;
  }

  boolean isRequired() {
    return required;
  }

  @Override
  public String toString() {
    return name();
  }
}
