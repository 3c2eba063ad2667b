package dev.oxp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.workspace.schema.AiVocabulary;
import org.eclipse.lsp4j.HoverParams;
import org.junit.jupiter.api.Test;

class HoverIT extends WithServer {
  private static final String SHIPS =
      """
      //- Config/shipdata.plist
      { base = { like_ship = adder; thrust = 11; bounty = 5; };
        tug = { like_ship = "base"; thrust = 12; missiles = 2; roles = "tugboat";
          custom_views = ({ view_orientation = "1 0 1 0"; }, { view_orientation = (0.866, 0.5, 0, 0); }); }; }
      """;

  private static String hover(Editor editor) {
    return editor
        .service
        .hover(new HoverParams(editor.id(), editor.position()))
        .join()
        .getContents()
        .getRight()
        .getValue();
  }

  private String inShips(String text) {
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
  void aDescriptionIsExpandedAndStaysText() {
    String texts =
        "//- Config/descriptions.plist\n"
            + "{ hail = \"Ahoy [who] of %H <b>\"; who = (skipper, captain); loop ="
            + " \"[loop][loop]\"; }\n";
    assertHas(
        hover(open(texts + "//- Config/script.js\nexpandDescription(\"[ha§il]\");")),
        "Ahoy skipper of Lave \\<b\\>",
        "Ahoy captain of Lave");
    assertHas(hover(open(texts).at("Config/descriptions.plist", "loop")), "loop");
    String operators =
        """
        //- Config/missiontext.plist
        { §fee = "[n|multiply:3] to %G007001"; }
        //- Config/descriptions.plist
        { n = 4; }
        """;
    assertHas(hover(open(operators)), "> 12 to Esrilees");
  }

  @Test
  void anAiHasMethodsMessagesAndStates() {
    Editor editor =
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
}
