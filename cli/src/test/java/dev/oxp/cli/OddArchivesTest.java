package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Archives that are damaged, or that an unusual tool has made. */
class OddArchivesTest {
  private static final String MANIFEST =
      "{ identifier = a; title = t; version = 1; required_oolite_version = 1.90; }";
  private static final String BROKEN = "{ a = b c = d; }";

  @TempDir Path folder;

  /** Names and texts in turn, zipped so that both can still be found in the bytes. */
  private static String zip(String... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (int i = 0; i < entries.length; i += 2) {
        zip.putNextEntry(new ZipEntry(entries[i]));
        zip.write(entries[i + 1].getBytes(ISO_8859_1));
      }
    }
    return bytes.toString(ISO_8859_1);
  }

  private Path saved(String bytes) throws IOException {
    return Files.writeString(folder.resolve("a.oxz"), bytes, ISO_8859_1);
  }

  private void assertSays(String message, String bytes) throws IOException {
    String out = Run.check(saved(bytes)).out();
    assertTrue(out.contains(message), out);
  }

  private List<String> findings(String bytes) throws IOException {
    return new PackFolder(saved(bytes)).findings();
  }

  @Test
  void ofTwoEntriesWithOneNameTheFirstCounts() throws IOException {
    assertEquals(
        List.of(),
        findings(
            zip("manifest.plist", MANIFEST, "manifesX.plist", BROKEN)
                .replace("manifesX", "manifest")));
  }

  @Test
  void entriesThatLeadOutsideAreNotRead() throws IOException {
    assertEquals(
        List.of("warning unreadable-file 1", "error archive-too-deep 1"),
        findings(
            zip(
                "manifest.plist",
                MANIFEST,
                "../a.plist",
                BROKEN,
                "AIs/../../a.plist",
                BROKEN,
                "/Config/descriptions.plist",
                BROKEN,
                "C:/Config/descriptions.plist",
                BROKEN,
                "..\\a.plist",
                BROKEN)));
  }

  @Test
  void theDotOfTarIsAFolderToTheGame() throws IOException {
    assertSays("inside the folder `./`", zip("./manifest.plist", MANIFEST));
  }

  @Test
  void aChangedByteIsNoticed() throws IOException {
    assertSays(
        "damaged in the archive",
        zip("manifest.plist", MANIFEST).replace("title = t", "title = u"));
  }

  @Test
  void anUnknownCompressionIsNamed() throws IOException {
    StringBuilder bytes = new StringBuilder(zip("manifest.plist", MANIFEST));
    bytes.setCharAt(bytes.indexOf("PK\1\2") + 10, (char) 14);
    assertSays("other than Deflate", bytes.toString());
  }

  @Test
  void oneThatIsCutShortSaysSoInEachCommand() throws IOException {
    String whole = zip("manifest.plist", MANIFEST);
    Path archive = saved(whole.substring(0, whole.length() - 30));
    for (String command : List.of("check", "run", "preview")) {
      Run run = Run.of(command, "--game", "none", archive);
      assertEquals(command.equals("check") ? 1 : 2, run.exit());
      assertTrue((run.out() + run.err()).contains("cut short"), run::toString);
    }
  }

  @Test
  void fixingOneSaysOnceThatItCannot() throws IOException {
    Path archive =
        saved(
            zip(
                "manifest.plist",
                MANIFEST,
                "descriptions.plist",
                BROKEN,
                "missiontext.plist",
                BROKEN));
    String err = Run.check("--fix", archive).err();
    assertTrue(err.matches("Left .*a.oxz as it is: it is an archive, so unzip it first.\n"), err);
  }

  @Test
  void aPlistInOneCanBeConverted() throws IOException {
    Path archive = saved(zip("manifest.plist", MANIFEST));
    Run run = Run.of("convert", "--game", "none", "--to", "json", archive + "!/manifest.plist");
    assertTrue(run.out().contains("\"title\": \"t\""), run::toString);
  }
}
