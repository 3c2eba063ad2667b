package dev.oxp.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewCommandTest {
  private static final String AI = "{ GLOBAL = { ENTER = (\"setStateTo: REST\"); }; REST = {}; }";

  @TempDir Path folder;

  private Path ai(String pack, String text) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder.resolve(pack + "/AIs")).resolve("aAI.plist"), text);
  }

  private Run preview(Object target) {
    return Run.of("preview", "--game", "none", target, "-o", folder.resolve("page.html"));
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("page.html"));
  }

  @Test
  void writesOnePageThatNamesNoOtherFile() throws IOException {
    assertEquals(0, preview(ai("a.oxp", AI)).exit());
    assertTrue(page().contains("data-from=\"GLOBAL\" data-to=\"REST\""));
    assertFalse(Pattern.compile("<[^>]* (src|href)=").matcher(page()).find());
    assertFalse(page().contains(folder.toString()));
  }

  @Test
  void takesAKeyAfterAFolderWithAHashInItsName() throws IOException {
    Path ai = ai("no#1.oxp", AI);
    assertEquals(0, preview(ai + "#diagram").exit());
    Run misspelt = preview(ai + "#diagam");
    assertEquals(2, misspelt.exit());
    assertTrue(misspelt.err().contains("Did you mean `diagram`?"), misspelt.err());
  }

  @Test
  void listsTheKeysWithoutAPage() throws IOException {
    Run run = Run.of("preview", "--game", "none", "--format", "json", ai("a.oxp", AI));
    assertEquals(
        JsonParser.parseString("{kind: 'ai', key: 'diagram', title: 'aAI.plist'}"),
        JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("subjects").get(0));
  }

  @Test
  void showsWhatItCanOfABrokenFile() throws IOException {
    Run run = preview(ai("a.oxp", AI.replace("}; REST", "} REST")));
    assertEquals(1, run.exit());
    assertTrue(run.err().contains("has a mistake at line 1"), run.err());
    assertTrue(page().contains("data-state=\"REST\""));
  }

  @Test
  void neverWritesOverAPacksFile() throws IOException {
    Path ai = ai("a.oxp", AI);
    assertEquals(2, Run.of("preview", "--game", "none", ai, "-o", ai).exit());
    assertEquals(AI, Files.readString(ai));
  }

  @Test
  void saysWhenThereIsNothingToShow() throws IOException {
    ai("a.oxp", AI);
    Run run = preview(Files.writeString(folder.resolve("a.oxp/notes.txt"), "x"));
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("nothing in this file has a preview"), run.err());
  }

  @Test
  void drawsAnArrowThatManyStatesShareOnce() throws IOException {
    String states =
        IntStream.range(0, 5)
            .mapToObj(i -> "S" + i + " = { ATTACKED = (\"setStateTo: GLOBAL\"); };")
            .collect(joining());
    preview(ai("a.oxp", "{ GLOBAL = {}; " + states + "}"));
    assertEquals(1, Pattern.compile("class=\"arrow\"").matcher(page()).results().count());
    assertEquals(4, Pattern.compile("→ GLOBAL").matcher(page()).results().count());
  }

  @Test
  void namesItsLimitForAHugeAi() throws IOException {
    String states = IntStream.range(0, 151).mapToObj(i -> "S" + i + " = {};").collect(joining());
    assertTrue(preview(ai("a.oxp", "{" + states + "}")).err().contains("a diagram can have 150"));
  }
}
