package dev.oxp.workspace.scripts;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mozilla.javascript.ast.AstRoot;

/**
 * Gets a tree from a script with syntax errors, by blanking each broken statement and parsing
 * again. Rhino's own recovery makes up nodes, and may fail its assertions.
 */
final class SyntaxRecovery {
  /** In characters parsed, so that a large script gets fewer tries than a small one. */
  private static final int BUDGET = 3_000_000;

  private static final int MOST_TRIES = 60;
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "//[^\\n"
              + "\\r"
              + "]*+|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n"
              + "]++|\\\\.)*+\"|'(?:[^'\\\\\\n"
              + "]++|\\\\.)*+'");

  /**
   * A script's tree.
   *
   * @param root empty if no blanking helped
   * @param lost the text that is not in the tree
   */
  record Result(Optional<AstRoot> root, List<Dialect.Problem> problems, List<Span> lost) {}

  private final Source source;
  private final List<Dialect.Problem> problems = new ArrayList<>();
  private final List<Span> lost = new ArrayList<>();
  private String text;
  private String code = "";
  private int tries;

  private SyntaxRecovery(Source source) {
    this.source = source;
    text = source.text();
    tries = Math.min(MOST_TRIES, BUDGET / (text.length() + 1));
  }

  static Result parse(Source source) {
    return new SyntaxRecovery(source).run();
  }

  private Result run() {
    ScriptParse parse = ScriptParse.of(source, text);
    int quietUntil = -1;
    while (parse.problem().isPresent()) {
      Dialect.Problem problem = parse.problem().get();
      int at = problem.span().start();
      // The same complaint over and over is one mistake, such as a file saved as rich text.
      if (at > quietUntil
          && problems.stream()
              .noneMatch(
                  earlier ->
                      earlier.message().equals(problem.message())
                          && earlier.message().contains("illegal character"))) {
        problems.add(problem);
      }
      code = NOT_CODE.matcher(text).replaceAll(found -> blank(found.group()));
      List<Span> suspects = suspects(at);
      Optional<ScriptParse> next = retry(suspects, at);
      if (next.isEmpty()) {
        return new Result(Optional.empty(), problems.subList(0, 1), List.of());
      }
      // A later error in the same top-level statement may only follow from our blanking.
      Span blanked = lost.get(lost.size() - 1);
      boolean isClean =
          balance(blanked, "{", "}") == 0
              && balance(blanked, "([", ")]") == balance(new Span(0, code.length()), "([", ")]");
      quietUntil = isClean ? Math.max(quietUntil, topLevel(at).end()) : text.length();
      parse = next.get();
    }
    return new Result(parse.root(), problems, lost);
  }

  /** The first blanking after which all parses, or else the first that gets past the error. */
  private Optional<ScriptParse> retry(List<Span> suspects, int error) {
    Span chosen = null;
    ScriptParse best = null;
    int beyond = topLevel(error).end();
    for (Span suspect : suspects) {
      if (tries-- <= 0) {
        break;
      }
      ScriptParse parse = ScriptParse.of(source, without(suspect));
      int reached =
          parse.root().isPresent()
              ? Integer.MAX_VALUE
              : parse.problem().map(problem -> problem.span().start()).orElse(-1);
      if (reached > beyond || (best == null && reached > Math.max(error, suspect.end()))) {
        chosen = suspect;
        best = parse;
      }
      if (reached > beyond) {
        break;
      }
    }
    if (chosen != null) {
      lost.add(chosen);
      text = without(chosen);
    }
    return Optional.ofNullable(best);
  }

  /** From the smallest: the statement, its line, the line before, and the blocks around them. */
  private List<Span> suspects(int error) {
    int surplus = balance(new Span(0, code.length()), "{", "}");
    Span line = line(error);
    Span before = line(lastCodeBefore(line.start()));
    Set<Span> spans = new LinkedHashSet<>(List.of(statement(error), line, before));
    for (Span block = block(line); spans.add(block) || block.equals(line); ) {
      Span outer = enclosing(block);
      if (outer.equals(block)) {
        break;
      }
      block = outer;
    }
    if (surplus != 0) {
      // The parser notices a missing brace far from where it is.
      for (int at = 0; at < code.length(); ) {
        Span statement = block(line(at));
        if (balance(statement, "{", "}") != 0) {
          spans.add(statement);
        }
        at = statement.end() + 1;
      }
    }
    return spans.stream()
        .filter(span -> !text.substring(span.start(), span.end()).isBlank())
        .filter(span -> List.of(0, surplus).contains(balance(span, "{", "}")))
        .toList();
  }

  private Span statement(int at) {
    Span line = line(at);
    int start = Math.min(at, line.end());
    while (start > line.start() && ";{}".indexOf(code.charAt(start - 1)) < 0) {
      start--;
    }
    int end = Math.min(at, line.end());
    while (end < line.end() && ";{}".indexOf(code.charAt(end)) < 0) {
      end++;
    }
    return new Span(start, end);
  }

  private Span line(int at) {
    return new Span(source.lineStart(at), source.lineEnd(at));
  }

  /** A line with those indented under it, and any that carry it on or close it. */
  private Span block(Span first) {
    int depth = indent(first);
    int end = first.end();
    for (int at = nextCode(end); at < code.length(); at = nextCode(end)) {
      Span line = line(at);
      boolean carriesOn = "{})]".indexOf(code.charAt(at)) >= 0 || code.startsWith("else", at);
      if (indent(line) < depth || (indent(line) == depth && !carriesOn)) {
        break;
      }
      end = line.end();
    }
    return new Span(first.start(), end);
  }

  /** The block that one is in; itself at the top level. */
  private Span enclosing(Span inner) {
    int depth = indent(inner) + (startsWithBracket(inner) ? 1 : 0);
    for (Span line = line(inner.start()); line.start() > 0; ) {
      line = line(lastCodeBefore(line.start()));
      if (indent(line) < depth && !startsWithBracket(line)) {
        Span outer = block(line);
        return new Span(outer.start(), Math.max(outer.end(), inner.end()));
      }
    }
    return inner;
  }

  private Span topLevel(int at) {
    Span block = block(line(at));
    for (Span outer = enclosing(block); !outer.equals(block); outer = enclosing(block)) {
      block = outer;
    }
    return block;
  }

  private boolean startsWithBracket(Span line) {
    int at = nextCode(line.start());
    return at < code.length() && "{})]".indexOf(code.charAt(at)) >= 0;
  }

  private int indent(Span line) {
    return Math.min(nextCode(line.start()), line.end()) - line.start();
  }

  private int nextCode(int from) {
    int at = CharMatcher.whitespace().negate().indexIn(code, from);
    return at < 0 ? code.length() : at;
  }

  private int lastCodeBefore(int offset) {
    int at = offset - 1;
    while (at > 0 && Character.isWhitespace(code.charAt(at))) {
      at--;
    }
    return Math.max(0, at);
  }

  private int balance(Span span, String opening, String closing) {
    String part = code.substring(span.start(), span.end());
    return CharMatcher.anyOf(opening).countIn(part) - CharMatcher.anyOf(closing).countIn(part);
  }

  private String without(Span span) {
    return text.substring(0, span.start())
        + blank(text.substring(span.start(), span.end()))
        + text.substring(span.end());
  }

  private static String blank(String part) {
    return CharMatcher.noneOf("\r\n").replaceFrom(part, ' ');
  }
}
