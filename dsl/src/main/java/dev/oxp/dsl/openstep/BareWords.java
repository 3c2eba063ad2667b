package dev.oxp.dsl.openstep;

import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Sorts out bare words, once it is known what brackets they stand in: joins those that needed
 * quotes, splits off a colon that stands for a separator, sets punctuation aside, and marks keys.
 */
final class BareWords {
  /** More words than this make a sentence, whose commas and brackets need no messages. */
  private static final int PROSE = 4;

  private final Source source;
  private final Faults faults;

  /** What is still to be read, the next token last, so that a split can put pieces back. */
  private final List<PlistToken> ahead;

  private final List<PlistToken> done = new ArrayList<>();
  private final Deque<Type> open = new ArrayDeque<>();

  private BareWords(Source source, Faults faults, List<PlistToken> tokens) {
    this.source = source;
    this.faults = faults;
    this.ahead = new ArrayList<>(tokens);
    Collections.reverse(ahead);
  }

  static List<PlistToken> sort(Source source, List<PlistToken> tokens, Faults faults) {
    BareWords sorter = new BareWords(source, faults, tokens);
    while (!sorter.ahead.isEmpty()) {
      sorter.next();
    }
    return sorter.done;
  }

  private void next() {
    PlistToken token = peek(0).is(Type.WORD) ? word() : take();
    Type type = token.type();
    if (type.opens()) {
      open.push(type);
    } else if (type.closes()) {
      open.pop();
    }
    boolean isKey =
        (type == Type.WORD || type == Type.STRING) && inDictionary() && peek(0).is(Type.EQUALS);
    done.add(isKey ? token.as(Type.KEY) : token);
  }

  private PlistToken word() {
    PlistToken word = peek(0);
    if (isJunk(word)) {
      return take().as(Type.JUNK);
    }
    int colon = separatingColon(word);
    if (colon >= 0) {
      take();
      putBack(word, colon + 1, word.value().length(), Type.WORD);
      putBack(word, colon, colon + 1, Type.JUNK);
      putBack(word, 0, colon, Type.WORD);
      return peek(0).is(Type.WORD) ? word() : take();
    }
    int count = phraseLength();
    return count > 1 || !PlistCharacters.isBare(word.value()) ? quote(count) : take();
  }

  /** Whether a word is stray punctuation: it has no letter or digit, and is beside a value. */
  private boolean isJunk(PlistToken word) {
    if (PlistCharacters.hasLetterOrDigit(word.value()) || open.isEmpty()) {
      return false;
    }
    boolean startsPhrase = peek(1).is(Type.WORD) && sameLine(word, peek(1)) && afterEquals();
    return !startsPhrase
        && (previous().type().endsValue()
            || peek(1).type().startsValue()
            || (!PlistCharacters.isBare(word.value()) && !afterEquals()));
  }

  private int separatingColon(PlistToken word) {
    String text = word.value();
    if (!inDictionary() || peek(1).is(Type.EQUALS) || text.indexOf(':') < 0) {
      return -1;
    }
    boolean afterKey = previous().is(Type.STRING) && text.startsWith(":");
    if (afterKey || startsEntry(word)) {
      return text.indexOf(':');
    }
    boolean endsLine = text.endsWith(":") && !sameLine(word, peek(1));
    return endsLine && peek(1).type().isScalar() ? text.length() - 1 : -1;
  }

  private boolean startsEntry(PlistToken word) {
    PlistToken previous = previous();
    return previous.is(Type.OPEN_BRACE)
        || previous.is(Type.SEMICOLON)
        || previous.is(Type.COMMA)
        || (previous.type().endsValue() && !sameLine(previous, word));
  }

  /** How many tokens from here were meant as one string. */
  private int phraseLength() {
    int words = 1;
    while (peek(words).is(Type.WORD) && sameLine(peek(words - 1), peek(words))) {
      words++;
    }
    if (!inDictionary()) {
      boolean numbers = Numerals.reals(peek(0).value(), 1).isExactly(1);
      boolean oneString =
          peek(0).value().endsWith(":")
              || !PlistCharacters.isBare(peek(0).value())
              || (words > 2 && !numbers);
      return oneString ? words : 1;
    }
    if (afterEquals()) {
      int untilSemicolon = lengthUntilSemicolon();
      if (untilSemicolon > 0) {
        return untilSemicolon;
      }
      return peek(words).is(Type.EQUALS) ? Math.max(1, words - 1) : words;
    }
    boolean colonFollows = words > 1 && peek(1).value().startsWith(":");
    return !colonFollows && (peek(words).is(Type.EQUALS) || words > 2) && startsEntry(peek(0))
        ? words
        : 1;
  }

  /** The tokens in a value such as {@code pirate(0.5) trader} or {@code 0, 0, 5}, or else zero. */
  private int lengthUntilSemicolon() {
    int depth = 0;
    for (int i = 1; i < ahead.size() && sameLine(peek(i - 1), peek(i)) && depth >= 0; i++) {
      PlistToken token = peek(i);
      if (token.is(Type.SEMICOLON)) {
        return depth == 0 && !peek(i - 1).is(Type.COMMA) ? i : 0;
      }
      boolean joins =
          token.is(Type.WORD)
              || token.is(Type.COMMA)
              || token.is(Type.OPEN_PAREN)
              || token.is(Type.CLOSE_PAREN)
              || (token.is(Type.EQUALS) && i == 1);
      if (!joins) {
        return 0;
      }
      depth += token.type().opens() ? 1 : token.type().closes() ? -1 : 0;
    }
    return 0;
  }

  private PlistToken quote(int count) {
    Span span = new Span(peek(0).start(), peek(count - 1).end());
    ahead.subList(ahead.size() - count, ahead.size()).clear();
    String text = source.text(span);
    int culprit =
        text.codePoints()
            .filter(c -> c > 127 || !PlistCharacters.isWordCharacter((char) c))
            .findFirst()
            .orElse(' ');
    if (!faults.isShadowed(span)) {
      faults.error(
          Kind.UNQUOTED_TEXT,
          span,
          "%s needs quotes, because it holds %s. The game rejects the whole file."
              .formatted(
                  Wording.code(text),
                  Character.isWhitespace(culprit)
                      ? "a space"
                      : Wording.code(Character.toString(culprit))),
          new Fix("Put it in quotes", new Edit(span, PlistCharacters.spell(text, false))));
    }
    if (count > PROSE || (inDictionary() && !afterEquals())) {
      faults.shadow(
          new Span(span.start(), count > PROSE ? source.lineEnd(span.end()) : span.end()));
    }
    return new PlistToken(Type.STRING, span.start(), span.end(), text, true);
  }

  private void putBack(PlistToken word, int from, int to, Type type) {
    if (from < to) {
      String part = word.value().substring(from, to);
      ahead.add(new PlistToken(type, word.start() + from, word.start() + to, part, false));
    }
  }

  private PlistToken peek(int distance) {
    int index = ahead.size() - 1 - distance;
    int end = source.text().length();
    return index < 0 ? PlistToken.mark(Type.JUNK, end, end) : ahead.get(index);
  }

  private PlistToken take() {
    return ahead.remove(ahead.size() - 1);
  }

  private PlistToken previous() {
    return done.isEmpty() ? PlistToken.mark(Type.JUNK, 0, 0) : done.get(done.size() - 1);
  }

  private boolean afterEquals() {
    return previous().is(Type.EQUALS);
  }

  private boolean inDictionary() {
    return open.peek() == Type.OPEN_BRACE;
  }

  private boolean sameLine(PlistToken first, PlistToken second) {
    return source.onOneLine(first.end(), second.start());
  }
}
