package dev.oxp.eclipse.server;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;

/** An open file that the server knows of. */
public final class Buffer implements IDocumentListener {
  /** One count for all files, so that a file that is opened again does not repeat a version. */
  private static final AtomicInteger VERSIONS = new AtomicInteger();

  private final Path path;
  private final IDocument document;
  private final ServerProxy server;
  private volatile int version;

  private Buffer(Path path, IDocument document, ServerProxy server) {
    this.path = path;
    this.document = document;
    this.server = server;
  }

  /** Listens before all other listeners, so that the server has the new text when they ask. */
  static Buffer follow(Path path, IDocument document, ServerProxy server) {
    Buffer buffer = new Buffer(path, document, server);
    document.addPrenotifiedDocumentListener(buffer);
    buffer.send();
    return buffer;
  }

  public Path path() {
    return path;
  }

  public IDocument document() {
    return document;
  }

  public int version() {
    return version;
  }

  public TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(EclipsePositions.uri(path));
  }

  public Position position(int offset) {
    return EclipsePositions.position(document, offset);
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    send();
  }

  void send() {
    version = VERSIONS.incrementAndGet();
    server.show(EclipsePositions.uri(path), version, document.get());
  }

  void close() {
    document.removePrenotifiedDocumentListener(this);
    server.hide(EclipsePositions.uri(path));
  }
}
