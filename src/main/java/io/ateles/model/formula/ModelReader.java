package io.ateles.model.formula;

import io.ateles.core.Range;
import io.ateles.core.SignedValues;
import io.ateles.model.formula.Model.Condition;
import io.ateles.model.formula.Model.Objective;
import io.ateles.model.formula.Model.Variable;
import io.ateles.table.Numbers;
import io.ateles.table.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the statements of a formula file. */
final class ModelReader {
  static final int MAX_VARIABLES = 10_000;
  static final int MAX_CONSTRAINTS = 10_000;
  static final int MAX_OBJECTIVES = 100;

  private static final List<String> KEYWORDS =
      List.of("var", "int", "let", "minimize", "maximize", "subject to", "tolerance", "version");

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)(var|int|let|m(?:in|ax)imi[sz]e|subject\\s+to|s\\.t\\.|tolerance|version)(?![\\p{L}0-9_]):?");

  private static final Pattern LABEL = Pattern.compile("([\\p{L}0-9_][\\p{L}0-9_ ]*+):");
  private static final Pattern TWO_WORDS = Pattern.compile("(\\p{L}++)\\s++[\\p{L}0-9_]");
  private static final Pattern RANGE = Pattern.compile("(?is).*?\\b(in)\\s*+\\[");
  private static final String RELATIONS = "<>=!\u2264\u2265";
  private static final int LONGEST_OBJECTIVE_NAME = 40;

  private final Program.Builder program = new Program.Builder();
  private final Compiler compiler = new Compiler(program);
  private final List<Variable> variables = new ArrayList<>();
  private final List<Objective> objectives = new ArrayList<>();
  private final List<Condition> inequalities = new ArrayList<>();
  private final List<Condition> equalities = new ArrayList<>();
  private double tolerance = SignedValues.DEFAULT_TOLERANCE;

  private ModelReader() {}

  /**
   * Reads a whole file.
   *
   * @throws IllegalArgumentException with the line and column of the first fault
   */
  static Model read(Source source) {
    ModelReader reader = new ModelReader();
    Passage.statements(source).forEach(reader::statement);
    if (reader.variables.isEmpty()) {
      throw source.error("there is no variable; declare one as in: var x in [0, 10]");
    }
    if (reader.objectives.isEmpty() && reader.constraintCount() == 0) {
      throw source.error("there is nothing to solve; add 'minimize', 'maximize' or an equation");
    }
    return new Model(
        reader.program.build(),
        reader.variables,
        reader.objectives,
        reader.inequalities,
        reader.equalities,
        reader.tolerance);
  }

  private void statement(Passage statement) {
    Optional<Matcher> opening = statement.opening(KEYWORD);
    if (opening.isEmpty()) {
      refuseUnknown(statement);
      constrain(statement);
      return;
    }
    Passage rest = statement.from(opening.get().end());
    switch (opening.get().group(1).toLowerCase(Locale.ROOT)) {
      case "var" -> declare(rest, false);
      case "int" -> declare(rest, true);
      case "let" -> define(rest);
      case "minimize", "minimise" -> aim(rest, false);
      case "maximize", "maximise" -> aim(rest, true);
      case "tolerance" -> tolerate(rest);
      case "version" -> checkVersion(rest);
      default -> {
        // "subject to" may stand alone, above its constraints.
        if (!rest.isEmpty()) {
          constrain(rest);
        }
      }
    }
  }

  /** A line without a keyword is a constraint, unless it looks like a misspelt statement. */
  private static void refuseUnknown(Passage statement) {
    Optional<Matcher> words = statement.opening(TWO_WORDS);
    if (words.isPresent() && statement.opening(LABEL).isEmpty()) {
      String word = words.get().group(1);
      boolean cutShort = word.matches("(?i)min|max");
      throw statement.error(
          "no statement begins with "
              + Spelling.quoted(word)
              + Spelling.suggestion(cutShort ? word + "imize" : word, KEYWORDS));
    }
    if (statement.split(RELATIONS).size() == 1) {
      throw statement.error(
          "expected a constraint or one of: %s. To continue a formula, end the line above with its operator"
              .formatted(String.join(", ", KEYWORDS.subList(0, 6))));
    }
  }

  private void declare(Passage declaration, boolean whole) {
    Optional<Matcher> range = declaration.opening(RANGE);
    if (range.isEmpty() || declaration.charAt(declaration.length() - 1) != ']') {
      throw declaration.error("a variable needs a name and bounds, as in: var x in [0, 10]");
    }
    Passage inside = declaration.part(range.get().end(), declaration.length() - 1);
    Range bounds = bounds(inside, whole);
    for (Passage name : declaration.part(0, range.get().start(1)).split(",")) {
      requireRoom(name, variables.size(), MAX_VARIABLES, "variables");
      compiler.define(name, program.input());
      variables.add(new Variable(name.text(), bounds));
    }
  }

  private Range bounds(Passage inside, boolean whole) {
    List<Passage> ends = inside.split(",");
    if (ends.size() != 2) {
      throw inside.error("expected two bounds, as in [0.5, 10]; write decimals with a point");
    }
    double lower = compiler.constant(ends.get(0), "a bound");
    double upper = compiler.constant(ends.get(1), "a bound");
    if (lower > upper) {
      throw inside.error(
          "the lower bound %s is above the upper bound %s"
              .formatted(Numbers.exact(lower), Numbers.exact(upper)));
    }
    if (!Double.isFinite(upper - lower)) {
      throw inside.error("the bounds are too far apart; their difference must be below 1e308");
    }
    if (whole && (lower != (int) lower || upper != (int) upper)) {
      throw inside.error(
          "the bounds of an int must be whole numbers of at most " + Integer.MAX_VALUE);
    }
    return new Range(lower, upper, whole);
  }

  private void define(Passage definition) {
    int sign = definition.text().indexOf('=');
    if (sign < 0) {
      throw definition.error("expected a name, '=' and a formula, as in: let area = w * h");
    }
    compiler.define(definition.part(0, sign), compiler.compile(definition.from(sign + 1)));
  }

  private void aim(Passage statement, boolean maximized) {
    requireRoom(statement, objectives.size(), MAX_OBJECTIVES, "objectives");
    Optional<Matcher> label = statement.opening(LABEL);
    Passage formula = statement.from(label.map(Matcher::end).orElse(0));
    int cell = compiler.compile(formula);
    String name = label.map(match -> match.group(1).strip()).orElseGet(formula::brief);
    boolean taken =
        variables.stream().anyMatch(variable -> variable.name().equals(name))
            || objectives.stream().anyMatch(objective -> objective.name().equals(name));
    boolean unfit = taken || (label.isEmpty() && name.length() > LONGEST_OBJECTIVE_NAME);
    objectives.add(
        new Objective(
            unfit ? "objective " + (objectives.size() + 1) : name,
            maximized ? program.apply(Operation.NEGATE, cell) : cell,
            maximized));
  }

  /** A chain such as {@code 0 <= x + y <= 1} is one constraint for each link. */
  private void constrain(Passage statement) {
    Optional<Matcher> label = statement.opening(LABEL);
    Passage chain = statement.from(label.map(Matcher::end).orElse(0));
    List<Passage> sides = chain.split(RELATIONS);
    int left = compiler.compile(sides.get(0));
    if (sides.size() == 1) {
      throw chain.error(chain.length(), "a constraint needs <=, >= or = and a second side");
    }
    for (int k = 1; k < sides.size(); k++) {
      requireRoom(chain, constraintCount(), MAX_CONSTRAINTS, "constraints");
      int right = compiler.compile(sides.get(k));
      String text = sides.get(k - 1).through(sides.get(k)).brief();
      String name = label.map(match -> match.group(1).strip() + " (" + text + ")").orElse(text);
      Passage relation = sides.get(k - 1).gapTo(sides.get(k));
      switch (relation.text()) {
        case "<=", "\u2264" -> inequalities.add(difference(name, left, right));
        case ">=", "\u2265" -> inequalities.add(difference(name, right, left));
        case "=", "==" -> equalities.add(difference(name, left, right));
        default ->
            throw relation.error(
                Spelling.quoted(relation.text())
                    + " is no relation of a constraint; write <=, >= or =");
      }
      left = right;
    }
  }

  private Condition difference(String name, int first, int second) {
    return new Condition(name, program.apply(Operation.SUBTRACT, first, second));
  }

  private int constraintCount() {
    return inequalities.size() + equalities.size();
  }

  private void tolerate(Passage formula) {
    tolerance = compiler.constant(formula, "the tolerance");
    if (tolerance <= 0) {
      throw formula.error("the tolerance must be above zero, such as 1e-6");
    }
  }

  private static void checkVersion(Passage version) {
    if (!version.text().equals("1")) {
      throw version.error("this release reads only version 1 of the format");
    }
  }

  private static void requireRoom(Passage place, int count, int limit, String things) {
    if (count >= limit) {
      throw place.error("a formula file may have at most " + limit + " " + things);
    }
  }
}
