package dev.oxp.cli;

import static java.nio.file.StandardOpenOption.READ;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Files that another program holds, and names in another letter case. */
@EnabledOnOs(OS.WINDOWS)
class WindowsFilesTest {
  private static final String UNTIDY = "{a=b;}";

  @TempDir Path folder;
  private PackFolder pack;
  private Path file;

  @BeforeEach
  void writeAPack() throws IOException {
    pack = PackFolder.at(folder.resolve("a.oxp"));
    file = pack.write("Config/descriptions.plist", UNTIDY);
  }

  private static Run whileHeld(Closeable holder, Object... arguments) throws IOException {
    try (holder) {
      return Run.of(arguments);
    }
  }

  private static void assertHeld(Run run) {
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("another program has it open"), run.err());
  }

  @Test
  void aHeldFileIsNotRewritten() throws IOException {
    assertHeld(whileHeld(new FileInputStream(file.toFile()), "format", file));
    assertEquals(UNTIDY, Files.readString(file));
  }

  @Test
  void aHeldBuildIsNotReplaced() throws IOException {
    for (String name : new String[] {"built.oxz", "built.oxp"}) {
      Path built = folder.resolve(name);
      Object[] build = {"build", "--game", "none", pack.path(), "-o", built};
      assertEquals(0, Run.of(build).exit());
      Path held = Files.isDirectory(built) ? built.resolve("manifest.plist") : built;
      Run run = whileHeld(new FileInputStream(held.toFile()), build);
      // Wine, unlike Windows, renames a folder that has an open file.
      if (run.exit() != 0 || held.equals(built)) {
        assertHeld(run);
      }
      assertTrue(Files.exists(held));
    }
  }

  @Test
  void aFileThatCannotBeReadForNowIsNotCalledForbidden() throws Exception {
    OpenOption alone =
        (OpenOption)
            Class.forName("com.sun.nio.file.ExtendedOpenOption").getField("NOSHARE_READ").get(null);
    Run run =
        whileHeld(FileChannel.open(file, READ, alone), "check", "--game", "none", pack.path());
    assertTrue(run.out().contains("unreadable"), run.out());
    assertFalse(run.out().contains("permission"), run.out());
  }

  @Test
  void aFileCanBeNamedInAnotherCase() throws IOException {
    assertEquals(0, Run.of("format", pack.path().resolve("CONFIG/Descriptions.plist")).exit());
    assertEquals("descriptions.plist", file.toRealPath().getFileName().toString());
    assertFalse(Files.readString(file).equals(UNTIDY));
  }
}
