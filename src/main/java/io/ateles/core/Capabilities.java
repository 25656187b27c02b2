package io.ateles.core;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Problem;

/**
 * The problems that an algorithm accepts.
 *
 * @param variables the kinds of variable it can search
 * @param severalObjectives whether it needs two or more objectives; otherwise it needs one
 * @param constraints whether it takes constraints
 * @param structure what the problem must attach with {@link Structures#attach}, if anything
 * @param structureDescription such problems in a user's words, with a name to try
 */
public record Capabilities(
    Set<VariableKind> variables,
    boolean severalObjectives,
    boolean constraints,
    @Nullable Class<?> structure,
    String structureDescription) {

  /** One objective over the given kinds of variable, with or without constraints. */
  public static Capabilities of(VariableKind... variables) {
    return new Capabilities(EnumSet.copyOf(List.of(variables)), false, true, null, "");
  }

  public Capabilities withSeveralObjectives() {
    return new Capabilities(variables, true, constraints, structure, structureDescription);
  }

  public Capabilities withoutConstraints() {
    return new Capabilities(variables, severalObjectives, false, structure, structureDescription);
  }

  /** Only problems that attach this structure, such as "a flow shop, such as flowshop:FILE". */
  public Capabilities needing(Class<?> type, String description) {
    return new Capabilities(variables, severalObjectives, constraints, type, description);
  }

  /** One line for lists and the manual. */
  public String describe() {
    if (structure != null) {
      return structureDescription;
    }
    return variableDescription()
        + (severalObjectives ? "; two or more objectives" : "; one objective")
        + (constraints ? "; constraints" : "; no constraints");
  }

  private String variableDescription() {
    return variables.stream().map(VariableKind::description).collect(joining(" or "));
  }

  /** Why the problem does not suit and what to do instead, or null if it suits. */
  public @Nullable String objection(Problem problem, SearchSpace space) {
    if (structure != null && space.structure(structure).isEmpty()) {
      return "it needs " + structureDescription + "; " + advice(problem, space);
    }
    int objectives = problem.getNumberOfObjectives();
    if (severalObjectives ? objectives < 2 : objectives != 1) {
      return "it needs %s, and the problem has %s; %s"
          .formatted(
              severalObjectives ? "two or more objectives" : "one objective",
              objectives,
              advice(problem, space));
    }
    for (VariableKind kind : space.kinds()) {
      if (!variables.contains(kind)) {
        return "it needs %s, and the problem has %s; %s"
            .formatted(variableDescription(), kind.description(), advice(problem, space));
      }
    }
    if (!constraints && problem.getNumberOfConstraints() > 0) {
      return "it takes no constraints, and the problem has %s; %s"
          .formatted(problem.getNumberOfConstraints(), advice(problem, space));
    }
    return null;
  }

  private static String advice(Problem problem, SearchSpace space) {
    return "try " + suggestedAlgorithm(problem, space);
  }

  /** The general method to reach for first on this problem. */
  public static String suggestedAlgorithm(Problem problem, SearchSpace space) {
    if (problem.getNumberOfObjectives() > 1) {
      return problem.getNumberOfObjectives() > 3 && !space.isPermutation()
          ? "MOEAD-ACA-PBI"
          : "NSGAII";
    }
    return space.isPermutation() ? "IDSMO-LS" : "DE-SQP";
  }
}
