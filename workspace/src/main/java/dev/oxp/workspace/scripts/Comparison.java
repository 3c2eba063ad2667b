package dev.oxp.workspace.scripts;

import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.SwitchCase;
import org.mozilla.javascript.ast.SwitchStatement;

/**
 * A test for equality: one of the four operators, or a {@code case} against its {@code switch}.
 *
 * @param node the operator, or the case
 */
public record Comparison(
    AstNode node, AstNode left, AstNode right, boolean isStrict, boolean isNegated) {

  public static Optional<Comparison> of(AstNode node) {
    if (node instanceof SwitchCase clause && !clause.isDefault()) {
      AstNode subject = ((SwitchStatement) clause.getParent()).getExpression();
      return Optional.of(
          new Comparison(node, Ast.bare(subject), Ast.bare(clause.getExpression()), true, false));
    }
    int type = node.getType();
    return node instanceof InfixExpression test
            && (type == Token.EQ || type == Token.NE || type == Token.SHEQ || type == Token.SHNE)
        ? Optional.of(
            new Comparison(
                node,
                Ast.bare(test.getLeft()),
                Ast.bare(test.getRight()),
                type == Token.SHEQ || type == Token.SHNE,
                type == Token.NE || type == Token.SHNE))
        : Optional.empty();
  }

  /** The same with its sides exchanged. */
  public Comparison flipped() {
    return new Comparison(node, /* left= */ right, /* right= */ left, isStrict, isNegated);
  }

  /** Itself and its mirror image, so that a rule need look at one side only. */
  public Stream<Comparison> bothWays() {
    return Stream.of(this, flipped());
  }

  /** What follows if the sides are never equal, as the end of a sentence. */
  public String never() {
    return node instanceof SwitchCase
        ? ", so this case is never taken."
        : ", so this is " + (isNegated ? "always" : "never") + " true.";
  }
}
