package dev.oxp.ide.completion;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Span;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The content of the string that the cursor is in, by its offsets in the file's text. */
record StringAtCursor(String text, int start, int offset, int end) {
  private static final Pattern OPEN_LOOKUP = Pattern.compile("(?<!%)\\[([^\\[\\]|\\s]*)\\z");
  private static final CharMatcher LINE_BREAK = CharMatcher.anyOf("\r\n");

  String before() {
    return text.substring(start, offset);
  }

  /** The part of the string that is on the cursor's line. */
  Span whole() {
    return around(LINE_BREAK);
  }

  Span word() {
    return around(CharMatcher.whitespace().or(CharMatcher.is('(')));
  }

  /** How many words come before the cursor's. */
  int wordIndex() {
    String earlier = text.substring(start, word().start()).strip();
    return earlier.isEmpty() ? 0 : earlier.split("\\s+").length;
  }

  /** The key after a {@code [} that is open at the cursor. */
  Optional<Span> lookup() {
    Matcher open = OPEN_LOOKUP.matcher(before());
    if (!open.find()) {
      return Optional.empty();
    }
    int rest = around(CharMatcher.whitespace().or(CharMatcher.anyOf("[]|"))).end();
    return Optional.of(new Span(start + open.start(1), isClosedAt(rest) ? rest : offset));
  }

  boolean isClosedAt(int at) {
    return text.startsWith("]", at) || text.startsWith("|", at);
  }

  private Span around(CharMatcher boundary) {
    int after = boundary.indexIn(text.substring(offset, end));
    return new Span(start + boundary.lastIndexIn(before()) + 1, after < 0 ? end : offset + after);
  }
}
