package dev.oxp.workspace.scripts;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.game.Version;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayComprehension;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.BigIntLiteral;
import org.mozilla.javascript.ast.CatchClause;
import org.mozilla.javascript.ast.ComputedPropertyKey;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.GeneratorExpression;
import org.mozilla.javascript.ast.LetNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.RegExpLiteral;
import org.mozilla.javascript.ast.Spread;
import org.mozilla.javascript.ast.TemplateLiteral;
import org.mozilla.javascript.ast.UnaryExpression;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.XmlLiteral;

/** The JavaScript that a release of the game understands. */
public enum Dialect {
  /** ECMAScript 5 with Mozilla's extensions. */
  SPIDERMONKEY_1_8_5;

  private static final Pattern TRAILING_COMMA = Pattern.compile("\\s*,\\s*\\)");

  private static final Pattern NEWER_NUMBER = Pattern.compile("(?i)^0[bo]|_");
  private static final Pattern NEWER_FLAG = Pattern.compile("[^gimy]");

  /** Something that stops a script from compiling. */
  public record Problem(Span span, String message) {}

  /** Every release that we know has the one engine. A later one that changes it starts here. */
  public static Dialect of(Version release) {
    return SPIDERMONKEY_1_8_5;
  }

  static String tooNew(String what) {
    return what + " is newer than the game's JavaScript";
  }

  /** Why this engine cannot compile a node that Rhino could. */
  public Optional<String> lacks(AstNode node, Script script) {
    if (node instanceof VariableDeclaration declaration && redeclares(declaration, script)) {
      return Optional.of("A `const` cannot be declared twice");
    }
    if (node instanceof FunctionNode inner
        && inner.getFunctionName() != null
        && isInABlock(inner)
        && script.isStrict(node)) {
      return Optional.of("Under \"use strict\", a function cannot be declared inside a block");
    }
    if (node.getType() == Token.DELPROP
        && ((UnaryExpression) node).getOperand() instanceof Name
        && script.isStrict(node)) {
      return Optional.of("Under \"use strict\", `delete` cannot take a bare name");
    }
    if (node instanceof FunctionNode function
        && function.getFunctionName() == null
        && (function.getFunctionType() == FunctionNode.FUNCTION_STATEMENT
            || function.getFunctionType() == FunctionNode.FUNCTION_EXPRESSION_STATEMENT)) {
      return Optional.of("A function that stands on its own needs a name");
    }
    return Optional.ofNullable(newerSyntax(node, script.source())).map(Dialect::tooNew);
  }

  private static boolean isInABlock(FunctionNode function) {
    AstNode parent = function.getParent();
    return function.getFunctionType() != FunctionNode.FUNCTION_EXPRESSION
        && !(parent instanceof AstRoot)
        && !(parent.getParent() instanceof FunctionNode outer && outer.getBody().equals(parent));
  }

  private static boolean redeclares(VariableDeclaration declaration, Script script) {
    return declaration.isConst()
        && declaration.getVariables().stream()
            .flatMap(declared -> script.scopes().variable(declared.getTarget()).stream())
            .flatMap(variable -> variable.declarations().stream())
            .anyMatch(
                name ->
                    name.getParent().getParent() instanceof VariableDeclaration other
                        && !other.isLet()
                        && other.getParent().equals(declaration.getParent())
                        && other.getPosition() < declaration.getPosition());
  }

  private static @Nullable String newerSyntax(AstNode node, Source source) {
    if (node instanceof FunctionNode function) {
      if (function.getFunctionType() == FunctionNode.ARROW_FUNCTION) {
        return "An arrow function";
      }
      return function.hasRestParameter()
          ? "A rest parameter"
          : function.getDefaultParams() != null ? "A default parameter" : null;
    } else if (node instanceof ObjectProperty property) {
      boolean isShorthand =
          Ast.span(property.getKey()).equals(Ast.span(property.getValue()))
              && !Ast.isPattern(property.getParent());
      return property.isNormalMethod()
          ? "A method without `function`"
          : isShorthand ? "A property without a value" : null;
    } else if (node instanceof NumberLiteral) {
      return NEWER_NUMBER.matcher(source.text(Ast.span(node))).find()
          ? "This way of writing a number"
          : null;
    } else if (node instanceof RegExpLiteral regex) {
      return NEWER_FLAG.matcher(Objects.toString(regex.getFlags(), "")).find()
          ? "This flag of a regular expression"
          : null;
    } else if (node instanceof CatchClause clause) {
      return clause.getVarName() == null ? "`catch` without a name" : null;
    } else if (node instanceof ForInLoop loop) {
      return loop.isForOf() ? "`for...of`" : null;
    } else if (node instanceof FunctionCall call && !call.getArguments().isEmpty()) {
      int afterLast = Ast.span(call.getArguments().get(call.getArguments().size() - 1)).end();
      boolean trails =
          TRAILING_COMMA
              .matcher(source.text())
              .region(Math.min(afterLast, source.text().length()), source.text().length())
              .lookingAt();
      return trails ? "A comma after the last argument" : null;
    } else if (node instanceof TemplateLiteral) {
      return "A template string";
    } else if (node instanceof ComputedPropertyKey
        || node instanceof Spread
        || node instanceof BigIntLiteral) {
      return node instanceof Spread
          ? "Spread syntax"
          : node instanceof BigIntLiteral ? "A BigInt" : "A computed key";
    }
    return switch (node.getType()) {
      case Token.EXP, Token.ASSIGN_EXP -> "`**`";
      case Token.QUESTION_DOT, Token.NULLISH_COALESCING, Token.ASSIGN_NULLISH -> "`?.` or `??`";
      case Token.ASSIGN_LOGICAL_AND, Token.ASSIGN_LOGICAL_OR -> "`&&=` or `||=`";
      default -> null;
    };
  }

  /** What to write for syntax that this engine has and no other does. */
  public Optional<String> peculiarity(AstNode node) {
    if (node instanceof ArrayComprehension || node instanceof GeneratorExpression) {
      return Optional.of("An array comprehension or generator expression; use `map` and `filter`");
    } else if (node instanceof ForInLoop loop
        && loop.isForEach()
        && loop.getClass() == ForInLoop.class) {
      return Optional.of("`for each`; use a plain `for` loop or `forEach`");
    } else if (node instanceof FunctionNode function
        && function.isExpressionClosure()
        && function.getFunctionType() != FunctionNode.ARROW_FUNCTION) {
      return Optional.of("A function without braces; write `{ return ...; }`");
    } else if (node instanceof LetNode) {
      return Optional.of("`let (...)`; declare the variables inside a block");
    } else if (node instanceof CatchClause clause && clause.getCatchCondition() != null) {
      return Optional.of("`catch (e if ...)`; test inside the block");
    }
    return node instanceof XmlLiteral
        ? Optional.of("An XML literal; use a string")
        : Optional.empty();
  }
}
