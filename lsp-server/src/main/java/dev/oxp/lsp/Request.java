package dev.oxp.lsp;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.names.Occurrence;
import dev.oxp.ide.names.Occurrences;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** A request about one file of a pack. {@code checkCancelled} throws once it is cancelled. */
record Request(Snapshot snapshot, FileView view, Runnable checkCancelled) {
  /** The file's text, without waiting for the parser, which completion does not need. */
  Source text() {
    return new Source(view.file().text());
  }

  ClientFeatures features() {
    return snapshot.features();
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
