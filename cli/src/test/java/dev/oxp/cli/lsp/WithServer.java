package dev.oxp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One server for a class of tests, and a new root in it for each. */
@Timeout(180)
abstract class WithServer {
  static Connection connection;

  @TempDir Path folder;
  private final List<Editor> editors = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    connection = new Connection().started();
  }

  @AfterAll
  static void stop() {
    connection.close();
  }

  Editor open(String files) {
    Editor editor = new Editor(connection, folder.resolve("root " + editors.size())).write(files);
    editors.add(editor);
    editor.changeRoots(List.of(editor.root), List.of());
    if (!editor.path.isEmpty()) {
      editor.open(editor.path, editor.text());
    }
    return editor;
  }

  @AfterEach
  void leave() {
    for (Editor editor : editors) {
      editor.closeAll();
      editor.changeRoots(List.of(), List.of(editor.root));
    }
    // The answer comes once it has taken that in. Windows cannot delete a folder while it is
    // listed.
    connection
        .server
        .pack(new TextDocumentIdentifier(folder.getRoot().resolve("none.plist").toUri().toString()))
        .join();
    List<String> unexpected = List.copyOf(connection.messages);
    connection.messages.clear();
    assertEquals(List.of(), unexpected);
  }

  /** The next message that the server shows, which is then expected. */
  static String message() {
    connection.await(false, connection.messages::isEmpty);
    return connection.messages.remove(0);
  }
}
