package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
  @TempDir Path folder;

  @Test
  void everyRehearsedCommandDoesItsJob() throws IOException {
    assertEquals(List.of(), ClassArchiveWarmup.in(folder));
  }

  @Test
  void anArchiveOfAnotherJavaIsDueAgain() throws IOException {
    Path stamp = Files.writeString(folder.resolve("stamp"), "another" + ClassArchive.origin());
    new ClassArchive(folder).unstampIfStale();
    assertFalse(Files.exists(stamp));
  }

  @Test
  void aCurrentArchiveIsNotMadeAgain() throws IOException {
    Path stamp = Files.writeString(folder.resolve("stamp"), ClassArchive.origin());
    new ClassArchive(folder).unstampIfStale();
    assertTrue(Files.exists(stamp));
  }
}
