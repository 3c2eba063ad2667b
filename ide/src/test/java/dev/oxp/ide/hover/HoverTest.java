package dev.oxp.ide.hover;

import static dev.oxp.ide.EditorFixture.open;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static dev.oxp.validators.FixtureFiles.xml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.ide.EditorFixture;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HoverTest {

  private static final String SHIPS =
      """
      //- Config/shipdata.plist
      { base = { like_ship = adder; thrust = 11; bounty = 5; };
        tug = { like_ship = "base"; thrust = 12; missiles = 2; roles = "tugboat";
          custom_views = ({ view_orientation = "1 0 1 0"; }, { view_orientation = (0.866, 0.5, 0, 0); }); }; }
      """;

  /** The real sampler is the simulation's. This one gives each string as it is written. */
  private static List<String> unexpanded(Value text) {
    return Stream.concat(Stream.of(text), Values.items(text).stream())
        .flatMap(each -> Values.string(each).stream())
        .toList();
  }

  private static String hover(EditorFixture editor) {
    return Hover.at(editor.view(), editor.cursor(), (file, text) -> unexpanded(text))
        .orElseThrow()
        .text();
  }

  private static String inShips(String text) {
    return hover(open(SHIPS).at("Config/shipdata.plist", text));
  }

  @Test
  void aKeyHasItsMeaningTypeDefaultRangeAndVersions() {
    assertHas(
        inShips("missiles"),
        "`missiles`",
        "Value: a whole number",
        "Default: ",
        "Range: ",
        "Versions: 1.82 to ");
  }

  @Test
  void aValueThatLosesToAnotherPackSaysSo() {
    EditorFixture editor =
        open(
"""
//- a.oxp/Config/shipdata-overrides.plist
{ adder = { thrust = 11; bounty = 5; }; }
//- a.oxp/Config/descriptions.plist
{ motto = "Ash"; }
//- b.oxp/Config/shipdata-overrides.plist
{ adder = { thrust = 12; }; }
//- b.oxp/Config/descriptions.plist
{ motto = "Elm"; }
""");
    assertHas(
        hover(editor.at("a.oxp/Config/shipdata-overrides.plist", "thrust")),
        "This value loses to `b.oxp`",
        "has `12`");
    assertHas(
        hover(editor.at("a.oxp/Config/descriptions.plist", "Ash")), "This entry loses to `b.oxp`");
    assertFalse(
        hover(editor.at("a.oxp/Config/shipdata-overrides.plist", "bounty")).contains("loses"));
    assertFalse(
        hover(editor.at("b.oxp/Config/shipdata-overrides.plist", "thrust")).contains("loses"));
  }

  @Test
  void aShipShowsWhatItInheritsAndFromWhere() {
    assertHas(
        inShips("tug ="),
        "| `bounty` | `5` | `base` |",
        "| `thrust` | `12` |  |",
        "`oolite_template_adder`",
        "class 1 of 9");
    assertHas(inShips("thrust = 12"), "Replaces `11`, inherited from `base`.");
    assertHas(inShips("tugboat"), "Ships: `tug`");
  }

  @Test
  void aQuaternionIsAnAxisAndAngles() {
    assertHas(
        inShips("1 0 1 0"), "90° about the axis (0, 1, 0)", "90° about y (yaw), then 0° about x");
    assertHas(inShips("0.866"), "60° about the axis (1, 0, 0)", "60° about x (pitch)");
  }

  @Test
  void aSystemHasThePacksChanges() {
    assertHas(
        hover(open("//- Config/planetinfo.plist\n{ \"0 §129\" = { techlevel = 2; }; }")),
        "**Zaonce**",
        "Corporate State",
        "Tech level 3");
    assertHas(
        hover(open("//- Missions/a.mission\nmission a { galaxy: first source: La§ve }")),
        "system 7 in galaxy 1");
    assertHas(
        hover(open("//- Config/script.js\nif (system.ID == §7) {}")), "**Lave**", "in galaxy 2");
  }

  @Test
  void anAiHasMethodsMessagesAndStates() {
    EditorFixture editor =
        open(
            "//- AIs/tugAI.plist\n"
                + xml(
                    "<dict><key>GLOBAL</key><dict><key>ATTACKED</key><array><string>scanForLoot</string><string>setStateTo:"
                        + " GLOBAL</string></array></dict></dict>"));
    assertHas(hover(editor.at("AIs/tugAI.plist", "scanForLoot")), "Answers with `TARGET_FOUND`");
    assertEquals(
        AiVocabulary.MESSAGES.get("ATTACKED").doc(),
        hover(editor.at("AIs/tugAI.plist", "ATTACKED")));
    assertHas(hover(editor.at("AIs/tugAI.plist", "GLOBAL</string>")), "It handles `ATTACKED`.");
  }

  @Test
  void aTextKeyShowsSamplesOfItsTextAndNoMarkup() {
    EditorFixture editor =
        open(
            """
            //- Config/descriptions.plist
            { hail = ("Ahoy <b>", "Hello"); }
            //- Config/script.js
            expandDescription("[ha§il]");
            """);

    assertHas(hover(editor), "pack.oxp/Config/descriptions.plist", "> Ahoy \\<b\\>\n\n> Hello");
  }

  @Test
  void aScriptHasTheApiAndItsOwnNames() {
    String script = "Config/script.js";
    EditorFixture editor =
        open(
            """
            //- Config/script.js
            /** Tows a <ship>. */
            this.$tow = function (wreck) { return wreck.hasRole("trader"); };
            this.shipSpawned = function (ship) {
              var towed = this.$tow(ship);
              mission.runScreen({ titleKey: "x" });
              new Timer(this, function () {}, 1);
            };
            """);
    assertHas(
        hover(editor.at(script, "$tow(ship")), "$tow(wreck: Ship): boolean", "Tows a \\<ship\\>.");
    assertHas(hover(editor.at(script, "towed")), "towed: boolean");
    assertHas(
        hover(editor.at(script, "hasRole")),
        "hasRole(role: string): boolean",
        "one of its roles",
        "Versions: 1.82 to");
    assertHas(hover(editor.at(script, "shipSpawned")), "shipSpawned(ship: Ship)", "Versions");
    assertHas(hover(editor.at(script, "titleKey")), "titleKey: string");
    assertHas(hover(editor.at(script, "Timer")), "class Timer");
  }
}
