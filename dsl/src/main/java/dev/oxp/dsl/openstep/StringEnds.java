package dev.oxp.dsl.openstep;

import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where a string ends. One lost quote turns the rest of a file inside out, so where the game
 * would fail, this looks for the end that the author meant.
 */
final class StringEnds {
  private static final String IMPOSTORS = "'`\u2018\u2019\u201C\u201D\u201E\u00B4\u00AB\u00BB";
  private static final Pattern KEY_THEN_EQUALS = Pattern.compile("([^\"\r\n=;]*?)[ \t]*=");
  private static final Pattern ENDS_ENTRY =
      Pattern.compile(";[ \t]*(?:[\r\n}]|$|//|/\\*|\"?[\\w-]+\"?[ \t]*=)");
  private static final Pattern ENDS_ITEM = Pattern.compile(",[ \t]*(?:[\r\n\"]|$|//|/\\*)");

  private final Source source;
  private final String text;
  private final Faults faults;
  private final List<PlistToken> before;

  /** Takes the tokens so far, since a string that lacks its opening quote replaces some of them. */
  StringEnds(Source source, Faults faults, List<PlistToken> before) {
    this.source = source;
    this.text = source.text();
    this.faults = faults;
    this.before = before;
  }

  /** Reads the string that a straight quote opens, or closes if the opening one is missing. */
  PlistToken string(int open) {
    int close = PlistCharacters.nextQuote(text, open + 1, text.length());
    if (close >= 0 && PlistCharacters.mayEndAt(text, close + 1)) {
      return intact(open, close);
    }
    return neverOpened(open)
        .or(() -> isUnclosed(open, close) ? Optional.of(unclosed(open, close)) : Optional.empty())
        .or(() -> withInnerQuotes(open, close))
        .orElseGet(() -> intact(open, close));
  }

  /** A string that starts with a curly or single quote. */
  Optional<PlistToken> wronglyQuoted(int open) {
    if (IMPOSTORS.indexOf(text.charAt(open)) < 0
        || (previous().endsValue() && before.get(before.size() - 1).end() == open)) {
      return Optional.empty();
    }
    int lineEnd = source.lineEnd(open);
    for (int close = open + 1; close < lineEnd; close++) {
      char c = text.charAt(close);
      if ((c == '"' || IMPOSTORS.indexOf(c) >= 0)
          && (close + 1 == lineEnd || PlistCharacters.mayEndAt(text, close + 1))) {
        return text.charAt(open + 1) == '"'
            ? Optional.empty()
            : Optional.of(wrongQuotes(open, close));
      }
    }
    return Optional.empty();
  }

  private PlistToken intact(int open, int close) {
    String value = Escapes.resolve(text, new Span(open + 1, close), faults);
    return new PlistToken(Type.STRING, open, close + 1, value, false);
  }

  private PlistToken wrongQuotes(int open, int close) {
    int wrong = text.charAt(open) == '"' ? close : open;
    List<Edit> edits = new ArrayList<>(List.of(new Edit(new Span(open, open + 1), "\"")));
    for (int inner = PlistCharacters.nextQuote(text, open + 1, close);
        inner >= 0;
        inner = PlistCharacters.nextQuote(text, inner + 1, close)) {
      edits.add(Edit.insert(inner, "\\"));
    }
    edits.add(new Edit(new Span(close, close + 1), "\""));
    faults.error(
        Kind.WRONG_QUOTES,
        new Span(wrong, wrong + 1),
        "The game knows only straight double quotes (`\"`), not %s, and rejects the whole file."
            .formatted(text.charAt(wrong) == '\'' ? "single quotes" : "curly quotes or accents"),
        new Fix(
            "Use straight double quotes",
            edits,
            QuoteReadings.isOneString(text.substring(open, close + 1))));
    return intact(open, close);
  }

  private Type previous() {
    return before.isEmpty() ? Type.JUNK : before.get(before.size() - 1).type();
  }

  private int quotesOnLine(int from) {
    int count = 0;
    int end = source.lineEnd(from);
    for (int i = PlistCharacters.nextQuote(text, from, end);
        i >= 0;
        i = PlistCharacters.nextQuote(text, i + 1, end)) {
      count++;
    }
    return count;
  }

  private Optional<PlistToken> neverOpened(int close) {
    if (quotesOnLine(close) % 2 == 0 || !PlistCharacters.mayEndAt(text, close + 1)) {
      return Optional.empty();
    }
    int first = -1;
    for (int i = before.size() - 1; i >= 0; i--) {
      PlistToken token = before.get(i);
      if (!source.onOneLine(token.start(), close)
          || token.is(Type.EQUALS)
          || token.is(Type.STRING)
          || token.is(Type.OPEN_BRACE)
          || (token.is(Type.SEMICOLON)
              && text.startsWith("=", PlistCharacters.skipBlanks(text, close + 1)))) {
        break;
      }
      first = token.is(Type.WORD) ? i : first;
      boolean inList = i > 0 && before.get(i - 1).is(Type.COMMA);
      if (inList && token.value().endsWith(":")) {
        break; // An AI action, in a list of others.
      }
    }
    if (first < 0) {
      return Optional.empty();
    }
    int start = before.get(first).start();
    before.subList(first, before.size()).clear();
    faults.retract(start);
    faults.error(
        Kind.UNCLOSED_STRING,
        new Span(start, close + 1),
        "This string has no opening quote, so the game rejects the whole file.",
        new Fix("Add the opening `\"`", Edit.insert(start, "\"")));
    return Optional.of(
        new PlistToken(Type.STRING, start, close + 1, text.substring(start, close), true));
  }

  /** Whether the quote that the game takes for the end is really the start of the next string. */
  private boolean isUnclosed(int open, int close) {
    if (close < 0) {
      return true;
    }
    String inside = text.substring(open + 1, close).stripTrailing();
    boolean opensAValue =
        !inside.isEmpty() && "=,;({".indexOf(inside.charAt(inside.length() - 1)) >= 0;
    if (source.onOneLine(open, close)) {
      return opensAValue && quotesOnLine(open) % 2 == 1;
    }
    boolean endsItsLine = !source.onOneLine(close, PlistCharacters.skipBlanks(text, close + 1));
    boolean startsItsLine = text.substring(source.lineStart(close), close).isBlank();
    boolean inComment = text.substring(source.lineStart(close), close).contains("//");
    boolean hidesEntries = ENDS_ENTRY.matcher(inside).find() && inside.contains("=");
    return !endsItsLine && (opensAValue || startsItsLine || inComment || hidesEntries);
  }

  private PlistToken unclosed(int open, int close) {
    int end = meantEnd(open + 1, close < 0 ? text.length() : close);
    while (end > open + 1 && PlistCharacters.isSpace(text.charAt(end - 1))) {
      end--;
    }
    if (end > open + 1 && IMPOSTORS.indexOf(text.charAt(end - 1)) >= 0) {
      return wrongQuotes(open, end - 1);
    }
    faults.error(
        Kind.UNCLOSED_STRING,
        new Span(open, end),
        "This string has no closing quote, so the game rejects the whole file.",
        new Fix("Add the closing `\"`", Edit.insert(end, "\"")));
    faults.shadow(Span.at(end));
    return new PlistToken(Type.STRING, open, end, text.substring(open + 1, end), true);
  }

  private int meantEnd(int start, int limit) {
    boolean isValue = previous() == Type.EQUALS;
    Matcher key = KEY_THEN_EQUALS.matcher(text).region(start, limit);
    if (!isValue && previous() != Type.COMMA && previous() != Type.OPEN_PAREN && key.lookingAt()) {
      return key.end(1);
    }
    Matcher ending = (isValue ? ENDS_ENTRY : ENDS_ITEM).matcher(text).region(start, limit);
    int lineEnd = Math.min(limit, source.lineEnd(start));
    int end = ending.find() && (isValue || ending.start() < lineEnd) ? ending.start() : lineEnd;
    int depth = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
      if (depth < 0 && PlistCharacters.mayEndAt(text, i + 1)) {
        return i;
      }
    }
    return end;
  }

  private Optional<PlistToken> withInnerQuotes(int open, int close) {
    int lineEnd = source.lineEnd(close);
    int next = PlistCharacters.nextQuote(text, close + 1, lineEnd);
    String between = text.substring(close + 1, Math.max(next, close + 1));
    boolean nextOpensAnItem = between.matches("(?s)[\\s:].*[,(]\\s*");
    if (nextOpensAnItem
        || !PlistCharacters.hasLetterOrDigit(between)
        || between.matches("(?s).*(=|//|/\\*).*")) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    for (int quote = close;
        quote >= 0;
        quote = PlistCharacters.nextQuote(text, quote + 1, lineEnd)) {
      boolean last = PlistCharacters.nextQuote(text, quote + 1, lineEnd) < 0;
      if (!edits.isEmpty()
          && (last || (edits.size() % 2 == 0 && PlistCharacters.mayEndAt(text, quote + 1)))) {
        faults.error(
            Kind.WRONG_QUOTES,
            new Span(close, close + 1),
            "This quote ends the string early, so the game rejects the whole file. Inside a"
                + " string, write `\\\"`.",
            new Fix("Escape the inner quotes", edits)
                .safeIf(
                    source.onOneLine(open, quote)
                        && QuoteReadings.areQuotations(text.substring(open + 1, quote))));
        return Optional.of(
            new PlistToken(Type.STRING, open, quote + 1, text.substring(open + 1, quote), true));
      }
      edits.add(Edit.insert(quote, "\\"));
    }
    return Optional.empty();
  }
}
