package dev.oxp.workspace.text;

import com.google.common.base.Splitter;
import dev.oxp.dsl.model.TextOperations.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** A part of a string that the game's text expander acts on. */
public sealed interface TextCode {
  /** {@code [key]} or {@code [key|operator:parameter|...]}. */
  record Lookup(Word key, List<Word> operators) implements TextCode {}

  /** A percent sign and the character after it. */
  record Percent(Word word) implements TextCode {}

  /** A square bracket that has no partner. */
  record LoneBracket(int index, boolean opens) implements TextCode {}

  /**
   * The codes of a string, in order. The game leaves a bracket that it cannot look up as it is and
   * reads on inside it, so of nested brackets only the innermost are lookups.
   */
  static List<TextCode> in(String text) {
    List<TextCode> codes = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int innermost = -1;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '%' && at + 1 < text.length()) {
        codes.add(new Percent(new Word(text.substring(at, at + 2), at)));
        at++;
      } else if (c == '[') {
        open.push(at);
        innermost = at;
      } else if (c == ']' && open.isEmpty()) {
        codes.add(new LoneBracket(at, false));
      } else if (c == ']' && open.pop() == innermost) {
        codes.add(lookup(text.substring(innermost + 1, at), innermost + 1));
      }
      at++;
    }
    open.descendingIterator().forEachRemaining(index -> codes.add(new LoneBracket(index, true)));
    return codes;
  }

  static Stream<Lookup> lookups(String text) {
    return in(text).stream().filter(Lookup.class::isInstance).map(Lookup.class::cast);
  }

  private static Lookup lookup(String inside, int start) {
    List<Word> parts = new ArrayList<>();
    int index = start;
    for (String part : Splitter.on('|').split(inside)) {
      parts.add(new Word(part, index));
      index += part.length() + 1;
    }
    return new Lookup(parts.get(0), List.copyOf(parts.subList(1, parts.size())));
  }
}
