package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past a limit, the message names it and the other files are still checked. */
class LimitsTest {
  private static final String FAULTY_AI = "{ GLOBAL = { ENTER = (\"setStateTo: NOWHERE\"); }; }";
  private static final String MANIFEST =
      "{ identifier = a; title = t; version = 1; required_oolite_version = 1.90; }";

  @TempDir Path folder;

  private Path archive(Map<String, String> files) throws IOException {
    Path path = folder.resolve("a.oxz");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
      for (Map.Entry<String, String> file :
          Iterables.concat(
              Map.of("manifest.plist", MANIFEST, "AIs/aAI.plist", FAULTY_AI).entrySet(),
              files.entrySet())) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return path;
  }

  private static void assertRefuses(Path pack, String reason) {
    String out = Run.check(pack).out();
    assertTrue(out.contains(reason) && out.contains("undefined-state"), out);
  }

  @Test
  void aFileOfTooManyTokens() throws IOException {
    assertRefuses(
        archive(Map.of("Config/descriptions.plist", "{ a = (" + "a,".repeat(600_000) + "a); }")),
        "limit of 1,000,000 words and signs");
  }

  @Test
  void aScriptThatWasNotReadIsNotTakenForAnEmptyOne() throws IOException {
    String out = Run.check(archive(Map.of("Config/script.js", "a;".repeat(600_000)))).out();
    assertTrue(out.contains("limit of 1,000,000 words and signs"), out);
    for (String untrue : List.of("world-script-name", "missing-use-strict", "nest too deep")) {
      assertFalse(out.contains(untrue), out);
    }
  }

  @Test
  void anEntryThatUnpacksToTooMuch() throws IOException {
    assertRefuses(
        archive(Map.of("Config/descriptions.plist", " ".repeat(33 << 20))), "limit of 32 MB");
  }

  @Test
  void entriesThatTogetherUnpackToTooMuch() throws IOException {
    String blank = " ".repeat(17 << 20);
    assertRefuses(
        archive(Map.of("Config/hud.plist", blank, "Config/script.js", blank)),
        "plists and scripts are past the limit of 32 MB");
  }

  @Test
  void anEntryThatClaimsToBeSmaller() throws IOException {
    Path path = archive(Map.of("Config/descriptions.plist", "{}" + " ".repeat(1000)));
    byte[] bytes = Files.readAllBytes(path);
    int lastHeader = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(lastHeader + 24, 2);
    assertRefuses(Files.write(path, bytes), "unpacks to more than the archive says");
  }

  @Test
  void aHugeShader() throws IOException {
    assertRefuses(
        archive(Map.of("Shaders/a.fragment", "a;".repeat(600_000))), "limit of 1 MB for a shader");
  }

  @Test
  void tooManyEntriesAreNoErrorAsTheGameHasNoSuchLimit() throws IOException {
    Run run =
        Run.check(
            archive(
                IntStream.range(0, 50_000).boxed().collect(toMap(i -> "Images/" + i, i -> ""))));
    assertEquals(0, run.exit());
    assertTrue(run.out().contains("limit of 50,000 entries"), run.out());
  }

  @Test
  void aNameThatAnUnreadFileMayDefineIsNoError() throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write(
        "Config/shipdata.plist",
        "{ a = { like_ship = \"cobra3-trader\"; roles = a; pilot = bo; }; }");
    assertTrue(
        pack.findings().toString().matches(".*(error|warning) undefined-name.*"),
        pack.findings()::toString);
    pack.write("Config/characters.plist", "{ bo = { name = (" + "a,".repeat(600_000) + "a); }; }");
    assertEquals(List.of("warning unreadable-file 1", "info undefined-name 1"), pack.findings());
  }
}
