package dev.oxp.dsl.openstep;

import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;

/** A plist is exactly one value. Deals with whatever stands before or after it. */
final class RootValue {
  private final Source source;
  private final Faults faults;

  RootValue(Source source, Faults faults) {
    this.source = source;
    this.faults = faults;
  }

  /** Picks the tokens of the file's value out of tokens whose brackets balance. */
  List<PlistToken> of(List<PlistToken> tokens) {
    if (tokens.isEmpty() || (tokens.size() == 1 && tokens.get(0).type().isScalar())) {
      return tokens;
    }
    int first = 0;
    while (first < tokens.size() && !tokens.get(first).type().opens()) {
      first++;
    }
    if (first > 0 && tokens.subList(0, first).stream().anyMatch(t -> t.is(Type.EQUALS))) {
      return wrapped(tokens);
    }
    if (first > 0) {
      stray(tokens.subList(0, first), "This text is not inside `{ }` or `( )`, or in a comment");
    }
    return first == tokens.size() ? List.of() : trimmed(tokens.subList(first, tokens.size()));
  }

  private List<PlistToken> wrapped(List<PlistToken> tokens) {
    int start = tokens.get(0).start();
    int end = tokens.get(tokens.size() - 1).end();
    faults.error(
        Kind.UNBALANCED_BRACKET,
        Span.at(start),
        "These entries are not inside `{ }`, so the game rejects the whole file.",
        new Fix("Add the braces", List.of(Edit.insert(start, "{\n"), Edit.insert(end, "\n}"))));
    faults.shadow(Span.at(end));
    List<PlistToken> result =
        new ArrayList<>(List.of(PlistToken.mark(Type.OPEN_BRACE, start, start)));
    result.addAll(tokens);
    result.add(PlistToken.mark(Type.CLOSE_BRACE, end, end));
    return result;
  }

  private List<PlistToken> trimmed(List<PlistToken> tokens) {
    int end = 0;
    int depth = 0;
    do {
      Type type = tokens.get(end++).type();
      depth += type.opens() ? 1 : type.closes() ? -1 : 0;
    } while (depth > 0);
    List<PlistToken> rest = tokens.subList(end, tokens.size());
    if (rest.isEmpty()) {
      return tokens;
    }
    PlistToken closer = tokens.get(end - 1);
    if (closer.is(Type.CLOSE_BRACE) && rest.stream().limit(3).anyMatch(t -> t.is(Type.EQUALS))) {
      return reopened(tokens, end - 1);
    }
    PlistToken extra = rest.get(0);
    if (rest.size() == 1 && (extra.is(Type.SEMICOLON) || extra.is(Type.COMMA))) {
      if (!faults.isShadowed(extra.span())) {
        faults.error(
            Kind.EXTRA_SEPARATOR,
            extra.span(),
            "Nothing may follow the last `%s`: with this `%s`, the game rejects the whole file."
                .formatted(closer.value(), extra.value()),
            new Fix("Remove the `" + extra.value() + "`", Edit.delete(extra.span())).safeIf(true));
      }
    } else {
      stray(
          rest,
          "This comes after the `%s` on line %d that ends the file's contents"
              .formatted(closer.value(), source.line(closer.start())));
    }
    return tokens.subList(0, end);
  }

  /** Handles entries that were added after the file's last closing brace. */
  private List<PlistToken> reopened(List<PlistToken> tokens, int closerIndex) {
    PlistToken closer = tokens.get(closerIndex);
    int end = tokens.get(tokens.size() - 1).end();
    if (!faults.isShadowed(closer.span())) {
      faults.error(
          Kind.UNBALANCED_BRACKET,
          closer.span(),
          "This `}` closes the `{` on line %d, but more entries follow, so the game rejects the whole file. Move it to the end."
              .formatted(source.line(tokens.get(0).start())));
    }
    faults.shadow(closer.span());
    faults.shadow(Span.at(end));
    List<PlistToken> result = new ArrayList<>(tokens);
    result.remove(closerIndex);
    result.add(PlistToken.mark(Type.CLOSE_BRACE, end, end));
    return result;
  }

  private void stray(List<PlistToken> tokens, String message) {
    int start = tokens.get(0).start();
    Span span =
        new Span(start, Math.min(source.lineEnd(start), tokens.get(tokens.size() - 1).end()));
    if (!faults.isShadowed(span)) {
      faults.error(Kind.STRAY_TEXT, span, message + ", so the game rejects the whole file.");
    }
  }
}
