package dev.oxp.ide.structure;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The ranges that an editor's Expand Selection steps through. */
public final class Selections {
  private Selections() {}

  /** From the outermost inwards, each inside the one before. */
  public static List<Span> at(FileView view, int offset) {
    List<Span> spans = new ArrayList<>();
    for (Value value : Nodes.at(view, offset)) {
      if (value.eContainer() instanceof Entry entry) {
        narrow(spans, new Span(entry.getKey().getOffset(), entry.getValue().span().end()));
      }
      narrow(spans, value.span());
      if (value instanceof Text text) {
        Stream.concat(Stream.of(text.whole()), text.words().stream())
            .map(text::span)
            .filter(span -> span.touches(offset))
            .forEach(span -> narrow(spans, span));
      }
    }
    Nodes.phrasesAt(view, offset).forEach(phrase -> narrow(spans, phrase.span()));
    return spans;
  }

  private static void narrow(List<Span> spans, Span inner) {
    Span outer = spans.isEmpty() ? inner : spans.get(spans.size() - 1);
    if (spans.isEmpty() || (outer.contains(inner) && !outer.equals(inner))) {
      spans.add(inner);
    }
  }
}
