package dev.oxp.lsp;

import dev.oxp.ide.names.Rename;
import dev.oxp.ide.structure.ColourSwatch;
import dev.oxp.ide.structure.Fold;
import dev.oxp.ide.structure.Formatting;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.ColorPresentationParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentColorParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentLink;
import org.eclipse.lsp4j.DocumentLinkParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SelectionRange;
import org.eclipse.lsp4j.SelectionRangeParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Handles the messages about one document. For a file outside any pack, each answer is null. */
final class DocumentRequests implements TextDocumentService {
  private final ServerSession session;

  DocumentRequests(ServerSession session) {
    this.session = session;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    session.open(new Document(item.getUri(), item.getVersion(), item.getText()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    session.edit(
        id.getUri(),
        document ->
            document.changed(
                Objects.requireNonNullElse(id.getVersion(), document.version() + 1),
                params.getContentChanges()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.rescan();
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return ask(
        params.getTextDocument(),
        request -> Either.forRight(AssistanceRequests.complete(request, params)));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return askIfAny(
        params.getTextDocument(),
        request -> AssistanceRequests.signature(request, params.getPosition()));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return askIfAny(
        params.getTextDocument(),
        request -> AssistanceRequests.hover(request, params.getPosition()));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return ask(
        params.getTextDocument(),
        request -> Either.forLeft(NavigationRequests.definitions(request, params.getPosition())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return ask(
        params.getTextDocument(),
        request ->
            NavigationRequests.references(
                request,
                params.getPosition(),
                params.getContext() == null || params.getContext().isIncludeDeclaration()));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return askIfAny(
        params.getTextDocument(),
        request ->
            Optional.of(NavigationRequests.highlights(request, params.getPosition()))
                .filter(found -> !found.isEmpty())
                .map(found -> found));
  }

  @Override
  public CompletableFuture<List<DocumentLink>> documentLink(DocumentLinkParams params) {
    return ask(params.getTextDocument(), NavigationRequests::links);
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return askIfAny(
        params.getTextDocument(),
        request ->
            request
                .name(params.getPosition())
                .map(Rename::prepare)
                .map(
                    name ->
                        Either3.forSecond(
                            new PrepareRenameResult(
                                request.range(name.span()), name.symbol().name()))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    // An edit to a closed file must fit the text that is on disk now.
    session.rescan();
    return askIfAny(
        params.getTextDocument(),
        request ->
            request
                .name(params.getPosition())
                .map(
                    name ->
                        new WorkspaceEdits(request.snapshot())
                            .rename(
                                Rename.of(name, params.getNewName(), request.checkCancelled()),
                                session.client())));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return ask(
        params.getTextDocument(),
        request ->
            new CodeActions(request.snapshot())
                    .at(
                        request,
                        params.getRange(),
                        params.getContext() == null ? null : params.getContext().getOnly())
                    .stream()
                    .flatMap(
                        action -> CodeActions.inClientsForm(action, request.features()).stream())
                    .toList());
  }

  @Override
  @SuppressWarnings("deprecation") // The protocol's older, flat form is in the signature.
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return ask(
        params.getTextDocument(),
        request -> StructureRequests.outline(request, params.getTextDocument().getUri()));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return askOfData(
        params.getTextDocument(),
        request -> Fold.in(request.view()).stream().map(StructureRequests::fold).toList());
  }

  @Override
  public CompletableFuture<List<SelectionRange>> selectionRange(SelectionRangeParams params) {
    return askOfData(
        params.getTextDocument(),
        request ->
            params.getPositions().stream()
                .map(position -> StructureRequests.selection(request, position))
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return askOfData(params.getTextDocument(), StructureRequests::tokens);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return askOfData(
        params.getTextDocument(),
        request ->
            Formatting.of(request.view())
                .map(edit -> Positions.edit(request.view().source(), edit))
                .stream()
                .toList());
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return ask(
        params.getTextDocument(), request -> StructureRequests.hints(request, params.getRange()));
  }

  @Override
  public CompletableFuture<List<ColorInformation>> documentColor(DocumentColorParams params) {
    CompletableFuture<List<ColorInformation>> colours =
        ask(
            params.getTextDocument(),
            request ->
                ColourSwatch.in(request.view()).stream()
                    .map(swatch -> StructureRequests.colour(request, swatch))
                    .toList());
    // This is the one answer that the protocol does not let be null.
    return colours.thenApply(found -> Objects.requireNonNullElse(found, List.of()));
  }

  @Override
  public CompletableFuture<List<ColorPresentation>> colorPresentation(
      ColorPresentationParams params) {
    return ask(
        params.getTextDocument(),
        request -> StructureRequests.spellings(request, params.getRange(), params.getColor()));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return ask(
        params.getTextDocument(),
        request -> PreviewRequests.lenses(request, params.getTextDocument().getUri()));
  }

  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier document, Function<Request, T> answer) {
    return askIfAny(document, answer.andThen(Optional::of));
  }

  /** Answers null for a script, which is left to the editor's own JavaScript support. */
  private <T> CompletableFuture<T> askOfData(
      TextDocumentIdentifier document, Function<Request, T> answer) {
    return askIfAny(
        document, request -> request.view().root().map(unused -> answer.apply(request)));
  }

  private <T> CompletableFuture<T> askIfAny(
      TextDocumentIdentifier document, Function<Request, Optional<T>> answer) {
    return session.ask(
        (snapshot, checkCancelled) ->
            snapshot
                .view(document.getUri())
                .flatMap(view -> answer.apply(new Request(snapshot, view, checkCancelled)))
                .orElse(null));
  }
}
