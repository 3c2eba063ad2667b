package dev.oxp.workspace.text;

import com.google.common.base.Splitter;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.galaxy.Galaxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A part of a string that the game's text expander acts on. */
public sealed interface TextCode {
  /** Where it starts in the string. */
  int index();

  /** A pair of square brackets: {@code [key]} or {@code [key|operator:parameter|...]}. */
  record Lookup(String text, int index, int end, boolean isInnermost) implements TextCode {
    public Word key() {
      return parts().get(0);
    }

    public List<Operation> operations() {
      return parts().stream().skip(1).map(Operation::new).toList();
    }

    private List<Word> parts() {
      List<Word> parts = new ArrayList<>();
      int at = index + 1;
      for (String part : Splitter.on('|').split(text.substring(at, end - 1))) {
        parts.add(new Word(part, at));
        at += part.length() + 1;
      }
      return parts;
    }
  }

  /** What can follow a bar, in lower case. */
  enum Operator {
    CR,
    DCR,
    ICR,
    IDCR,
    PRECISION,
    MULTIPLY,
    ADD;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What follows a bar: {@code operator} or {@code operator:parameter}. */
  record Operation(Word word) {
    public Word name() {
      return new Word(word.text().split(":", 2)[0], word.index());
    }

    public String parameter() {
      return word.text().replaceFirst("^[^:]*:?", "");
    }

    public Optional<Operator> operator() {
      return Stream.of(Operator.values()).filter(it -> it.word().equals(name().text())).findFirst();
    }
  }

  /** A percent sign and the character after it. */
  record Percent(int index, char letter) implements TextCode {}

  /** {@code %J} and three digits for a system, or {@code %G} and three more for its galaxy. */
  record SystemName(int index, boolean hasGalaxy, String digits) implements TextCode {
    public int missingDigits() {
      return (hasGalaxy ? 6 : 3) - digits.length();
    }

    public int system() {
      return Integer.parseInt(digits.substring(0, 3));
    }

    /** It is -1 for the present galaxy. */
    public int galaxy() {
      return hasGalaxy ? Integer.parseInt(digits.substring(3)) : -1;
    }

    public boolean isValid() {
      return missingDigits() == 0 && system() < Galaxy.SIZE && galaxy() < Galaxy.COUNT;
    }
  }

  /** A square bracket that has no partner. */
  record LoneBracket(int index, boolean opens) implements TextCode {}

  /** The codes of a string, in the order in which they end. */
  static List<TextCode> in(String text) {
    List<TextCode> codes = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    int innermost = -1;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '%' && at + 1 < text.length()) {
        codes.add(percent(text, at++));
      } else if (c == '[') {
        open.push(at);
        innermost = at;
      } else if (c == ']' && open.isEmpty()) {
        codes.add(new LoneBracket(at, false));
      } else if (c == ']') {
        int start = open.pop();
        codes.add(new Lookup(text, start, at + 1, start == innermost));
      }
      at++;
    }
    open.descendingIterator().forEachRemaining(index -> codes.add(new LoneBracket(index, true)));
    return codes;
  }

  /**
   * Only the innermost: the game leaves brackets that it cannot look up, and reads on inside them.
   */
  static Stream<Lookup> lookups(String text) {
    return in(text).stream()
        .filter(Lookup.class::isInstance)
        .map(Lookup.class::cast)
        .filter(Lookup::isInnermost);
  }

  private static TextCode percent(String text, int at) {
    char letter = text.charAt(at + 1);
    if (letter != 'J' && letter != 'G') {
      return new Percent(at, letter);
    }
    String next = text.substring(at + 2, Math.min(text.length(), at + (letter == 'G' ? 8 : 5)));
    return new SystemName(at, letter == 'G', next.replaceFirst("(?s)\\D.*", ""));
  }
}
