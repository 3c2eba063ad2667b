package dev.oxp.lsp;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** A file that the editor has open, with its unsaved text. */
record Document(String uri, int version, String text) {
  Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String now = text;
    for (TextDocumentContentChangeEvent change : changes) {
      now =
          change.getRange() == null
              ? change.getText()
              : new Fix(
                      "",
                      new Edit(
                          Positions.span(new Source(now), change.getRange()), change.getText()))
                  .applyTo(now);
    }
    return new Document(uri, newVersion, now);
  }
}
