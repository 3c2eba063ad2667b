package dev.oxp.preview.mission;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.ide.FileView;
import dev.oxp.preview.Previews;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissionPreviewTest {
  @TempDir Path root;

  private FileView file(String folder, String name, String text) throws IOException {
    Path pack = root.resolve("a.oxp");
    Path path =
        Files.writeString(Files.createDirectories(pack.resolve(folder)).resolve(name), text);
    return FileView.of(Workspace.open(pack, Game.BUILT_IN, List.of()), path).orElseThrow();
  }

  /** The notes and the words of each mission's view. */
  private static List<String> shown(FileView file) {
    List<PreviewSubject> all = MissionPreview.subjects(file);
    return all.stream()
        .map(subject -> Previews.view(file, all, subject, ViewRequest.forFile(false)))
        .map(
            view ->
                (view.notes() + view.html())
                    .replaceAll("</?(b|code)\\b[^>]*>", "")
                    .replaceAll("(<[^>]*>|\\s)+", " "))
        .toList();
  }

  private String mission(String fields) throws IOException {
    return shown(
            file(
                "Missions",
                "a.mission",
                "mission a { description: \"A\" worldScript: A " + fields + " }"))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          payment: 100 penalty: 10 allowPartialComplete: yes | Handed in at 70% 70 ₢ −3 ₢ 67 ₢
          payment: 100 deposit: 20 allowPartialComplete: yes | Handed in at 25% 25 ₢ 5 ₢ 30 ₢
          payment: 100 deposit: 20 penalty: 8                | Failed at 25% −6 ₢ −6 ₢
          payment: 100                                       | Handed in at 70% Not without allowPartialComplete
          payment: 100                                       | The board needs `destination`, `expiry`
          galaxy: ninth                                      | no chart without a galaxy
          galaxy: first source: Lave destination: Leesti expiry: 1 day | 1 hour 56 minutes too late, back at the source
          galaxy: first source: Lave destination: Leesti expiry: 1 day stopTimeAtComplete: yes | 11 hours 2 minutes to spare
          galaxy: first source: Lave destination: Leesti expiry: never | There is no deadline.
          galaxy: first source: Lave destination: Lave expiry: 1 hour  | 0 jumps, 0 light years, 0 hours. 1 hour to spare
          galaxy: first source: Lave destination: anywhere   | the destination is anywhere.
          galaxy: first source: Lave destination: Lavv       | the destination Lavv does not name one system.
          galaxy: first destination: Lave                    | it starts wherever it is offered.
          galaxy: eighth source: 0 destination: Oresrati     | No chain of jumps leads from
          """)
  void aMissionFileTells(String fields, String expected) throws IOException {
    String shown = mission(fields);
    assertTrue(shown.contains(expected), shown);
  }

  @Test
  void whatAScriptWorksOutIsShownAsItsExpression() throws IOException {
    FileView file =
        file(
            "Config",
            "script.js",
            """
            this.$offer = function (board, fee) {
              if (galaxyNumber !== 0) return;
              board.$addBBMission({ description: "A", source: system.ID, destination: 129,
                payment: fee + 1, allowPartialComplete: true, expiry: -1, worldScript: this.name });
              board.$addBBMission(this.$make());
              var shared = { description: "C" };
              this.$finish(shared);
              board.$addBBMission(shared);
            };
            """);
    assertEquals(
        List.of("mission", "mission~2", "mission~3"),
        Previews.subjects(file).stream()
            .filter(one -> one.kind().equals("mission"))
            .map(PreviewSubject::key)
            .toList());
    List<String> shown = shown(file);
    assertTrue(shown.get(0).contains("the source system.ID is known only at run time"));
    assertTrue(shown.get(0).contains("Handed in at 70% 70% of fee + 1 not known"));
    assertTrue(shown.get(0).contains("Destination system Zaonce Mission expires in No limit"));
    assertTrue(shown.get(1).contains("Other code has this mission"));
    assertFalse(shown.get(1).contains("The board needs"));
    assertTrue(shown.get(2).contains("this.$make(), of which nothing is known"));
  }

  @ParameterizedTest
  @CsvSource({"source Lave", "= 3", "source: ; ;"})
  void aSyntaxErrorIsTheOnlyNote(String fields) throws IOException {
    String shown = mission(fields);

    assertTrue(shown.contains("has a mistake at line 1"), shown);
    assertFalse(shown.matches(".*(Other code|The board needs|No script has been run).*"), shown);
  }

  @Test
  void everyStartOfAFileHasAViewOrNone() throws IOException {
    String whole =
        Files.readString(Path.of("../examples/courier-run.oxp/Missions/courier.mission"));
    FileView file = file("Missions", "a.mission", whole);
    int drawn = 0;
    for (int end = 0; end < whole.length() / 2; end += 7) {
      drawn += shown(file.edited(whole.substring(0, end)).orElseThrow()).size();
    }
    assertTrue(drawn > 20);
  }
}
