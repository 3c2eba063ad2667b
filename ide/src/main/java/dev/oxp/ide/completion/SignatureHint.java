package dev.oxp.ide.completion;

import dev.oxp.ide.FileView;
import dev.oxp.ide.hover.AiNotes;
import java.util.List;
import java.util.Optional;

/**
 * The AI method whose argument is being typed.
 *
 * @param active the index of the parameter at the cursor
 */
public record SignatureHint(String method, List<String> parameters, int active, String doc) {
  public static Optional<SignatureHint> at(FileView view, int offset) {
    if (!view.file().isAi()) {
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
                              AiNotes.of(method));
                        }));
  }
}
