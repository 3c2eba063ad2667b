package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code oxp preview} takes besides a file of a pack. */
class PreviewGalaxyTest {
  @TempDir Path root;

  private Run preview(Object target) {
    return Run.of("preview", "--game", "none", target, "-o", root.resolve("page.html"));
  }

  private String page() throws IOException {
    return Files.readString(root.resolve("page.html"));
  }

  @Test
  void anArchiveShowsItsGalaxy() throws IOException {
    Path archive = root.resolve("a.oxz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry("Config/planetinfo.plist"));
      zip.write("{ \"0 7\" = { name = Tugholm; }; }".getBytes(UTF_8));
    }
    assertEquals(0, preview(archive).exit());
    assertTrue(page().contains("Tugholm"));
    assertTrue(preview(archive + "#0 7").out().endsWith("Tugholm (0 7)\n"));
  }

  @Test
  void aFolderWithNoManifestTakesASeed() throws IOException {
    Path pack = root.resolve("old#1.oxp");
    Files.writeString(Files.createDirectories(pack.resolve("Config")).resolve("script.js"), "");
    assertTrue(preview(pack + "#seed:0123456789ab").out().contains("Galaxy 0123456789ab"));
    Run refused = preview(pack + "#seed:01");
    assertEquals(2, refused.exit());
    assertTrue(refused.err().contains("12 hex digits"));
  }

  @Test
  void aCommanderIsReadOnly() throws IOException {
    Path file = root.resolve("JAMESON");
    Run.of("galaxy", "cmdr", "credits=777.7", "-save", file);
    assertTrue(preview(file).err().contains("read-only"));
    assertTrue(page().contains("777.7"));
    assertEquals("commander  commander\n", Run.of("preview", file).out());
  }
}
