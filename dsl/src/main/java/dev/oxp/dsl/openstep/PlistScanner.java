package dev.oxp.dsl.openstep;

import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts text into tokens. It reports what is wrong with comments and characters, and goes on. */
public final class PlistScanner {
  private static final Pattern FOREIGN_COMMENT = Pattern.compile("#|--|\\\\\\\\|/ |<!--");

  private static final int LONG_LINE = 200;

  private final Source source;
  private final String text;
  private final Faults faults;
  private final StringEnds strings;
  private final List<PlistToken> tokens = new ArrayList<>();
  private final List<Integer> invisible = new ArrayList<>();
  private int at;
  private int depth;
  private int openSquares;

  /** The start of the last block comment that had another's opening inside it, or -1. */
  private int nesting = -1;

  private boolean reportedCarriageReturns;

  private PlistScanner(Source source, Faults faults) {
    this.source = source;
    this.text = source.text();
    this.faults = faults;
    this.strings = new StringEnds(source, faults, tokens);
  }

  /**
   * Scans a file. Of a block that an earlier version had too, it gives only the two braces.
   *
   * @param skipped gets each such block, by its offset in this text
   */
  static List<PlistToken> scan(
      Source source,
      Faults faults,
      ParsedBlocks earlier,
      Map<Integer, ParsedBlocks.Block> skipped) {
    PlistScanner scanner = new PlistScanner(source, faults);
    while (scanner.at < scanner.text.length()) {
      boolean opens = scanner.text.charAt(scanner.at) == '{';
      scanner.next();
      if (opens && scanner.depth == 2) {
        scanner.skipKnown(earlier, skipped);
      }
    }
    scanner.reportInvisible();
    return scanner.tokens;
  }

  private void skipKnown(ParsedBlocks earlier, Map<Integer, ParsedBlocks.Block> skipped) {
    int count = tokens.size();
    if (count < 3 || !tokens.get(count - 2).is(Type.EQUALS)) {
      return;
    }
    int start = at - 1;
    earlier
        .find(tokens.get(count - 3).value(), text, start)
        .filter(block -> !isQuoteAhead(start + block.dictionary().getLength()))
        .ifPresent(
            block -> {
              skipped.put(start, block);
              at = start + block.dictionary().getLength() - 1;
            });
  }

  /** A quote that was never opened takes in the tokens before it on its line. */
  private boolean isQuoteAhead(int from) {
    for (int i = from; i < text.length() && !Source.isLineBreak(text.charAt(i)); i++) {
      if (text.charAt(i) == '"' || i - from > LONG_LINE) {
        return true;
      }
    }
    return false;
  }

  /** The tokens for an editor, with the comments. A string that is still open is not repaired. */
  public static List<SyntaxToken> scanAsTyped(String text) {
    return scanAsTyped(text, new Span(0, text.length()));
  }

  /**
   * The same, but an inner dictionary that does not touch the span may come as its braces alone.
   */
  public static List<SyntaxToken> scanAsTyped(String text, Span wanted) {
    PlistScanner scanner = new PlistScanner(new Source(text), new Faults());
    List<Span> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start = scanner.at) {
      if (text.charAt(start) == '"') {
        scanner.add(scanner.stringAsTyped());
      } else {
        scanner.next();
      }
      pieces.add(new Span(start, scanner.at));
      if (text.charAt(start) == '{' && scanner.depth > 1 && !wanted.touches(start)) {
        int limit = start < wanted.start() ? wanted.start() : text.length();
        scanner.at = PlistCharacters.closingBrace(text, start, limit).orElse(scanner.at);
      }
    }
    return SyntaxToken.classify(text, pieces, "=()");
  }

  /** A quote that was just typed must not pair with one that opens a string on a later line. */
  private PlistToken stringAsTyped() {
    int end = PlistCharacters.nextQuote(text, at + 1, text.length()) + 1;
    boolean ends = end > 0 && (source.onOneLine(at, end) || PlistCharacters.mayEndAt(text, end));
    return PlistToken.mark(Type.STRING, at, ends ? end : source.lineEnd(at));
  }

  private void next() {
    char c = text.charAt(at);
    switch (c) {
      case '{' -> mark(Type.OPEN_BRACE);
      case '}' -> mark(Type.CLOSE_BRACE);
      case '(' -> mark(Type.OPEN_PAREN);
      case ')' -> mark(Type.CLOSE_PAREN);
      case '=' -> mark(Type.EQUALS);
      case ';' -> mark(Type.SEMICOLON);
      case ',' -> mark(Type.COMMA);
      case '"' -> add(strings.string(at));
      default -> {
        if (PlistCharacters.isSpace(c)) {
          at++;
        } else if (PlistCharacters.isInvisible(c)) {
          invisible.add(at++);
        } else if (text.startsWith("//", at)) {
          lineComment();
        } else if (text.startsWith("/*", at)) {
          blockComment();
        } else if (!literal() && !squareBracket()) {
          strings.wronglyQuoted(at).ifPresentOrElse(this::add, this::word);
        }
      }
    }
  }

  private void mark(Type type) {
    depth += type.opens() ? 1 : type.closes() ? -1 : 0;
    add(PlistToken.mark(type, at, at + 1));
  }

  private void add(PlistToken token) {
    tokens.add(token);
    at = token.end();
  }

  /** After the outermost value, the game lets a comment run off the end of the file. */
  private boolean isComplete() {
    return depth <= 0 && !tokens.isEmpty();
  }

  private void lineComment() {
    int feed = text.indexOf('\n', at);
    int end = source.lineEnd(at);
    if (feed >= 0 || isComplete() || text.substring(end).isBlank()) {
      at = feed < 0 ? text.length() : feed;
      return;
    }
    if (!reportedCarriageReturns) {
      faults.error(
          Kind.INVALID_COMMENT,
          new Span(at, end),
          "This file's lines end in CR alone, which does not end a `//` comment, so the game"
              + " rejects the whole file. Save it with LF or CRLF line ends.");
    }
    reportedCarriageReturns = true;
    at = end;
  }

  private void blockComment() {
    int end = text.indexOf("*/", at + 2);
    if (end >= 0) {
      if (text.substring(at + 2, end).contains("/*")) {
        nesting = at;
      }
      at = end + 2;
    } else if (isComplete()) {
      at = text.length();
    } else {
      faults.error(
          Kind.INVALID_COMMENT,
          new Span(at, at + 2),
          "This comment is never closed, so the game rejects the whole file. End it with `*/`.");
      faults.shadow(new Span(at, text.length()));
      at = source.lineEnd(at);
    }
  }

  private boolean literal() {
    if (text.charAt(at) != '<' || text.startsWith("<!--", at)) {
      return false;
    }
    int end = text.indexOf('>', at) + 1;
    if (end == 0) {
      return false;
    }
    String spelling = text.substring(at, end);
    boolean valid = Literals.bracketed(spelling).isPresent();
    if (!valid && !source.onOneLine(at, end)) {
      return false;
    }
    if (!valid) {
      faults.error(
          Kind.INVALID_LITERAL,
          new Span(at, end),
          Wording.code(spelling)
              + " is neither pairs of hex digits nor a typed value such as `<*I5>`, so the game"
              + " rejects the whole file. If it is text, put it in quotes.");
    }
    add(new PlistToken(valid ? Type.LITERAL : Type.STRING, at, end, spelling, !valid));
    return true;
  }

  /** A list written as in JavaScript. {@code [name]} is more likely a description key. */
  private boolean squareBracket() {
    char c = text.charAt(at);
    if (c == ']' && openSquares > 0) {
      openSquares--;
      mark(Type.CLOSE_PAREN);
      return true;
    }
    if (c != '[' || text.substring(at, wordEnd()).indexOf(']') > 1) {
      return false;
    }
    int next = PlistCharacters.skipBlanks(text, at + 1);
    boolean placed = tokens.isEmpty() || !tokens.get(tokens.size() - 1).type().endsValue();
    if (!placed || text.indexOf(']', next) < 0) {
      return false;
    }
    faults.error(
        Kind.UNBALANCED_BRACKET,
        new Span(at, at + 1),
        "A list goes in `( )`, not `[ ]`. The game rejects the whole file.");
    openSquares++;
    mark(Type.OPEN_PAREN);
    return true;
  }

  private int wordEnd() {
    int end = at + 1;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (PlistCharacters.isSpace(c)
          || PlistCharacters.isInvisible(c)
          || "{}()=;,\"".indexOf(c) >= 0
          || (c == ']' && openSquares > 0)) {
        break;
      }
      end++;
    }
    return end;
  }

  private void word() {
    int end = wordEnd();
    String word = text.substring(at, end);
    boolean accepted = PlistCharacters.isBare(word) && PlistCharacters.mayEndAt(text, end);
    if (nesting >= 0 && word.endsWith("*/") && (!accepted || inValue())) {
      nestedComment(end);
      return;
    }
    if (!accepted && !inValue() && foreignComment()) {
      return;
    }
    int comment = commentIn(word);
    if (comment > 0) {
      reportTouchingComment(word, comment, accepted);
      end = accepted ? end : at + comment;
    }
    add(new PlistToken(Type.WORD, at, end, text.substring(at, end), comment > 0 && accepted));
  }

  private boolean inValue() {
    if (tokens.isEmpty()) {
      return false;
    }
    PlistToken last = tokens.get(tokens.size() - 1);
    return last.is(Type.EQUALS) || (last.is(Type.WORD) && source.onOneLine(last.end(), at));
  }

  private static int commentIn(String word) {
    for (int i = word.indexOf('/'); i >= 0; i = word.indexOf('/', i + 1)) {
      if (word.startsWith("/*", i) || word.startsWith("//", i)) {
        return word.contains("://") ? -1 : i;
      }
    }
    return -1;
  }

  private void reportTouchingComment(String word, int comment, boolean accepted) {
    Span span = new Span(at + comment, at + comment + 2);
    String message =
        "With no space before it, this comment is part of the word %s"
            .formatted(Wording.code(word));
    Fix fix = new Fix("Put a space before the comment", Edit.insert(span.start(), " "));
    if (accepted) {
      faults.warning(Kind.COMMENT_TOUCHES_WORD, span, message + ".", fix);
    } else {
      faults.error(
          Kind.COMMENT_TOUCHES_WORD, span, message + ", and the game rejects the whole file.", fix);
    }
  }

  private boolean foreignComment() {
    Matcher marker = FOREIGN_COMMENT.matcher(text).region(at, text.length());
    if (!marker.lookingAt()) {
      return false;
    }
    int close = marker.group().equals("<!--") ? text.indexOf("-->", at) : -1;
    Span span = new Span(at, at + marker.group().strip().length());
    String message =
        "%s does not start a comment, so the game rejects the whole file. Use `//` or `/* */`."
            .formatted(Wording.code(source.text(span)));
    if (close < 0) {
      faults.error(
          Kind.INVALID_COMMENT, span, message, new Fix("Write `//`", new Edit(span, "//")));
    } else {
      faults.error(Kind.INVALID_COMMENT, span, message);
    }
    at = close < 0 ? source.lineEnd(at) : close + 3;
    return true;
  }

  private void nestedComment(int end) {
    int start = nesting;
    tokens.removeIf(token -> token.start() > start);
    faults.retract(start);
    int inner = text.indexOf("/*", start + 2);
    faults.error(
        Kind.INVALID_COMMENT,
        new Span(inner, inner + 2),
        "Comments do not nest: the first `*/` ends both, and the game rejects the whole file."
            + " Remove this inner comment's `/*` and `*/`.");
    nesting = -1;
    at = end;
  }

  /** Invisible characters come from pasting, often by the hundred, so they share one message. */
  private void reportInvisible() {
    if (invisible.isEmpty()) {
      return;
    }
    int first = invisible.get(0);
    char c = text.charAt(first);
    String name = c == '\u00A0' ? "a non-breaking space" : "an invisible character";
    String more = invisible.size() > 1 ? " The file has " + invisible.size() + " of them." : "";
    List<Edit> edits = invisible.stream().map(i -> new Edit(new Span(i, i + 1), " ")).toList();
    faults.error(
        Kind.STRAY_TEXT,
        new Span(first, first + 1),
        "This is %s (U+%04X), so the game rejects the whole file.%s".formatted(name, (int) c, more),
        new Fix("Replace with ordinary spaces", edits));
  }
}
