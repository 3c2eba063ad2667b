package dev.oxp.workspace.scripts;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.game.Version;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.ArrayComprehension;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.BigIntLiteral;
import org.mozilla.javascript.ast.CatchClause;
import org.mozilla.javascript.ast.ComputedPropertyKey;
import org.mozilla.javascript.ast.ErrorCollector;
import org.mozilla.javascript.ast.ForInLoop;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.FunctionNode;
import org.mozilla.javascript.ast.GeneratorExpression;
import org.mozilla.javascript.ast.LetNode;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.NumberLiteral;
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.ParseProblem;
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

  /**
   * Syntax that Rhino refuses too, known by how its line looks, since Rhino's message would not
   * say.
   */
  private static final Map<Pattern, String> NEWER_LINES =
      ImmutableMap.of(
          Pattern.compile("\\bclass\\s+[\\w$]+|=\\s*class\\b"), "A class",
          Pattern.compile("\\bfor\\s*\\([^;)]*\\sof\\s"), "`for...of`",
          Pattern.compile("\\basync\\s+(function|\\()|\\bawait\\s+\\w"), "`async` or `await`",
          Pattern.compile("[(\\[{,]\\s*\\.\\.\\.[\\w$\\[]"), "Spread or rest syntax",
          Pattern.compile("\\bfunction\\s*\\*"), "`function*`",
          Pattern.compile("^\\s*(import|export)\\s"), "`import` or `export`",
          Pattern.compile("[\\w$)\\]]\\?\\.[A-Za-z_$(\\[]|\\?\\?"), "`?.` or `??`",
          Pattern.compile("\\bfunction[\\w$\\s]*\\([^)]*=[^)]*\\)"), "A default parameter",
          Pattern.compile("\\bcatch\\s*\\{"), "`catch` without a name",
          Pattern.compile("[\\w)]\\s*\\*\\*\\s*[\\w(]"), "`**`");

  /** The same, by Rhino's message. */
  private static final Map<String, String> NEWER_MESSAGES =
      Map.of("invalid object initializer", "A property without a value");

  private static final Pattern TRAILING_COMMA = Pattern.compile("\\s*,\\s*\\)");

  /** A stray {@code ::} after a member fails one of Rhino's own assertions, and is not reported. */
  private static final Pattern TRIPPED = Pattern.compile("FAILED ASSERTION.*tokenBeg=(\\d+)");

  /** Something that stops a script from compiling. */
  public record Problem(Span span, String message) {}

  record Parse(Optional<AstRoot> root, Optional<Problem> problem) {}

  /** Every release that we know has the one engine. A later one that changes it starts here. */
  public static Dialect of(Version release) {
    return SPIDERMONKEY_1_8_5;
  }

  /** The tree is Rhino's reading, which takes more than the game does; see {@link #lacks}. */
  static Parse parse(Source source) {
    return parse(source, false);
  }

  /**
   * Only a lenient parse hands over the tree after a complaint that we overrule. It is the second
   * choice, since it also hides that it ran out of stack.
   */
  private static Parse parse(Source source, boolean lenient) {
    CompilerEnvirons settings = new CompilerEnvirons();
    settings.setLanguageVersion(Context.VERSION_1_8);
    settings.setReservedKeywordAsIdentifier(true);
    settings.setIdeMode(lenient);
    settings.setRecoverFromErrors(true);
    ErrorCollector errors = new ErrorCollector();
    Optional<AstRoot> root;
    try {
      root = Optional.of(new Parser(settings, errors).parse(source.text(), "script", 1));
    } catch (RuntimeException gaveUp) {
      // Rhino ends a parse with errors by throwing; the collector has them.
      root = Optional.empty();
      Matcher tripped = TRIPPED.matcher(String.valueOf(gaveUp.getMessage()));
      if (tripped.find()) {
        int at = Integer.parseInt(tripped.group(1));
        int colons = source.text().lastIndexOf("::", at);
        if (colons >= 0 && source.onOneLine(colons, Math.min(at, source.text().length()))) {
          errors.error("unexpected ::", "script", colons, 2);
        }
      }
    }
    Optional<Problem> problem =
        errors.getErrors().stream()
            .filter(error -> error.getType() == ParseProblem.Type.Error && !isLegalInTheGame(error))
            .findFirst()
            .map(error -> describe(error, source));
    if (!lenient
        && problem.isEmpty()
        && errors.getErrors().stream().anyMatch(Dialect::isLegalInTheGame)) {
      return parse(source, true);
    }
    return new Parse(root.filter(unused -> problem.isEmpty()), problem);
  }

  /** Rhino scopes declarations in its own way, and refuses some that the game takes. */
  private static boolean isLegalInTheGame(ParseProblem error) {
    return error.getMessage().contains("redeclaration");
  }

  private static Problem describe(ParseProblem error, Source source) {
    int length = source.text().length();
    int start = Math.max(0, Math.min(error.getFileOffset(), length));
    Span span =
        new Span(start, Math.min(start + Math.max(1, error.getLength()), source.lineEnd(start)));
    String line =
        source
            .text(new Span(source.lineStart(start), source.lineEnd(start)))
            .replaceAll("\"[^\"]*\"|'[^']*'|//.*", "");
    return new Problem(
        span,
        NEWER_LINES.entrySet().stream()
            .filter(newer -> newer.getKey().matcher(line).find())
            .map(newer -> tooNew(newer.getValue()))
            .findFirst()
            .or(
                () ->
                    Optional.ofNullable(NEWER_MESSAGES.get(error.getMessage()))
                        .map(Dialect::tooNew))
            .orElse(
                "This is not valid JavaScript ("
                    + CharMatcher.is('.').trimTrailingFrom(error.getMessage())
                    + ")"));
  }

  private static String tooNew(String what) {
    return what + " is newer than the game's JavaScript";
  }

  /** Why this engine cannot compile a node that Rhino could. */
  public Optional<String> lacks(AstNode node, Script script) {
    if (node instanceof VariableDeclaration declaration && redeclares(declaration)) {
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

  private static boolean redeclares(VariableDeclaration declaration) {
    if (!declaration.isConst()) {
      return false;
    }
    Set<String> names =
        declaration.getVariables().stream().map(v -> v.getTarget().toSource()).collect(toSet());
    for (Node sibling : declaration.getParent()) {
      if (sibling.equals(declaration)) {
        break;
      }
      if (sibling instanceof VariableDeclaration earlier
          && earlier.getVariables().stream()
              .anyMatch(v -> names.contains(v.getTarget().toSource()))) {
        return !earlier.isLet();
      }
    }
    return false;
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
      boolean isPattern =
          property.getParent() instanceof ObjectLiteral literal && literal.isDestructuring();
      boolean isShorthand =
          Ast.span(property.getKey()).equals(Ast.span(property.getValue())) && !isPattern;
      return property.isNormalMethod()
          ? "A method without `function`"
          : isShorthand ? "A property without a value" : null;
    } else if (node instanceof NumberLiteral) {
      return source.text(Ast.span(node)).matches("(?i)0[bo].*|.*_.*")
          ? "This way of writing a number"
          : null;
    } else if (node instanceof RegExpLiteral regex) {
      return Objects.toString(regex.getFlags(), "").matches("[gimy]*")
          ? null
          : "This flag of a regular expression";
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
