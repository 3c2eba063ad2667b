package dev.oxp.dsl.model;

import com.google.common.base.CharMatcher;
import java.util.Optional;

/** Splits an {@link Action} into method and argument as the game does: at the first space. */
public interface ActionOperations extends TextOperations {
  default Word method() {
    String value = getValue();
    int start = 0;
    while (start < value.length() && " \t".indexOf(value.charAt(start)) >= 0) {
      start++;
    }
    int space = value.indexOf(' ', start);
    String name = value.substring(start, space < 0 ? value.length() : space);
    return new Word(CharMatcher.is('\t').trimTrailingFrom(name), start);
  }

  default Optional<Word> argument() {
    Word method = method();
    String rest = getValue().substring(method.index() + method.text().length());
    return rest.isBlank()
        ? Optional.empty()
        : Optional.of(new Word(rest.strip(), getValue().length() - rest.stripLeading().length()));
  }
}
