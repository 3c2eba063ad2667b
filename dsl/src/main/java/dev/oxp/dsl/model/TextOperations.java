package dev.oxp.dsl.model;

import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;

/** What every {@link Text} can do, beyond its generated accessors. */
public interface TextOperations extends NodeOperations {
  /** A run of characters between blanks, and where in the string it starts. */
  record Word(String text, int index) {}

  String getValue();

  int getValueOffset();

  /** The string split at blanks, as the game splits roles, actions and subentities. */
  default List<Word> words() {
    String value = getValue();
    List<Word> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= value.length(); i++) {
      if (i == value.length() || Character.isWhitespace(value.charAt(i))) {
        if (i > start) {
          words.add(new Word(value.substring(start, i), start));
        }
        start = i + 1;
      }
    }
    return words;
  }

  /** Where a word of the string is in the file. With escapes, it is the whole string's span. */
  default Span span(Word word) {
    int start = getValueOffset() + word.index();
    return getValueOffset() < 0 ? span() : new Span(start, start + word.text().length());
  }

  default Word whole() {
    return new Word(getValue(), 0);
  }
}
