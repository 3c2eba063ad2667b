package dev.oxp.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"my%20caf%C3%A9.plist", "my café.plist"})
  void aUriMayBeEscapedOrNot(String name) {
    assertEquals(
        Optional.of(folder.resolve("my café.plist")), Documents.pathOf(folder.toUri() + name));
  }

  @Test
  void whatIsNoFileHasNoPath() {
    assertEquals(Optional.empty(), Documents.pathOf("untitled:Untitled-1"));
  }
}
