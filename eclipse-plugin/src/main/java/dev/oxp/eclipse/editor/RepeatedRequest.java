package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.services.Services;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** A request about a whole file, which is sent again whenever its text has changed. */
public final class RepeatedRequest<T> {
  private final Supplier<Optional<Buffer>> source;
  private final BiFunction<TextDocumentService, TextDocumentIdentifier, CompletableFuture<T>>
      question;
  private final BiConsumer<IDocument, T> use;
  private int answered;
  private boolean isAsking;

  public RepeatedRequest(
      Supplier<Optional<Buffer>> source,
      BiFunction<TextDocumentService, TextDocumentIdentifier, CompletableFuture<T>> question,
      BiConsumer<IDocument, T> use) {
    this.source = source;
    this.question = question;
    this.use = use;
  }

  public void keepFor(Widget owner) {
    Debouncer.afterChanges(owner, () -> ask(owner));
  }

  /** Sends one request at a time, or those for a long file would pile up. */
  private void ask(Widget owner) {
    Buffer buffer = source.get().orElse(null);
    if (isAsking || buffer == null || buffer.version() == answered) {
      return;
    }
    isAsking = true;
    int version = buffer.version();
    var unused =
        Services.server()
            .askOfText(text -> question.apply(text, buffer.id()))
            .whenComplete(
                (answer, failure) -> Ui.later(() -> receive(owner, buffer, version, answer)));
  }

  /** A failure is not shown: the last answer stays until the next change or the next server. */
  private void receive(Widget owner, Buffer buffer, int version, @Nullable T answer) {
    isAsking = false;
    if (owner.isDisposed()) {
      return;
    }
    if (buffer.version() != version) {
      ask(owner);
    } else if (answer != null) {
      answered = version;
      use.accept(buffer.document(), answer);
    }
  }
}
