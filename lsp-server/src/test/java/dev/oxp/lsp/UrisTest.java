package dev.oxp.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrisTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "file:///c%3A/My%20Packs/a.plist, C:\\My Packs\\a.plist",
    "file:///C:/My Packs/a.plist, C:\\My Packs\\a.plist",
    "file:/C:/a+b/100%.plist, C:\\a+b\\100%.plist",
    "file://C:/a.plist, C:\\a.plist",
    "file://localhost/d:/caf%C3%A9.plist, D:\\café.plist",
    "file:///C:\\packs\\a.plist, C:\\packs\\a.plist",
    "file://server/share/a.plist, \\\\server\\share\\a.plist",
    "file:////server/share/a.plist, \\\\server\\share\\a.plist"
  })
  void readsWhatWindowsClientsWrite(String uri, String path) {
    assertEquals(Optional.of(path), Uris.textOf(uri, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"my%20%5B1%5D.plist", "my [1].plist"})
  void aUriMayBeEscapedOrNot(String name) {
    assertEquals(Optional.of(folder.resolve("my [1].plist")), Uris.pathOf(folder.toUri() + name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"untitled:Untitled-1", "git:/a.plist", "file:", "file:///a%00b"})
  void whatIsNoFileHasNoPath(String uri) {
    assertEquals(Optional.empty(), Uris.pathOf(uri));
  }

  @Test
  void escapesWhatIsNotAsciiWithoutRecomposingIt() {
    assertEquals("file:///C:/%D0%AF%20b/e%CC%81", Uris.escaped("file:///C:/\u042f%20b/e\u0301"));
  }
}
