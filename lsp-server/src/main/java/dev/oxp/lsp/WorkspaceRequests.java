package dev.oxp.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oxp.ide.FileView;
import dev.oxp.ide.RefusedException;
import dev.oxp.ide.actions.Reencoding;
import dev.oxp.ide.names.Rename;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ConfigurationItem;
import org.eclipse.lsp4j.ConfigurationParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Handles the messages about the editor's whole workspace. */
final class WorkspaceRequests implements WorkspaceService {
  private static final String SECTION = "oxp";

  private final ServerSession session;
  private final Supplier<ClientFeatures> features;

  WorkspaceRequests(ServerSession session, Supplier<ClientFeatures> features) {
    this.session = session;
    this.features = features;
  }

  static List<Path> paths(List<WorkspaceFolder> folders) {
    return folders.stream().flatMap(folder -> Uris.pathOf(folder.getUri()).stream()).toList();
  }

  /** Some clients send the settings, and others wait to be asked. */
  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (params.getSettings() instanceof JsonObject all
        && all.get(SECTION) instanceof JsonObject own) {
      session.configure(own);
    } else {
      askForSettings();
    }
  }

  void askForSettings() {
    if (features.get().has("workspace.configuration")) {
      ConfigurationItem item = new ConfigurationItem();
      item.setSection(SECTION);
      var unused =
          session
              .client()
              .configuration(new ConfigurationParams(List.of(item)))
              .thenAccept(
                  answers ->
                      answers.stream()
                          .filter(JsonObject.class::isInstance)
                          .map(JsonObject.class::cast)
                          .forEach(session::configure));
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.rescan();
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.changeRoots(paths(params.getEvent().getAdded()), paths(params.getEvent().getRemoved()));
  }

  @Override
  @SuppressWarnings("deprecation") // The protocol's older form is in the signature.
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return session.ask(
        (snapshot, checkCancelled) ->
            Either.forRight(
                NavigationRequests.search(snapshot, params.getQuery(), checkCancelled)));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> willRenameFiles(RenameFilesParams params) {
    // An edit to a closed file must fit the text that is on disk now.
    session.rescan();
    return session.ask(
        (snapshot, checkCancelled) ->
            params.getFiles().size() != 1
                ? null
                : usesOf(params.getFiles().get(0), snapshot, checkCancelled)
                    .filter(rename -> !rename.changes().isEmpty() || !rename.doubtful().isEmpty())
                    .map(rename -> new WorkspaceEdits(snapshot).rename(rename, session.client()))
                    .orElse(null));
  }

  /** Handles only a rename within a folder, since a move does not change what a file is called. */
  private static Optional<Rename> usesOf(
      FileRename file, Snapshot snapshot, Runnable checkCancelled) {
    Optional<Path> folder = Uris.pathOf(file.getOldUri()).map(Path::getParent);
    return Uris.pathOf(file.getNewUri())
        .filter(to -> folder.isPresent() && folder.get().equals(to.getParent()))
        .flatMap(
            to ->
                snapshot
                    .view(file.getOldUri())
                    .map(
                        view ->
                            Rename.following(view, to.getFileName().toString(), checkCancelled)));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (ServerFeatures.APPLY_EDIT.equals(params.getCommand())
        && params.getArguments() != null
        && params.getArguments().size() == 1
        && params.getArguments().get(0) instanceof JsonObject edit) {
      WorkspaceEdit parsed =
          new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class);
      return session
          .client()
          .applyEdit(new ApplyWorkspaceEditParams(parsed))
          .thenApply(unused -> null);
    }
    // The other commands write files, from what was last read of them.
    session.rescan();
    return session.ask(
        (snapshot, unused) -> {
          String uri =
              Stream.ofNullable(params.getArguments())
                  .flatMap(List::stream)
                  .filter(JsonPrimitive.class::isInstance)
                  .map(argument -> ((JsonPrimitive) argument).getAsString())
                  .findFirst()
                  .orElse("");
          FileView view =
              snapshot
                  .view(uri)
                  .filter(
                      file ->
                          List.of(ServerFeatures.REENCODE, ServerFeatures.MIGRATE)
                              .contains(params.getCommand()))
                  .orElseThrow(
                      () ->
                          new RefusedException(
                              "This is no command that one of the server's own actions carries."));
          if (params.getCommand().equals(ServerFeatures.MIGRATE)) {
            PackMigration.run(snapshot, view, session.client());
          } else {
            Reencoding.apply(
                view, Uris.pathOf(uri).flatMap(snapshot::document).map(Document::text));
          }
          session.rescan();
          return null;
        });
  }
}
