package io.ateles.model.formula;

import io.ateles.core.Range;
import java.util.List;

/** What a formula file says. */
record Model(
    Program program,
    List<Variable> variables,
    List<Objective> objectives,
    List<Condition> inequalities,
    List<Condition> equalities,
    double tolerance) {

  record Variable(String name, Range range) {}

  /** The cell holds the value to minimize: the negative of one that is maximized. */
  record Objective(String name, int cell, boolean maximized) {}

  /** The cell holds g of {@code g <= 0}, or h of {@code h = 0}. */
  record Condition(String name, int cell) {}
}
