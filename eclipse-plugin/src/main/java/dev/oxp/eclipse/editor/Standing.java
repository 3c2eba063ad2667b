package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.Plugin;
import dev.oxp.eclipse.Ui;
import dev.oxp.eclipse.server.Buffer;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.swt.widgets.Widget;

/** A question about a whole file, which is asked again whenever its text has changed. */
final class Standing<T> {
  private final Supplier<Optional<Buffer>> source;
  private final BiFunction<TextDocumentService, TextDocumentIdentifier, CompletableFuture<T>>
      question;
  private final BiConsumer<IDocument, T> use;
  private int answered;

  Standing(
      Supplier<Optional<Buffer>> source,
      BiFunction<TextDocumentService, TextDocumentIdentifier, CompletableFuture<T>> question,
      BiConsumer<IDocument, T> use) {
    this.source = source;
    this.question = question;
    this.use = use;
  }

  void keepFor(Widget owner) {
    Pause.afterChanges(
        owner,
        () ->
            source
                .get()
                .filter(buffer -> buffer.version() != answered)
                .ifPresent(buffer -> ask(owner, buffer)));
  }

  /** A failure is not told of: the last answer stays until the next change or the next server. */
  private void ask(Widget owner, Buffer buffer) {
    int version = buffer.version();
    var unused =
        Plugin.server()
            .askOfText(text -> question.apply(text, buffer.id()))
            .thenAccept(
                answer ->
                    Ui.later(
                        () -> {
                          if (answer != null
                              && !owner.isDisposed()
                              && buffer.version() == version) {
                            answered = version;
                            use.accept(buffer.document(), answer);
                          }
                        }));
  }
}
