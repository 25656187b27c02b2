package io.ateles.model.formula;

import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.config.OperatorDictionaryIfc;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.basic.SumFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.PrefixOperator;
import com.ezylang.evalex.operators.arithmetic.InfixDivisionOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPlusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPowerOfOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.operators.booleans.InfixLessOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Has EvalEx parse a formula into a tree. EvalEx evaluates nothing. */
final class Syntax {
  static final int MAX_NESTING = 200;

  private static final Pattern FOREIGN = Pattern.compile("[^\\p{L}0-9_.+\\-*/^(),<>=\\s]");
  private static final OperatorIfc EXPONENT_SIGN = new ExponentSign();

  private static final ExpressionConfiguration GRAMMAR =
      ExpressionConfiguration.builder()
          .operatorDictionary(operators())
          .functionDictionary(new AnyFunction())
          .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER)
          .arraysAllowed(false)
          .structuresAllowed(false)
          .implicitMultiplicationAllowed(false)
          .build();

  private Syntax() {}

  /** With powers above signs, as {@code -x^2} needs, EvalEx would tear {@code 2^-x} apart. */
  @PrefixOperator(
      precedence = OperatorIfc.OPERATOR_PRECEDENCE_POWER_HIGHER,
      leftAssociative = false)
  private static final class ExponentSign extends PrefixMinusOperator {}

  /** Lets every call parse, so that names and arguments are checked with better messages. */
  private static final class AnyFunction implements FunctionDictionaryIfc {
    private final FunctionIfc anyArguments = new SumFunction();

    @Override
    public void addFunction(String name, FunctionIfc function) {
      throw new UnsupportedOperationException();
    }

    @Override
    public FunctionIfc getFunction(String name) {
      return anyArguments;
    }
  }

  /** Only the precedence of these operators is used. */
  private static OperatorDictionaryIfc operators() {
    OperatorDictionaryIfc operators = new MapBasedOperatorDictionary();
    operators.addOperator("+", new InfixPlusOperator());
    operators.addOperator("-", new InfixMinusOperator());
    operators.addOperator("*", new InfixMultiplicationOperator());
    operators.addOperator("/", new InfixDivisionOperator());
    operators.addOperator("^", new InfixPowerOfOperator());
    operators.addOperator("+", new PrefixMinusOperator());
    operators.addOperator("-", new PrefixMinusOperator());
    for (String comparison : List.of("<", "<=", ">", ">=")) {
      operators.addOperator(comparison, new InfixLessOperator());
    }
    return operators;
  }

  static ASTNode parse(Passage formula) {
    // The same length, so that columns stay true.
    String text = formula.text().replace("**", "^ ");
    Matcher foreign = FOREIGN.matcher(text);
    if (foreign.find()) {
      throw formula.error(foreign.start(), misplaced(foreign.group()));
    }
    checkParentheses(formula);
    try {
      List<Token> tokens = new Tokenizer(text, GRAMMAR).parse();
      checkOrder(tokens, formula);
      return new ShuntingYardConverter(text, bindExponentSigns(tokens), GRAMMAR)
          .toAbstractSyntaxTree();
    } catch (ParseException e) {
      throw formula.error(e.getStartPosition() - 1, reworded(e));
    }
  }

  static int offset(Token token) {
    return token.getStartPosition() - 1;
  }

  private static String misplaced(String sign) {
    Map<String, String> fixes =
        Map.of(
            "[", "; group with ( ), and name variables x1, x2",
            "{", "; group with ( )",
            ";", "; write one statement a line, with nothing at its end",
            "%", "; write mod(a, b), or a share such as 0.05",
            "\u00b2", "; write ^2",
            "\u00b3", "; write ^3");
    int code = sign.codePointAt(0);
    boolean plain = code > ' ' && code < 0x7f;
    return (plain ? "'" + sign + "'" : "the character U+%04X".formatted(code))
        + " has no meaning in a formula"
        + fixes.getOrDefault(sign, "");
  }

  private static String reworded(ParseException e) {
    String token = Spelling.quoted(e.getTokenString());
    String message = String.valueOf(e.getMessage());
    if (message.startsWith("Missing operator")) {
      return missingOperator(token);
    }
    if (message.startsWith("Undefined operator")) {
      return token + " cannot stand here";
    }
    return message.startsWith("Unexpected token")
        ? missingValue(token)
        : token + " is not a number; write one like 2.5 or 1e-3, and a product with *";
  }

  private static String missingOperator(String token) {
    return "an operator is missing before " + token + "; write a product with *";
  }

  private static String missingValue(String token) {
    return "a number or name is missing before " + token;
  }

  private static void checkParentheses(Passage formula) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < formula.length(); i++) {
      if (formula.charAt(i) == '(') {
        open.push(i);
        if (open.size() > MAX_NESTING) {
          throw formula.error(
              i,
              "parentheses may be nested at most %s deep; name a part with let"
                  .formatted(MAX_NESTING));
        }
      } else if (formula.charAt(i) == ')' && open.poll() == null) {
        throw formula.error(i, "this ')' closes nothing");
      }
    }
    if (!open.isEmpty()) {
      throw formula.error(open.peek(), "this '(' is not closed");
    }
  }

  /** Values and operators must alternate; EvalEx lets some lists such as {@code max(1 2)} pass. */
  private static void checkOrder(List<Token> tokens, Passage formula) {
    Deque<Boolean> calls = new ArrayDeque<>();
    boolean wantsValue = true;
    TokenType previous = TokenType.COMMA;
    for (Token token : tokens) {
      TokenType type = token.getType();
      boolean continues = type == TokenType.INFIX_OPERATOR || type == TokenType.COMMA;
      if (wantsValue == (continues || type == TokenType.BRACE_CLOSE)) {
        String shown = Spelling.quoted(token.getValue());
        throw formula.error(
            offset(token), wantsValue ? missingValue(shown) : missingOperator(shown));
      }
      if (type == TokenType.BRACE_OPEN) {
        calls.push(previous == TokenType.FUNCTION);
      } else if (type == TokenType.BRACE_CLOSE) {
        calls.pop();
      } else if (type == TokenType.COMMA && (calls.isEmpty() || !calls.peek())) {
        throw formula.error(
            offset(token),
            "a comma only separates a function's arguments; write numbers like 1234.5");
      }
      wantsValue =
          type != TokenType.BRACE_CLOSE
              && type != TokenType.NUMBER_LITERAL
              && type != TokenType.VARIABLE_OR_CONSTANT;
      previous = type;
    }
    if (wantsValue) {
      throw formula.error(formula.length(), "a number or name is missing here");
    }
  }

  private static List<Token> bindExponentSigns(List<Token> tokens) {
    List<Token> bound = new ArrayList<>();
    boolean inExponent = false;
    for (Token token : tokens) {
      inExponent &= token.getType() == TokenType.PREFIX_OPERATOR;
      bound.add(
          inExponent
              ? new Token(
                  token.getStartPosition(), token.getValue(), token.getType(), EXPONENT_SIGN)
              : token);
      inExponent |= token.getValue().equals("^");
    }
    return bound;
  }
}
