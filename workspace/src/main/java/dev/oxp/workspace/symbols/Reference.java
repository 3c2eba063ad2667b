package dev.oxp.workspace.symbols;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.game.Namespace;

/**
 * A place where a file names something.
 *
 * @param via the key or AI method that does the naming
 */
public record Reference(Namespace namespace, Text text, Word word, String via) {
  public String name() {
    return word.text();
  }

  public Span span() {
    return word.equals(text.whole()) ? text.span() : text.span(word);
  }
}
