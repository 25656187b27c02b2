package io.ateles.core;

/** The kinds of decision variable that the algorithms understand. */
public enum VariableKind {
  REAL("real variables"),
  INTEGER("integer variables"),
  PERMUTATION("one permutation");

  private final String description;

  VariableKind(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
