package dev.oxp.eclipse.preview;

import com.google.gson.JsonElement;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.services.Services;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;

/** Shows the server's code lenses: links above a ship or an AI, say, that open its preview. */
public final class CodeLenses extends AbstractCodeMiningProvider {
  private static final String COMMAND = "oxp.preview";

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    return Services.buffers()
        .of(viewer.getDocument())
        .map(this::lensesOf)
        .orElse(CompletableFuture.completedFuture(List.of()));
  }

  private CompletableFuture<List<? extends ICodeMining>> lensesOf(Buffer buffer) {
    return Services.server()
        .askOfText(text -> text.codeLens(new CodeLensParams(buffer.id())))
        .handle(
            (lenses, failure) ->
                Stream.ofNullable(lenses)
                    .flatMap(List::stream)
                    .filter(lens -> lens.getCommand().getCommand().equals(COMMAND))
                    .flatMap(lens -> mining(buffer.document(), lens).stream())
                    .toList());
  }

  private Optional<ICodeMining> mining(IDocument document, CodeLens lens) {
    List<String> arguments =
        lens.getCommand().getArguments().stream()
            .map(json -> ((JsonElement) json).getAsString())
            .toList();
    PreviewTarget target = new PreviewTarget(arguments.get(0), null, arguments.get(1));
    try {
      return Optional.of(
          new LineHeaderCodeMining(
              lens.getRange().getStart().getLine(),
              document,
              this,
              click -> PreviewView.open(target)) {
            @Override
            public String getLabel() {
              return lens.getCommand().getTitle();
            }
          });
    } catch (BadLocationException editedMeanwhile) {
      return Optional.empty();
    }
  }
}
