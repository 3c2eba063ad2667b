package dev.oxp.preview.page;

import dev.oxp.dsl.text.Span;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Something in a file that can be shown. Making one is cheap; the work is in {@code draw}.
 *
 * @param kind names its script and its style
 * @param key what follows the # in {@code oxp preview FILE#KEY}
 * @param span where the cursor chooses it
 * @param lens what an editor's link above it says; none where there would be one on every line
 */
public record PreviewSubject(
    String kind,
    String key,
    String title,
    Span span,
    Optional<String> lens,
    Consumer<ViewBuilder> draw) {
  /** The span of a subject that is listed last, and is chosen only by its key. */
  public static final Span UNPLACED = Span.at(Integer.MAX_VALUE);
}
