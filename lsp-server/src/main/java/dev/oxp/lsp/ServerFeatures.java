package dev.oxp.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DocumentFilter;
import org.eclipse.lsp4j.DocumentLinkOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentRegistrationOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server tells a client that it can do. */
final class ServerFeatures {
  static final String REENCODE = "oxp.reencode";
  static final String MIGRATE = "oxp.migratePack";
  static final String APPLY_EDIT = "oxp.applyEdit";
  static final String ACTION_LITERALS = "textDocument.codeAction.codeActionLiteralSupport";
  static final String PREVIEWS = "experimental.oxpPreview";
  static final String FIX_ALL = CodeActionKind.SourceFixAll + ".oxp";

  private ServerFeatures() {}

  static ServerCapabilities of(ClientFeatures features) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    ServerCapabilities can = new ServerCapabilities();
    can.setPositionEncoding(PositionEncodingKind.UTF16);
    can.setTextDocumentSync(sync);
    can.setCompletionProvider(new CompletionOptions(false, List.of("\"", "'", "[", ".")));
    can.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" ", ":", "(", ",")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(
        features.has("textDocument.rename.prepareSupport")
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    can.setCodeActionProvider(
        features.declares(ACTION_LITERALS)
            ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix, FIX_ALL)))
            : Either.forLeft(true));
    can.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(APPLY_EDIT, REENCODE, MIGRATE)));
    can.setDocumentSymbolProvider(true);
    can.setWorkspaceSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setSelectionRangeProvider(true);
    can.setDocumentLinkProvider(new DocumentLinkOptions(false));
    can.setColorProvider(true);
    can.setInlayHintProvider(true);
    can.setWorkspace(workspace());
    if (features.has(PREVIEWS)) {
      can.setCodeLensProvider(new CodeLensOptions(false));
    }
    if (!features.has("textDocument.formatting.dynamicRegistration")) {
      can.setDocumentFormattingProvider(true);
    }
    if (!features.has("textDocument.semanticTokens.dynamicRegistration")) {
      can.setSemanticTokensProvider(semanticTokens());
    }
    return can;
  }

  /** Registers formatting and colouring for our files only, to leave scripts to other providers. */
  static List<Registration> later(ClientFeatures features) {
    List<DocumentFilter> data =
        List.of(new DocumentFilter(null, "file", Either.forLeft("**/*.{plist,mission}")));
    SemanticTokensWithRegistrationOptions tokens = semanticTokens();
    tokens.setDocumentSelector(data);
    return Stream.of(
            registration("textDocument/formatting", new TextDocumentRegistrationOptions(data)),
            registration("textDocument/semanticTokens", tokens),
            registration(
                "workspace/didChangeWatchedFiles",
                new DidChangeWatchedFilesRegistrationOptions(
                    List.of(new FileSystemWatcher(Either.forLeft("**/*"))))))
        .filter(
            registration ->
                features.has(registration.getMethod().replace('/', '.') + ".dynamicRegistration"))
        .toList();
  }

  private static Registration registration(String method, Object options) {
    return new Registration(method, method, options);
  }

  private static SemanticTokensWithRegistrationOptions semanticTokens() {
    return new SemanticTokensWithRegistrationOptions(StructureRequests.LEGEND, true);
  }

  private static WorkspaceServerCapabilities workspace() {
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    FileOperationsServerCapabilities files = new FileOperationsServerCapabilities();
    files.setWillRename(
        new FileOperationOptions(
            List.of(new FileOperationFilter(new FileOperationPattern("**/*.*"), "file"))));
    WorkspaceServerCapabilities workspace = new WorkspaceServerCapabilities(folders);
    workspace.setFileOperations(files);
    return workspace;
  }
}
