package dev.oxp.lsp;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.names.Occurrence;
import dev.oxp.ide.names.Occurrences;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** A request about one file of a pack. {@code proceed} throws once the client has cancelled it. */
record Request(Snapshot snapshot, FileView view, Runnable proceed) {
  /** Completion needs no more than the text, and should not wait for the parser. */
  Source text() {
    return new Source(view.file().text());
  }

  int offset(Position position) {
    return Positions.offset(text(), position);
  }

  Range range(Span span) {
    return Positions.range(view.source(), span);
  }

  Optional<Occurrence> name(Position position) {
    return Occurrences.at(view, offset(position));
  }
}
