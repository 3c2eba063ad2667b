package dev.oxp.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Keeps the editor's open files. Messages arrive one at a time, on one thread. */
final class Documents implements TextDocumentService {
  private final Publisher publisher;
  private final Map<String, Document> open = new LinkedHashMap<>();

  Documents(Publisher publisher) {
    this.publisher = publisher;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    update(item.getUri(), item.getVersion(), item.getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    params.getContentChanges().stream()
        .reduce((earlier, later) -> later)
        .ifPresent(
            last ->
                update(
                    params.getTextDocument().getUri(),
                    params.getTextDocument().getVersion(),
                    last.getText()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    open.remove(params.getTextDocument().getUri());
    recheck();
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    recheck();
  }

  void recheck() {
    publisher.request(List.copyOf(open.values()));
  }

  private void update(String uri, int version, String text) {
    pathOf(uri).ifPresent(path -> open.put(uri, new Document(uri, path, version, text)));
    recheck();
  }

  /** Only files can be part of a pack. Clients differ in how much of a URI they escape. */
  static Optional<Path> pathOf(String uri) {
    if (!uri.startsWith("file:")) {
      return Optional.empty();
    }
    String escaped = uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D");
    try {
      return Optional.of(Path.of(URI.create(URI.create(escaped).toASCIIString())).normalize());
    } catch (IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }
}
