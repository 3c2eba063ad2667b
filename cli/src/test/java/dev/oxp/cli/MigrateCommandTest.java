package dev.oxp.cli;

import static dev.oxp.validators.FixtureFiles.assertHas;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrateCommandTest {
  private static final String SHIPS = "Config/shipdata.plist";
  private static final String OLD =
      """
      // café
      {
        tug = {
          like_ship = adder;
          weapon_offset_x = 1;
          scanClass = CLASS_NEUTRAL;
        };
      }
      """;
  private static final String NEW =
      OLD.replace("    weapon_offset_x = 1;\n", "").replace("scanClass", "scan_class");

  @TempDir Path folder;

  private static Run migrate(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of("migrate", "--game", "none"), Stream.of(arguments)).toArray());
  }

  private Path oldPack(byte[] ships) throws IOException {
    Path pack = folder.resolve("Tugs 1.2.oxp");
    Files.createDirectories(pack.resolve("Config"));
    Files.write(pack.resolve(SHIPS), ships);
    return pack;
  }

  @Test
  void aPackThatCouldNotBeBuiltCanBeAfterwards() throws IOException {
    Path pack = oldPack(OLD.getBytes(UTF_8));
    Object[] build = {"build", "--game", "none", pack, "-o", folder.resolve("a.oxz")};
    assertHas(Run.of(build).err(), "has no manifest.plist", "oxp migrate");
    Run first = migrate(pack);
    assertEquals(0, first.exit(), first.err());
    assertHas(
        first.out(),
        "Write `scan_class`",
        "Made 3 rewrites in 2 files.",
        "manifest.plist:2: Put your name");
    assertEquals(NEW, Files.readString(pack.resolve(SHIPS)));
    assertEquals(OLD, Files.readString(pack.resolve(".oxp-backup/1/" + SHIPS)));
    assertHas(Run.of(build).out(), "(2 files)");
    assertHas(migrate(pack).out(), "Nothing to migrate.");
    assertFalse(Files.exists(pack.resolve(".oxp-backup/2")));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,false,CRLF",
    "UTF-8,true,CRLF",
    "UTF-16LE,true,LF",
    "UTF-16BE,false,CRLF"
  })
  void encodingAndLineEndsStay(String charset, boolean isMarked, String ends) throws IOException {
    Function<String, byte[]> saved =
        text ->
            ((isMarked ? "\uFEFF" : "") + text.replace("\n", ends.equals("LF") ? "\n" : "\r\n"))
                .getBytes(Charset.forName(charset));
    Path pack = oldPack(saved.apply(OLD));
    migrate("--only", "keys", pack);
    assertArrayEquals(saved.apply(NEW), Files.readAllBytes(pack.resolve(SHIPS)));
    assertFalse(Files.exists(pack.resolve("manifest.plist")));
  }

  @Test
  void diffOnlyShows() throws IOException {
    Path pack = oldPack(OLD.getBytes(UTF_8));
    Run run = migrate("--diff", pack);
    assertEquals(1, run.exit());
    assertHas(run.out(), "-    weapon_offset_x = 1;\n", "--- /dev/null\n", "@@ -0,0 +1,");
    try (Stream<Path> files = Files.list(pack)) {
      assertEquals(List.of(pack.resolve("Config")), files.toList());
    }
    assertEquals(OLD, Files.readString(pack.resolve(SHIPS)));
  }

  @Test
  void jsonListsWhatWasDoneAndLeft() throws IOException {
    Run run = migrate("--format", "json", oldPack(OLD.getBytes(UTF_8)));
    JsonObject report = JsonParser.parseString(run.out()).getAsJsonObject();
    assertEquals(3, report.getAsJsonArray("rewrites").size());
    assertHas(report.get("files").toString(), "{\"path\":\"manifest.plist\",\"change\":\"added\"}");
    assertHas(report.get("backup").getAsString(), ".oxp/.oxp-backup/1");
    assertEquals(List.of("todo", "todo"), run.each("rule"));
  }

  @Test
  void anArchiveGoesIntoANewFolderAndNeverOverAnother() throws IOException {
    Path archive = folder.resolve("Tugs.oxz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (Map.Entry<String, String> file :
          Map.of(SHIPS, OLD, "readme.txt", "Hello", "../out.txt", "no").entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    byte[] before = Files.readAllBytes(archive);
    assertEquals(0, migrate(archive).exit());
    assertEquals(NEW, Files.readString(folder.resolve("Tugs.oxp/" + SHIPS)));
    assertEquals("Hello", Files.readString(folder.resolve("Tugs.oxp/readme.txt")));
    assertFalse(Files.exists(folder.resolve("out.txt")));
    assertArrayEquals(before, Files.readAllBytes(archive));
    assertHas(migrate(archive).err(), "is there already");
    assertEquals(0, migrate(archive, "-o", folder.resolve("other/b.oxp")).exit());
  }

  @Test
  void wrongArgumentsAreExplained() throws IOException {
    Path pack = oldPack(OLD.getBytes(UTF_8));
    assertHas(migrate("--only", "key", pack).err(), "no kind `key`", "`keys`");
    assertHas(migrate(pack.resolve(SHIPS)).err(), "name one whole pack");
    assertHas(migrate(pack, "-o", folder.resolve("b.oxp")).err(), "migrated in place");
    assertEquals(2, migrate(folder).exit());
    assertEquals(OLD, Files.readString(pack.resolve(SHIPS)));
  }
}
