package dev.oxp.workspace.scripts;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.game.Version;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
import org.mozilla.javascript.ast.ObjectLiteral;
import org.mozilla.javascript.ast.ObjectProperty;
import org.mozilla.javascript.ast.RegExpLiteral;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.Spread;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.TemplateLiteral;
import org.mozilla.javascript.ast.UnaryExpression;
import org.mozilla.javascript.ast.VariableDeclaration;
import org.mozilla.javascript.ast.VariableInitializer;
import org.mozilla.javascript.ast.XmlLiteral;

/** The JavaScript that a release of the game understands. */
public enum Dialect {
  /** ECMAScript 5 with Mozilla's extensions. */
  SPIDERMONKEY_1_8_5;

  private static final Pattern TRAILING_COMMA = Pattern.compile("\\s*,\\s*\\)");

  private static final Pattern STARRED = Pattern.compile("function\\s*\\*");
  private static final Pattern NEWER_NUMBER = Pattern.compile("(?i)^0[bo]|_");
  private static final Pattern NEWER_FLAG = Pattern.compile("[^gimy]");
  private static final Pattern ESCAPE_OR_CLASS =
      Pattern.compile("\\\\.|\\[(?:\\\\.|[^\\]\\\\])*+]");
  private static final Pattern OCTAL_ESCAPE = Pattern.compile("\\\\(?:[1-7]|0[0-7])");
  private static final Set<String> RESERVED_IF_STRICT =
      Set.of(
          "class",
          "enum",
          "export",
          "extends",
          "import",
          "super",
          "implements",
          "interface",
          "package",
          "private",
          "protected",
          "public",
          "static");

  /** Something that stops a script from compiling. */
  public record Problem(Span span, String message) {}

  /** A text's tree, if it has one, and the first reason why the game would not compile it. */
  public record Reading(Optional<AstRoot> root, Optional<Problem> problem) {}

  /** Every release that we know has the one engine. A later one that changes it starts here. */
  public static Dialect of(Version release) {
    return SPIDERMONKEY_1_8_5;
  }

  static String tooNew(String what) {
    return what + " is newer than the game's JavaScript";
  }

  /** For code that is in no file, as that of {@code eval}. */
  public Reading read(Source source) {
    ScriptParse parse = ScriptParse.of(source, source.text());
    List<Problem> problems = new ArrayList<>(parse.problem().stream().toList());
    parse
        .root()
        .ifPresent(
            root ->
                root.visit(
                    node -> {
                      lacks(node, source)
                          .ifPresent(why -> problems.add(new Problem(Ast.span(node), why)));
                      return problems.isEmpty();
                    }));
    return new Reading(parse.root(), problems.stream().findFirst());
  }

  /** Why the game would refuse a regular expression that Rhino takes. */
  public static Optional<String> newerRegExp(String source, String flags) {
    if (NEWER_FLAG.matcher(flags).find()) {
      return Optional.of(tooNew("This flag of a regular expression"));
    }
    return source.contains("(?<") && ESCAPE_OR_CLASS.matcher(source).replaceAll("x").contains("(?<")
        ? Optional.of(tooNew("A look-behind or a named group"))
        : Optional.empty();
  }

  /** Why this engine cannot compile a node that Rhino could. */
  public Optional<String> lacks(AstNode node, Script script) {
    return lacks(node, script.source());
  }

  private static Optional<String> lacks(AstNode node, Source source) {
    if (node instanceof VariableDeclaration declaration && declaration.isConst()) {
      if (redeclares(declaration)) {
        return Optional.of("A `const` cannot be declared twice");
      } else if (node.getParent() instanceof ForInLoop) {
        return Optional.of("The variable of a `for...in` loop cannot be a `const`");
      }
    }
    if (node instanceof RegExpLiteral regex) {
      return newerRegExp(regex.getValue(), Objects.toString(regex.getFlags(), ""));
    }
    String loose = onlyInLooseCode(node, source);
    if (loose != null && isStrict(node)) {
      return Optional.of("Under \"use strict\", " + loose);
    }

    if (node instanceof FunctionNode function
        && function.getFunctionName() == null
        && (function.getFunctionType() == FunctionNode.FUNCTION_STATEMENT
            || function.getFunctionType() == FunctionNode.FUNCTION_EXPRESSION_STATEMENT)) {
      return Optional.of("A function that stands on its own needs a name");
    }
    return Optional.ofNullable(newerSyntax(node, source)).map(Dialect::tooNew);
  }

  private static boolean isStrict(AstNode node) {
    ScriptNode owner = Ast.owner(node);
    return owner.isInStrictMode() || (!(owner instanceof AstRoot) && isStrict(owner));
  }

  private static @Nullable String onlyInLooseCode(AstNode node, Source source) {
    if (node instanceof FunctionNode inner
        && inner.getFunctionName() != null
        && isInABlock(inner)) {
      return "a function cannot be declared inside a block";
    } else if (node.getType() == Token.DELPROP
        && ((UnaryExpression) node).getOperand() instanceof Name) {
      return "`delete` cannot take a bare name";
    } else if (node instanceof ObjectLiteral literal && !Ast.isPattern(literal)) {
      Set<String> keys = new HashSet<>();
      for (AstNode element : literal.getElements()) {
        if (element instanceof ObjectProperty property
            && !property.isMethod()
            && !Ast.keyOf(property).isEmpty()
            && !keys.add(Ast.keyOf(property))) {
          return "an object cannot have the key `" + Ast.keyOf(property) + "` twice";
        }
      }
    } else if (node instanceof StringLiteral) {
      String text = source.text(Ast.span(node));
      return text.indexOf('\\') >= 0 && OCTAL_ESCAPE.matcher(text.replace("\\\\", "  ")).find()
          ? "a string cannot have an octal escape"
          : null;
    } else if (node instanceof Name name
        && RESERVED_IF_STRICT.contains(name.getIdentifier())
        && (node.getParent() instanceof VariableInitializer
            || node.getParent() instanceof FunctionNode)) {
      return "`" + name.getIdentifier() + "` is a reserved word";
    }
    return null;
  }

  private static boolean isInABlock(FunctionNode function) {
    AstNode parent = function.getParent();
    return function.getFunctionType() != FunctionNode.FUNCTION_EXPRESSION
        && !(parent instanceof AstRoot)
        && !(parent.getParent() instanceof FunctionNode outer && outer.getBody().equals(parent));
  }

  /** A `const` lasts for its whole function, whatever block it stands in. */
  private static boolean redeclares(VariableDeclaration declaration) {
    ScriptNode owner = Ast.owner(declaration);
    List<AstNode> others =
        new ArrayList<>(owner instanceof FunctionNode function ? function.getParams() : List.of());
    owner.visit(
        node -> {
          if (node instanceof VariableDeclaration other
              && !other.isLet()
              && (other.isVar()
                  || other.getAbsolutePosition() < declaration.getAbsolutePosition())) {
            other.getVariables().forEach(declared -> others.add(declared.getTarget()));
          }
          return node.equals(owner)
              || !(node instanceof FunctionNode || node instanceof VariableDeclaration);
        });
    return declaration.getVariables().stream()
        .anyMatch(
            declared ->
                declared.getTarget() instanceof Name name
                    && others.stream()
                        .anyMatch(
                            other ->
                                other instanceof Name same
                                    && same.getIdentifier().equals(name.getIdentifier())));
  }

  private static @Nullable String newerSyntax(AstNode node, Source source) {
    if (node instanceof FunctionNode function) {
      if (function.getFunctionType() == FunctionNode.ARROW_FUNCTION) {
        return "An arrow function";
      }
      if (STARRED
          .matcher(source.text())
          .region(node.getAbsolutePosition(), source.text().length())
          .lookingAt()) {
        return "`function*`";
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
    } else if (node instanceof NumberLiteral && node.getLength() > 2) {
      return NEWER_NUMBER.matcher(source.text(Ast.span(node))).find()
          ? "This way of writing a number"
          : null;

    } else if (node instanceof CatchClause clause) {
      return clause.getVarName() == null ? "`catch` without a name" : null;
    } else if (node instanceof ForInLoop loop) {
      return loop.isForOf() ? "`for...of`" : null;
    } else if (node instanceof FunctionCall call && !call.getArguments().isEmpty()) {
      int afterLast = Ast.span(call.getArguments().get(call.getArguments().size() - 1)).end();
      boolean trails =
          !source.text().startsWith(")", afterLast)
              && TRAILING_COMMA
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
