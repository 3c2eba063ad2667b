package dev.oxp.ide.completion;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.hover.AiNotes;
import java.util.List;
import java.util.Optional;

/**
 * The AI method or the function whose argument is being typed.
 *
 * @param active the index of the parameter at the cursor
 * @param result what follows the brackets of a function; empty for an AI method, which has none
 */
public record SignatureHint(
    String method, List<String> parameters, int active, String doc, Optional<String> result) {
  public static Optional<SignatureHint> at(FileView view, int offset) {
    if (view.file().isScript()) {
      return ScriptSignature.at(view, offset);
    } else if (!view.file().isAi()) {
      return Optional.empty();
    }
    return CursorLocator.to(view.file(), offset)
        .filter(AiCompletion::isInAction)
        .map(Cursor::string)
        .flatMap(
            string ->
                AiCompletion.method(string)
                    .filter(method -> method.argument().isPresent())
                    .map(
                        method -> {
                          List<String> parameters = AiNotes.parameters(method);
                          return new SignatureHint(
                              method.name(),
                              parameters,
                              Math.max(0, Math.min(string.wordIndex(), parameters.size()) - 1),
                              AiNotes.of(method),
                              Optional.empty());
                        }));
  }

  public String label() {
    return result
        .map(end -> method + "(" + String.join(", ", parameters) + ")" + end)
        .orElse(method + " " + String.join(" ", parameters));
  }

  /** Where a parameter stands in the label. */
  public Span span(int index) {
    int start = method.length() + 1;
    for (String earlier : parameters.subList(0, index)) {
      start += earlier.length() + (result.isPresent() ? 2 : 1);
    }
    return new Span(start, start + parameters.get(index).length());
  }
}
