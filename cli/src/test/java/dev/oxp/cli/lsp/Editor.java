package dev.oxp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Source;
import dev.oxp.validators.FixtureFiles;
import dev.oxp.workspace.packs.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/**
 * An editor with a folder open. Its files are a {@link FixtureFiles} string, with {@code §} for the
 * cursor.
 */
final class Editor {
  final Connection connection;
  final TextDocumentService service;
  final Path root;
  String path = "";
  int cursor;
  private final Map<String, String> open = new HashMap<>();
  private int version;

  Editor(Connection connection, Path root) {
    this.connection = connection;
    this.service = connection.server.getTextDocumentService();
    this.root = root;
  }

  Editor write(String files) {
    FixtureFiles.split(files)
        .forEach(
            (name, text) -> {
              save(name, text.replace("§", "").getBytes(UTF_8));
              if (text.contains("§")) {
                path = name;
                cursor = text.indexOf('§');
              }
            });
    if (Files.exists(file(FixtureFiles.PACK)) && !Files.exists(file("manifest.plist"))) {
      save("manifest.plist", FixtureFiles.MANIFEST.getBytes(UTF_8));
    }
    return this;
  }

  void changeRoots(List<Path> added, List<Path> removed) {
    Function<List<Path>, List<WorkspaceFolder>> folders =
        paths ->
            paths.stream()
                .map(folder -> new WorkspaceFolder(folder.toUri().toString(), "root"))
                .toList();
    connection
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(
                new WorkspaceFoldersChangeEvent(folders.apply(added), folders.apply(removed))));
  }

  /** Spares a test the wait for the server's own look. */
  void tellOfDisk() {
    connection
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
  }

  Path file(String name) {
    return root.resolve(FixtureFiles.pathOf(name)).normalize();
  }

  String uri(String name) {
    return file(name).toUri().toString();
  }

  String name(String uri) {
    return root.relativize(Path.of(URI.create(uri)))
        .toString()
        .replace('\\', '/')
        .replaceFirst("^pack.oxp/", "");
  }

  TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(uri(path));
  }

  /** In one step, or the server might look just when the file is empty. */
  void save(String name, byte[] bytes) {
    try {
      Files.createDirectories(file(name).getParent());
      Path whole = Files.write(Files.createTempFile("oxp-saved", null), bytes);
      AtomicFiles.move(whole, file(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(String name) {
    try {
      return open.containsKey(name)
          ? open.get(name)
          : DecodedText.of(Files.readAllBytes(file(name))).text();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text() {
    return text(path);
  }

  void open(String name, String text) {
    open.put(name, text);
    service.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(uri(name), "any", ++version, text)));
  }

  void close(String name) {
    open.remove(name);
    service.didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri(name))));
  }

  void closeAll() {
    List.copyOf(open.keySet()).forEach(this::close);
  }

  /** Sends only the change. */
  void replace(String name, int start, int end, String text) {
    if (!open.containsKey(name)) {
      open(name, text(name));
    }
    Range range = new Range(position(name, start), position(name, end));
    open.put(name, text(name).substring(0, start) + text + text(name).substring(end));
    service.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(uri(name), ++version),
            List.of(new TextDocumentContentChangeEvent(range, text))));
  }

  /** Waits for the diagnostics of the last edit, which was to this file. */
  void settle(String name) {
    connection.await(
        Optional.of(version),
        () ->
            Optional.ofNullable(connection.published.get(uri(name)))
                .map(PublishDiagnosticsParams::getVersion));
  }

  void awaitRules(String name, String... rules) {
    connection.await(
        Optional.of(List.of(rules)),
        () ->
            Optional.ofNullable(connection.published.get(uri(name)))
                .map(
                    params ->
                        params.getDiagnostics().stream().map(d -> d.getCode().getLeft()).toList()));
  }

  /** Puts the cursor just inside the first such text. */
  Editor at(String name, String text) {
    path = name;
    cursor = text().indexOf(text) + 1;
    assertTrue(cursor > 0, text);
    return this;
  }

  Position position() {
    return position(path, cursor);
  }

  Position position(String name, int offset) {
    Source.Position position = new Source(text(name)).position(offset);
    return new Position(position.line() - 1, position.column() - 1);
  }

  int offset(String name, Position position) {
    return new Source(text(name))
        .offset(new Source.Position(position.getLine() + 1, position.getCharacter() + 1));
  }

  String text(String name, Range range) {
    return text(name).substring(offset(name, range.getStart()), offset(name, range.getEnd()));
  }

  void apply(String name, List<? extends TextEdit> edits) {
    edits.stream()
        .sorted(Comparator.comparingInt(edit -> -offset(name, edit.getRange().getStart())))
        .toList()
        .forEach(
            edit ->
                replace(
                    name,
                    offset(name, edit.getRange().getStart()),
                    offset(name, edit.getRange().getEnd()),
                    edit.getNewText()));
  }

  void apply(WorkspaceEdit edit) throws IOException {
    for (Either<TextDocumentEdit, ResourceOperation> step : edit.getDocumentChanges()) {
      if (step.isLeft()) {
        apply(
            name(step.getLeft().getTextDocument().getUri()),
            step.getLeft().getEdits().stream().map(Either::getLeft).toList());
      } else if (step.getRight() instanceof DeleteFile delete) {
        Files.delete(file(name(delete.getUri())));
      } else if (step.getRight() instanceof RenameFile rename) {
        Files.move(file(name(rename.getOldUri())), file(name(rename.getNewUri())));
      } else {
        save(name(((CreateFile) step.getRight()).getUri()), new byte[0]);
      }
    }
  }

  List<CompletionItem> complete() {
    return service.completion(new CompletionParams(id(), position())).join().getRight().getItems();
  }

  List<CodeAction> actions(String... only) {
    CodeActionContext context =
        new CodeActionContext(List.of(), only.length == 0 ? null : List.of(only));
    return service
        .codeAction(new CodeActionParams(id(), new Range(position(), position()), context))
        .join()
        .stream()
        .map(Either::getRight)
        .toList();
  }

  /** Each diagnostic of this folder, as {@code oxp check} would have it. */
  List<String> diagnostics() {
    return connection.published.values().stream()
        .filter(params -> params.getUri().startsWith(root.toUri().toString()))
        .flatMap(
            params ->
                params.getDiagnostics().stream()
                    .map(
                        d ->
                            "%s %s:%s-%s:%s %s %s %s"
                                .formatted(
                                    name(params.getUri()),
                                    d.getRange().getStart().getLine() + 1,
                                    d.getRange().getStart().getCharacter() + 1,
                                    d.getRange().getEnd().getLine() + 1,
                                    d.getRange().getEnd().getCharacter() + 1,
                                    d.getSeverity()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace("information", "info"),
                                    d.getCode().getLeft(),
                                    d.getMessage().get())))
        .sorted()
        .toList();
  }
}
