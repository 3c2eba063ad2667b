package dev.oxp.preview.text;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.oxp.preview.world.Shown;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenPreviewTest {
  /** The one long variant comes up once in 10,000 times. */
  private static final String TEXTS =
      """
      //- Config/descriptions.plist
      { brief = (%s "[rare]"); rare = (%s "%s"); again = (x, "x\\n[again]"); }
      //- Config/big.plist
      { allow_big_gui = yes; }
      //- Config/small.plist
      { dials = (); }
      //- Config/missiontext.plist
      { m = "[brief]"; a_long_key = x; }
      """
          .formatted("x,".repeat(99), "xxxx,".repeat(99), "x\\n".repeat(22));

  @TempDir Path folder;

  private Shown script(String text) throws IOException {
    return Shown.of(folder, TEXTS + "//- Config/script.js\n" + text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mission.runScreen({messageKey: 'm'});
          mission.runScreen({message: expandDescription('[brief]')});
          mission.runScreen({messageKey: player.bounty ? 'a_long_key' : 'm'});
          mission.runScreen({message: '' + (player.bounty ? expandMissionText('m') : 'x')});
          var k = 'a_long_key'; if (player.bounty) k = 'm'; mission.runScreen({messageKey: k});
          function f(k) { mission.runScreen({message: expandMissionText(k)}); } f('m'); f('a_long_key');
          """)
  void theLongestVariantIsJudged(String text) throws IOException {
    script(text)
        .says("screen", "longest variant takes 22 rows of 20. The shortest takes 1.", "would meet");
  }

  @Test
  void soIsThatOfAnEntry() throws IOException {
    Shown.of(folder, TEXTS).says("m", "longest variant takes 22 rows of 20");
  }

  @Test
  void aListThatNamesItselfIsLeftToChance() throws IOException {
    assertFalse(
        script("mission.runScreen({message: expandDescription('[again]')});")
            .words("screen")
            .contains("would meet"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          26 | this.$a = function () { HUD = true; SCREEN };
          26 | this.$a = function () { var p = player.ship, on = true; p.hudHidden = on; SCREEN };
          26 | this.$a = function () { if (!player.ship.hudAllowsBigGui) HUD = true; SCREEN };
          26 | this.$a = function () { if (player.bounty) { HUD = true; SCREEN } };
          26 | this.$hide = function () { HUD = true; }; this.$a = function () { this.$hide(); SCREEN };
          26 | this.$a = function () { SCREEN }; this.$b = function () { HUD = true; this.$a(); };
          26 | this.$a = function () { HUD = true; mission.runScreen({}, function () { SCREEN }); };
          26 | this.$a = function () { player.ship.hud = 'big.plist'; SCREEN };
          20 | this.$a = function () { player.ship.hud = 'small.plist'; SCREEN };
          20 | this.$a = function () { SCREEN }; this.shipDied = function () { HUD = false; };
          20 | this.$a = function () { SCREEN }; this.shipDied = function () { HUD = true; };
          20 | this.$a = function () { HUD = false; SCREEN };
          20 | this.$a = function () { HUD = true; HUD = this.$old; SCREEN };
          20 | this.$a = function () { SCREEN HUD = true; };
          20 | this.$a = function () { if (player.bounty) HUD = true; SCREEN };
          20 | this.$a = function () { player.bounty && (HUD = true); SCREEN };
          20 | this.$a = function () { if (player.bounty) HUD = true; else SCREEN };
          20 | this.$a = function () { this.hudHidden = true; SCREEN };
          20 | this.$a = function () { SCREEN this.$a(); }; this.shipDied = function () { HUD = true; };
          20 | function a() { SCREEN } this.$b = function () { HUD = true; a(); }; this.$c = function () { a(); };
          """)
  void onlyAHudThatIsHiddenOnTheWayGivesMoreRows(int rows, String text) throws IOException {
    script(
            text.replace("HUD", "player.ship.hudHidden")
                .replace("SCREEN", "mission.runScreen({message: 'x'});"))
        .says("screen", "1 row of " + rows);
  }
}
