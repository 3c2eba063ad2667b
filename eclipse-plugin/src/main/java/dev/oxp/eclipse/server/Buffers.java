package dev.oxp.eclipse.server;

import dev.oxp.eclipse.platform.Ui;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;

/** Sends the server the text of each pack's file that is open, in whatever editor. */
public final class Buffers implements IFileBufferListener {
  private final Map<IDocument, Buffer> open = new ConcurrentHashMap<>();
  private final ServerProxy server;
  private final Predicate<Path> isOurs;

  public Buffers(ServerProxy server, Predicate<Path> isOurs) {
    this.server = server;
    this.isOurs = isOurs;
  }

  public void start() {
    FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
    followAll();
  }

  public void stop() {
    FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
  }

  /** Starts to follow the files that were opened before their pack was known. */
  public void review() {
    Ui.later(this::followAll);
  }

  private void followAll() {
    ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
    Stream.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())
        .flatMap(Stream::of)
        .forEach(this::bufferCreated);
  }

  public Optional<Buffer> of(@Nullable IDocument document) {
    return Optional.ofNullable(document).map(open::get);
  }

  public Optional<Buffer> at(Path path) {
    return open.values().stream().filter(buffer -> buffer.path().equals(path)).findFirst();
  }

  /** The file's text in its editor, or else on disk. It is empty if the file cannot be read. */
  public IDocument textOf(Path path) {
    return at(path).map(Buffer::document).orElseGet(() -> EclipsePositions.read(path));
  }

  @Override
  public void bufferCreated(IFileBuffer created) {
    // A review may meet a buffer that another thread is opening, and that has no document yet.
    IDocument document = created instanceof ITextFileBuffer text ? text.getDocument() : null;
    if (document != null && created.getFileStore() != null) {
      EclipsePositions.pathOf(created.getFileStore().toURI().toString())
          .filter(isOurs)
          .ifPresent(
              path -> open.computeIfAbsent(document, same -> Buffer.follow(path, same, server)));
    }
  }

  @Override
  public void bufferDisposed(IFileBuffer disposed) {
    if (disposed instanceof ITextFileBuffer text && text.getDocument() != null) {
      Optional.ofNullable(open.remove(text.getDocument()))
          .ifPresent(
              closed -> {
                closed.close();
                // Two projects can hold one file.
                at(closed.path()).ifPresent(Buffer::send);
              });
    }
  }

  @Override
  public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

  @Override
  public void bufferContentReplaced(IFileBuffer buffer) {}

  @Override
  public void stateChanging(IFileBuffer buffer) {}

  @Override
  public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {}

  @Override
  public void stateValidationChanged(IFileBuffer buffer, boolean isValidated) {}

  @Override
  public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

  @Override
  public void underlyingFileDeleted(IFileBuffer buffer) {}

  @Override
  public void stateChangeFailed(IFileBuffer buffer) {}
}
