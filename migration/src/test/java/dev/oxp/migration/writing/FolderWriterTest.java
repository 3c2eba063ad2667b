package dev.oxp.migration.writing;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import com.google.common.io.MoreFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FolderWriterTest {
  private static final Map<String, String> OLD =
      Map.of("Config/a.plist", "a", "Config/b.plist", "b", "c.txt", "c");
  private static final Map<String, String> NEW =
      Map.of("Config/a.plist", "A", "Scripts/d.js", "d", "c.txt", "c");
  private static final List<ChangedFile> CHANGES =
      List.of(change("Config/a.plist"), change("Config/b.plist"), change("Scripts/d.js"));

  /** No handler of the writer's catches this, so that nothing is tidied up, as after a kill. */
  private static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @TempDir Path folder;

  private static ChangedFile change(String path) {
    return new ChangedFile(
        path,
        Optional.ofNullable(OLD.get(path)).map(text -> text.getBytes(UTF_8)),
        Optional.ofNullable(NEW.get(path)).map(text -> text.getBytes(UTF_8)));
  }

  private Path pack(String name) throws IOException {
    Path pack = folder.resolve(name + ".oxp");
    for (Map.Entry<String, String> file : OLD.entrySet()) {
      MoreFiles.createParentDirectories(pack.resolve(file.getKey()));
      Files.writeString(pack.resolve(file.getKey()), file.getValue());
    }
    return pack;
  }

  private static Map<String, String> visible(Path pack) {
    return PackReader.read(pack).files().stream()
        .collect(Collectors.toMap(PackFile::path, PackFile::text));
  }

  private static FolderWriter failingAt(Path pack, int write, boolean isKilled) {
    int[] writes = {0};
    return new FolderWriter(
        pack,
        () -> {
          if (writes[0]++ >= write) {
            if (isKilled) {
              throw new Killed();
            }
            throw new IOException("No space left on device");
          }
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void stoppedAtAnyWriteThePackIsOldOrNewOrTheNextRunFinishesIt(boolean isKilled)
      throws IOException {
    Set<String> states = new TreeSet<>();
    for (int write = 0; !states.contains("done"); write++) {
      Path pack = pack("p" + write);
      try {
        failingAt(pack, write, isKilled).write(CHANGES);
        states.add("done");
      } catch (Killed | IOException stopped) {
        FolderWriter next = new FolderWriter(pack);
        if (next.isUnfinished()) {
          states.add("unfinished");
          next.finish();
        } else if (visible(pack).equals(OLD)) {
          states.add("old");
          assertTrue(isKilled || !Files.exists(pack.resolve(FolderWriter.STAGE)));
          next.write(CHANGES);
        } else {
          states.add("new");
          next.write(List.of());
        }
      }
      assertEquals(NEW, visible(pack));
      assertEquals(
          Map.of("Config/a.plist", "a", "Config/b.plist", "b"),
          visible(pack.resolve(".oxp-backup/1")));
      assertFalse(
          Files.exists(pack.resolve(FolderWriter.STAGE))
              || Files.exists(pack.resolve(".oxp-backup/2")));
    }
    assertEquals(Set.of("old", "unfinished", "new", "done"), states);
  }

  @Test
  void anEditAfterAKillIsNotOverwritten() throws IOException {
    Path pack = pack("a");
    for (int write = 0; !new FolderWriter(pack).isUnfinished(); write++) {
      FolderWriter writer = failingAt(pack, write, true);
      assertThrows(Killed.class, () -> writer.write(CHANGES));
    }
    Files.writeString(pack.resolve("Config/b.plist"), "mine");
    assertHas(
        assertThrows(IOException.class, new FolderWriter(pack)::finish).getMessage(),
        "b.plist has changed");
    assertEquals("mine", Files.readString(pack.resolve("Config/b.plist")));
  }

  @Test
  void aFileThatHasChangedSinceItWasReadStopsAll() throws IOException {
    Path pack = pack("a");
    Files.writeString(pack.resolve("Config/b.plist"), "mine");
    assertThrows(IOException.class, () -> new FolderWriter(pack).write(CHANGES));
    assertEquals("a", Files.readString(pack.resolve("Config/a.plist")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{\"path\": \"../outside\", \"before\": \"\", \"after\": \"\"}]",
        "[{}]",
        "{",
        ""
      })
  void aPlanThatIsNotOursIsRefused(String plan) throws IOException {
    Path pack = pack("a");
    Files.writeString(
        Files.createDirectory(pack.resolve(FolderWriter.STAGE)).resolve("plan.json"), plan);
    assertThrows(IOException.class, new FolderWriter(pack)::finish);
    assertEquals(OLD, visible(pack));
  }

  @Test
  void earlierCopiesAreKept() throws IOException {
    Path pack = pack("a");
    Files.createDirectories(pack.resolve(".oxp-backup/1"));
    assertEquals(Optional.of(pack.resolve(".oxp-backup/2")), new FolderWriter(pack).write(CHANGES));
  }

  @ParameterizedTest
  @CsvSource({"'',false", "c.txt,true", "untracked.txt,true"})
  void onlyACleanGitTreeGetsNoCopies(String touched, boolean hasCopies) throws Exception {
    Path pack = pack("a");
    git("init");
    git("add", ".");
    git(
        "-c",
        "user.name=a",
        "-c",
        "user.email=a@example.org",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-m",
        "a");
    if (!touched.isEmpty()) {
      Files.writeString(pack.resolve(touched), "mine");
    }
    assertEquals(hasCopies, new FolderWriter(pack).write(CHANGES).isPresent());
    assertEquals(hasCopies, Files.exists(pack.resolve(FolderWriter.BACKUPS)));
  }

  private void git(String... arguments) throws InterruptedException {
    try {
      ProcessBuilder git =
          new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
      assertEquals(0, git.directory(folder.toFile()).start().waitFor());
    } catch (IOException absent) {
      abort("git is not installed");
    }
  }
}
