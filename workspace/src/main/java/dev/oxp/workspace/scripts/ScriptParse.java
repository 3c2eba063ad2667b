package dev.oxp.workspace.scripts;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.scripts.Dialect.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.AstRoot;
import org.mozilla.javascript.ast.ErrorCollector;
import org.mozilla.javascript.ast.Name;
import org.mozilla.javascript.ast.ParseProblem;

/**
 * Rhino's reading of a script, which takes more than the game does; see {@link Dialect#lacks}.
 *
 * @param problem the first syntax error; a script that has one has no tree
 */
record ScriptParse(Optional<AstRoot> root, Optional<Problem> problem) {
  /** Of a script that nests too deep to follow. */
  static final ScriptParse NONE = new ScriptParse(Optional.empty(), Optional.empty());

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

  /**
   * Rhino's complaints about patterns that the game had before the standard did: in a {@code
   * catch}, and {@code ({a} = b)}.
   */
  private static final Pattern EARLY_PATTERNS =
      Pattern.compile("Destructuring in catch|invalid object initializer");

  /** Rhino's complaints about what the game takes. It scopes declarations in its own way. */
  private static final Pattern OVERRULED = Pattern.compile("redeclaration");

  /**
   * Words that the game takes and Rhino does not, each with a stand-in of the same length: {@code
   * for each} in a generator expression, and {@code const} in a counting loop.
   */
  private static final Map<Pattern, String> STAND_INS =
      ImmutableMap.of(
          Pattern.compile("(\\bfor\\s+)each(?=\\s*\\()"), "$1    ",
          Pattern.compile("(\\bfor\\s*\\(\\s*)const(?=\\s+[\\w$]+\\s*=)"), "$1var  ");

  /** How far from an error such a word is looked for; the whole text takes as long as a parse. */
  private static final int NEAR = 2000;

  /** Ends the parse at the first error: while it recovers, Rhino may fail its own assertions. */
  private static final class FirstError extends ErrorCollector {
    @Override
    public void error(String message, String file, int offset, int length) {
      if (!OVERRULED.matcher(message).find()) {
        super.error(message, file, offset, length);
        throw new IllegalArgumentException(message);
      }
    }

    Optional<ParseProblem> found() {
      return getErrors().stream().filter(e -> e.getType() == ParseProblem.Type.Error).findFirst();
    }
  }

  /** The text may differ from the source's, but has everything in the same place. */
  static ScriptParse of(Source source, String text) {
    return of(source, text, Context.VERSION_1_8);
  }

  private static ScriptParse of(Source source, String text, int language) {
    CompilerEnvirons settings = new CompilerEnvirons();
    settings.setLanguageVersion(language);
    settings.setReservedKeywordAsIdentifier(true);
    settings.setRecoverFromErrors(true);
    // In any other mode, Rhino prints a stack trace to standard error where it misses a name.
    settings.setIdeMode(true);
    FirstError errors = new FirstError();
    Parser parser = new Parser(settings, errors);
    try {
      AstRoot root = parser.parse(text, "script", 1);
      // In this mode it stops without a word when it runs out of stack.
      return parser.eof() ? whole(root, source) : NONE;
    } catch (RuntimeException stopped) {
      return errors.found().map(error -> refused(error, source, text, language)).orElse(NONE);
    }
  }

  private static ScriptParse whole(AstRoot root, Source source) {
    List<AstNode> nameless = new ArrayList<>();
    root.visit(
        node -> {
          if (node instanceof Name name && name.getIdentifier().isEmpty()) {
            nameless.add(node.getParent());
          }
          return nameless.isEmpty();
        });
    if (nameless.isEmpty()) {
      return new ScriptParse(Optional.of(root), Optional.empty());
    }
    Span span = Ast.span(nameless.get(0));
    return failed(describe("a name is missing", span.start(), span.end() - span.start(), source));
  }

  private static ScriptParse refused(ParseProblem error, Source source, String text, int language) {
    if (EARLY_PATTERNS.matcher(error.getMessage()).lookingAt() && language != Context.VERSION_ES6) {

      return of(source, text, Context.VERSION_ES6);
    }
    int at = Math.max(0, Math.min(error.getFileOffset(), text.length()));
    String near = text.substring(Math.max(0, at - NEAR), Math.min(text.length(), at + NEAR));
    String plainer = text;
    for (Map.Entry<Pattern, String> standIn : STAND_INS.entrySet()) {
      if (standIn.getKey().matcher(near).find()) {
        plainer = standIn.getKey().matcher(plainer).replaceAll(standIn.getValue());
      }
    }
    return plainer.equals(text)
        ? failed(describe(error.getMessage(), error.getFileOffset(), error.getLength(), source))
        : of(source, plainer, language);
  }

  private static ScriptParse failed(Problem problem) {
    return new ScriptParse(Optional.empty(), Optional.of(problem));
  }

  private static Problem describe(String complaint, int offset, int length, Source source) {
    int start = Math.max(0, Math.min(offset, source.text().length()));
    Span span = new Span(start, Math.min(start + Math.max(1, length), source.lineEnd(start)));
    String line =
        source
            .text(new Span(source.lineStart(start), source.lineEnd(start)))
            .replaceAll("\"[^\"]*\"|'[^']*'|//.*", "");
    return new Problem(
        span,
        NEWER_LINES.entrySet().stream()
            .filter(newer -> newer.getKey().matcher(line).find())
            .map(newer -> Dialect.tooNew(newer.getValue()))
            .findFirst()
            .orElse(
                "This is not valid JavaScript ("
                    + CharMatcher.is('.').trimTrailingFrom(complaint)
                    + ")"));
  }
}
