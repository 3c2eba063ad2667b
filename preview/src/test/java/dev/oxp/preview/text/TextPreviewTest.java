package dev.oxp.preview.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.preview.world.Shown;
import dev.oxp.workspace.text.Font;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextPreviewTest {
  @TempDir Path folder;

  private Shown script(String text) throws IOException {
    return Shown.of(
        folder,
        """
        //- Config/missiontext.plist
        { brief = "Dear [commander_name],\\\\nbring [what]."; head = "News of %H"; ask = { b = No; a = Yes; }; }
        //- Config/script.js
        """
            + text);
  }

  @Test
  void samplesFollowKeysAndKeepWhatOnlyPlayKnows() throws IOException {
    Shown.of(
            folder,
            "//- Config/descriptions.plist\n{ a = \"[b] of %H, [mission_x]\"; b = (Ale, Tea); }")
        .says(
            "a",
            "Ale of Lave, [mission_x]",
            "Tea of Lave, [mission_x]",
            "if at all: `[mission_x]`");
  }

  @Test
  void anEndlessTextIsCutShort() throws IOException {
    Shown shown =
        Shown.of(folder, "//- Config/descriptions.plist\n{ a = \"x [a] [a]\"; none = (); }");
    shown.says("a", "without end");
    assertTrue(shown.view("a", false).html().length() < 100_000);
    shown.says("none", "holds no text");
  }

  /** An m is 10.40 of the 480 wide, an i and a blank 3.25. */
  @Test
  void wrapsByTheWidthsOfLetters() throws IOException {
    Font font = Font.of(script("").file().workspace());
    String wide = "m".repeat(23);
    assertEquals(List.of(wide + " " + "m".repeat(22)), font.wrap(wide + " " + "m".repeat(22)));
    assertEquals(List.of(wide, wide), font.wrap(wide + " " + wide));
    assertEquals(1, font.wrap("i".repeat(70) + " " + "i".repeat(70)).size());
    assertEquals(List.of("  a  b", "", "c"), font.wrap("  a  b\n\nc"));
    assertEquals(List.of(wide.repeat(3), ""), font.wrap(wide.repeat(3)));
    assertEquals(font.width("€", 1), font.width("₢", 1));
  }

  @Test
  void aPacksFontReplacesTheGames() throws IOException {
    Shown.of(
            folder,
            "//- Config/oolite-font.plist\n{ widths = ("
                + "50,".repeat(255)
                + "50); }\n//- Config/missiontext.plist\n{ a = \"ab cd ef\"; }")
        .says("a", "takes 2 rows");
  }

  @Test
  void choicesTakeRowsFromTheText() throws IOException {
    String call = "mission.runScreen({message: '" + "x\\n".repeat(20) + "'%s});";
    assertFalse(script(call.formatted("")).view("screen", false).html().contains("spilt"));
    Shown asking = script(call.formatted(", choicesKey: 'ask'"));
    asking.says("screen", "takes 20 rows of 19", "fits if the HUD is hidden", "Yes No");
    assertTrue(asking.view("screen", false).html().contains("spilt"));
    script("player.ship.hudHidden = true;" + call.formatted(", choicesKey: 'ask'"))
        .says("screen", "20 rows of 25");
  }

  @Test
  void onlyKeysAndExpansionsAreExpanded() throws IOException {
    script("mission.runScreen({titleKey: 'head', messageKey: 'brief'});")
        .says("screen", "News of Lave", "takes 2 rows", "Dear Jameson,");
    script("mission.runScreen({message: 'In %H'});").says("screen", "In %H");
    script(
            "var text = expandMissionText('brief', {what: 2 + 3}); mission.runScreen({message: text"
                + " + ' ' + player.name});")
        .says("screen", "bring 5. ‹player.name›");
  }

  @Test
  void aTextThatIsNotKnownHasNoSubject() throws IOException {
    assertEquals(
        List.of(),
        script(
                """
                var a = "x"; a += "y"; mission.runScreen({message: a});
                var b = {message: "x"}; b.message = f(); mission.runScreen(b);
                this.c = "x"; self.c = "y"; mission.runScreen({message: this.c});
                var d = d + d; mission.runScreen({message: d});
                other.runScreen({message: "x"}); mission.runScreen();
                """)
            .keys("text"));
  }

  @Test
  void marksWhatIsTooWideOrMissing() throws IOException {
    script("mission.runScreen({title: '" + "m".repeat(30) + "', messageKey: 'gone'});")
        .says("screen", "Wider than the screen: 1 row", "has `gone`");
  }
}
