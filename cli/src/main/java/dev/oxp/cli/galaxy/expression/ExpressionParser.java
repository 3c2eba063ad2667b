package dev.oxp.cli.galaxy.expression;

import dev.oxp.galaxy.StarSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Reads the expressions of find and pairs: the part of Tcl's expr that only computes. */
public final class ExpressionParser {
  private final List<ExpressionToken> tokens;
  private final boolean paired;
  private int next;

  private ExpressionParser(String source, boolean paired) {
    this.tokens = ExpressionToken.split(source);
    this.paired = paired;
  }

  /**
   * A test of planets A and B. Plain variables are B's, and only a paired expression can see A.
   * Both this method and the test throw {@link ExpressionException}.
   */
  public static BiPredicate<StarSystem, StarSystem> parse(String source, boolean paired) {
    ExpressionParser parser = new ExpressionParser(source, paired);
    Term term = parser.expression();
    if (!parser.peek().is("")) {
      throw parser.peek().fault("expected an operator, such as && or ==.");
    }
    if (term instanceof Term.Numeric test) {
      return (a, b) -> test.holds(new Term.Scope(a, b));
    }
    throw new ExpressionException(
        "this is text, not a test. Compare it, as in name == \"Lave\".", 0);
  }

  private Term expression() {
    Term condition = binary(0);
    ExpressionToken mark = peek();
    if (!skip("?")) {
      return condition;
    }
    Term yes = expression();
    expect(":");
    return Operators.choice(mark, condition, yes, expression());
  }

  private Term binary(int loosest) {
    Term left = operand();
    while (Operators.level(peek()) >= loosest) {
      ExpressionToken operator = tokens.get(next++);
      left =
          Operators.binary(
              operator, left, binary(Operators.level(operator) + (operator.is("**") ? 0 : 1)));
    }
    return left;
  }

  private Term operand() {
    ExpressionToken token = tokens.get(next++);
    String text = token.text();
    if (text.matches("[-+!~]")) {
      return Operators.unary(token, operand());
    } else if (token.is("(")) {
      Term inner = expression();
      expect(")");
      return inner;
    } else if (text.matches("[\\d.].*")) {
      boolean hex = text.matches("0[xX].*");
      double value = Double.parseDouble(hex ? text + "p0" : text);
      return Term.checked(token, hex || text.matches("\\d+"), scope -> value);
    } else if (text.matches("(?s)[\"'{].*")) {
      return new Term.Text(scope -> text.substring(1, text.length() - 1));
    } else if (text.matches("[$\\w]+")) {
      return named(token);
    }
    throw token.fault(
        "expected a value."
            + (token.is("")
                ? ""
                : " If the shell took a $variable, put the expression in single quotes."));
  }

  private Term named(ExpressionToken token) {
    String name = Variables.nameIn(token);
    if ((name.equals("d") || name.equals("a")) && !paired) {
      throw token.fault("only the second expression of pairs has `" + token.text() + "`.");
    } else if (name.equals("d")) {
      return Variables.distance();
    } else if (name.equals("a")) {
      expect("(");
      Term field = Variables.read(tokens.get(next++), Term.Scope::a);
      expect(")");
      return field;
    } else if (!skip("(")) {
      return Variables.read(token, Term.Scope::system);
    }
    List<Term> arguments = new ArrayList<>();
    do {
      arguments.add(expression());
    } while (skip(","));
    expect(")");
    return Functions.call(token, arguments);
  }

  private ExpressionToken peek() {
    return tokens.get(next);
  }

  private boolean skip(String spelling) {
    boolean found = peek().is(spelling);
    if (found) {
      next++;
    }
    return found;
  }

  private void expect(String spelling) {
    if (!skip(spelling)) {
      throw peek().fault("expected `" + spelling + "`.");
    }
  }
}
