package dev.oxp.eclipse.assistance;

import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** The server's proposals. The Generic Editor asks for them off the UI thread. */
public final class CompletionProcessor implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Services.buffers().of(viewer.getDocument()).stream()
        .flatMap(buffer -> proposals(buffer, offset))
        .toArray(ICompletionProposal[]::new);
  }

  private static Stream<EditorProposal> proposals(Buffer buffer, int offset) {
    IDocument document = buffer.document();
    int length = document.getLength();
    var params = new CompletionParams(buffer.id(), buffer.position(offset));
    return Ui.await(Services.server().askOfText(text -> text.completion(params))).stream()
        .flatMap(found -> found.getRight().getItems().stream())
        .map(item -> new EditorProposal(item, document, length))
        .filter(proposal -> proposal.validate(document, offset, null))
        .sorted(Comparator.comparing(proposal -> !proposal.startsAsTyped(document, offset)));
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    boolean isInScript =
        Ui.page()
            .map(IWorkbenchPage::getActiveEditor)
            .flatMap(editor -> EclipsePositions.pathOf(editor.getEditorInput()))
            .filter(Services.packs()::isScript)
            .isPresent();
    return isInScript ? new char[] {'"', '\'', '.'} : new char[] {'"', '['};
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
