package io.ateles.model.formula;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns formulas into the cells of one program, and keeps the names that they may use. */
final class Compiler {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*+");

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private final Program.Builder program;
  private final Map<String, Integer> cells = new LinkedHashMap<>();
  private final Map<String, Passage> definitions = new LinkedHashMap<>();

  Compiler(Program.Builder program) {
    this.program = program;
    cells.put("pi", program.constant(Math.PI));
  }

  void define(Passage name, int cell) {
    String text = name.text();
    if (!NAME.matcher(text).matches()) {
      throw name.error(
          (text.isEmpty() ? "a name is missing" : Spelling.quoted(name.brief()) + " is not a name")
              + "; use letters, digits and _, beginning with a letter");
    }
    if (cells.putIfAbsent(text, cell) != null) {
      Passage earlier = definitions.get(text);
      throw name.error(
          "%s is already defined%s; choose another name"
              .formatted(
                  Spelling.quoted(text), earlier == null ? "" : " on line " + earlier.line()));
    }
    definitions.put(text, name);
  }

  /** The value of a formula that may not depend on a variable. */
  double constant(Passage formula, String role) {
    double value =
        program
            .valueOf(compile(formula))
            .orElseThrow(() -> formula.error(role + " cannot depend on a variable"));
    if (!Double.isFinite(value)) {
      throw formula.error(role + " must be a finite number, not " + value);
    }
    return value;
  }

  /** The cell that holds the formula's value. A long sum is a deep tree, so nothing recurses. */
  int compile(Passage formula) {
    ASTNode root = Syntax.parse(formula);
    refuseComparison(root, formula);
    Deque<ASTNode> pending = new ArrayDeque<>(List.of(root));
    Deque<ASTNode> childrenFirst = new ArrayDeque<>();
    while (!pending.isEmpty()) {
      childrenFirst.push(pending.peek());
      pending.pop().getParameters().forEach(pending::push);
    }
    Deque<Integer> results = new ArrayDeque<>();
    for (ASTNode node : childrenFirst) {
      int[] arguments = new int[node.getParameters().size()];
      for (int k = arguments.length - 1; k >= 0; k--) {
        arguments[k] = results.pop();
      }
      results.push(cell(node, arguments, formula));
    }
    return results.pop();
  }

  private int cell(ASTNode node, int[] arguments, Passage formula) {
    Token token = node.getToken();
    if (arguments.length == 0) {
      return token.getType() == TokenType.NUMBER_LITERAL
          ? number(token, formula)
          : lookUp(token, formula);
    }
    Operation operation = operation(token, formula);
    for (int k = 0; k < arguments.length; k++) {
      if (operation != Operation.IF || k > 0) {
        refuseComparison(node.getParameters().get(k), formula);
      }
    }
    if (token.getType() == TokenType.PREFIX_OPERATOR) {
      return operation == Operation.ADD ? arguments[0] : program.apply(Operation.NEGATE, arguments);
    }
    if (operation.folds()) {
      int result = arguments[0];
      for (int k = 1; k < arguments.length; k++) {
        result = program.apply(operation, result, arguments[k]);
      }
      return result;
    }
    if (arguments.length != operation.arity()) {
      throw formula.error(
          Syntax.offset(token),
          "%s takes %s argument%s, not %s"
              .formatted(
                  token.getValue(),
                  operation.arity(),
                  operation.arity() == 1 ? "" : "s",
                  arguments.length));
    }
    return program.apply(operation, arguments);
  }

  private Operation operation(Token token, Passage formula) {
    String name = token.getValue();
    return Operation.named(name)
        .orElseThrow(
            () ->
                formula.error(
                    Syntax.offset(token),
                    "there is no function "
                        + Spelling.quoted(name)
                        + (cells.containsKey(name)
                            ? "; write a product with *"
                            : Spelling.suggestion(name, Operation.functionNames()))));
  }

  private static void refuseComparison(ASTNode node, Passage formula) {
    Token token = node.getToken();
    if (token.getType() == TokenType.INFIX_OPERATOR
        && Operation.named(token.getValue()).filter(Operation::isComparison).isPresent()) {
      throw formula.error(
          Syntax.offset(token),
          "a comparison belongs in 'subject to', or first in if(condition, then, otherwise)");
    }
  }

  private int number(Token token, Passage formula) {
    String text = token.getValue();
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw formula.error(
          Syntax.offset(token),
          Spelling.quoted(text) + " is not a number; write one like 2.5 or 1e-3, below 1e308");
    }
    return program.constant(Double.parseDouble(text));
  }

  private int lookUp(Token token, Passage formula) {
    String name = token.getValue();
    Integer cell = cells.get(name);
    if (cell == null) {
      throw formula.error(
          Syntax.offset(token), Spelling.quoted(name) + " is not defined above" + advice(name));
    }
    return cell;
  }

  private String advice(String name) {
    if (Operation.named(name).isPresent()) {
      return "; call the function as " + name + "(...)";
    }
    if (name.equals("e")) {
      return "; for Euler's number write exp(1)";
    }
    if (name.matches("(?i)inf(inity)?")) {
      return "; the search needs finite numbers, so write a generous one such as 1e6";
    }
    boolean nearPi = Spelling.distance(name, "pi") == 0 || name.matches("(?i)p[a-z]|pi.");
    return definitions.isEmpty() && !nearPi
        ? "; declare it first, as in: var " + name + " in [0, 10]"
        : Spelling.suggestion(name, nearPi ? cells.keySet() : definitions.keySet());
  }
}
