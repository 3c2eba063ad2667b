package dev.oxp.simulation.ai;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.Optional;

/**
 * One action, as the game keeps it after loading: with any old name replaced.
 *
 * @param method empty if the game's whitelist refuses the action, which then does nothing
 * @param argument its words, with single spaces
 */
public record LoadedAction(
    String written, Optional<AiMethod> method, String argument, PackFile file, Span span) {
  static LoadedAction of(Text action, PackFile file) {
    String[] words = CharMatcher.anyOf(" \t").trimFrom(action.getValue()).split(" ", 2);
    String alias = AiVocabulary.alias(words[0]).orElse("");
    String argument =
        alias.contains(" ") ? alias.split(" ", 2)[1] : words.length > 1 ? words[1] : "";
    return new LoadedAction(
        action.getValue(),
        AiVocabulary.method(words[0]),
        CharMatcher.whitespace().trimAndCollapseFrom(argument, ' '),
        file,
        action.span());
  }

  public String name() {
    return method.map(AiMethod::name).orElse("");
  }

  public int line() {
    return file.source().line(span.start());
  }
}
