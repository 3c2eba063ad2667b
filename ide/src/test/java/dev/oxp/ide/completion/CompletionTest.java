package dev.oxp.ide.completion;

import static dev.oxp.ide.EditorFixture.open;
import static dev.oxp.validators.FixtureFiles.assertHas;
import static dev.oxp.validators.FixtureFiles.xml;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Edit;
import dev.oxp.ide.EditorFixture;
import dev.oxp.ide.syntax.Snippet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {

  private static final String OTHERS =
      """
      //- Config/characters.plist
      { tug_owner = { name = Ann; }; }
      //- Config/descriptions.plist
      { tug_hello = "Ahoy"; }
      //- Config/equipment.plist
      ((1, 10, Winch, EQ_TUG_WINCH, Pulls))
      //- Config/shipdata-overrides.plist
      { adder = { roles = tugboat; }; }
      //- AIs/otherAI.plist
      { GLOBAL = {}; ELSEWHERE = {}; }
      //- Config/script.js
      this.name = "Tug"; this.$done = function () {};
      """;

  private static List<Proposal> proposals(EditorFixture editor) {
    return Completion.at(editor.view(), editor.cursor()).proposals();
  }

  private static List<String> labels(String files) {
    return proposals(open(files)).stream().map(Proposal::label).toList();
  }

  private static Proposal proposal(EditorFixture editor, String label) {
    List<Proposal> all = proposals(editor);
    return all.stream()
        .filter(each -> each.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    editor.text()
                        + " gave "
                        + all.stream().map(Proposal::label).limit(20).toList()));
  }

  private static void assertCompletes(String path, String typed, String label, String expected) {
    EditorFixture editor = open(OTHERS + "//- " + path + "\n" + typed);
    Proposal chosen = proposal(editor, label);

    assertEquals(expected, editor.apply(new Edit(chosen.span(), chosen.snippet())).text().strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          { a = { max_fl§ | max_flight_speed | { a = { max_flight_speed = $1;
          { a = { max_fl§x = 3; }; } | max_flight_speed | { a = { max_flight_speed = 3; }; }
          { a = { name = "x" mod§ }; } | model | { a = { name = "x" model = "$1"; }; }
          { a = { like_ship = add§ | adder | { a = { like_ship = "adder";
          { a = { like_ship = "§"; }; b_ship = {}; } | b_ship | { a = { like_ship = "b_ship"; }; b_ship = {}; }
          { a = { pilot = "tug§ | tug_owner | { a = { pilot = "tug_owner";
          { a = { ai_type = §; }; } | otherAI.plist | { a = { ai_type = "otherAI.plist"; }; }
          { a = { roles = "trader(0.5) tug§(2)"; }; } | tugboat | { a = { roles = "trader(0.5) tugboat(2)"; }; }
          { a = { has_ecm = § | yes | { a = { has_ecm = yes;
          { a = { scan_class = "§"; }; } | CLASS_POLICE | { a = { scan_class = "CLASS_POLICE"; }; }
          { a = { laser_color = §; }; } | redColor | { a = { laser_color = redColor; }; }
          { a = { subentities = ({ type = flasher; freq§ | frequency | { a = { subentities = ({ type = flasher; frequency = $1;
          { a = { subentities = ("allo§ 0 0 0 1 0 0 0"); }; } | alloy | { a = { subentities = ("alloy 0 0 0 1 0 0 0"); }; }
          { a = { display_name = "🚀 [tug§"; }; } | tug_hello | { a = { display_name = "🚀 [tug_hello]"; }; }
          """)
  void inShipdata(String typed, String label, String expected) {
    assertCompletes("Config/shipdata.plist", typed, label, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          { GLOBAL = { ENTER = (performI§ | performIdle | { GLOBAL = { ENTER = (performIdle
          { GLOBAL = { ENTER = (setSt§) | setStateTo: | { GLOBAL = { ENTER = ("setStateTo: $1")
          { GLOBAL = { ENTER = ("random§") | randomPauseAI: | { GLOBAL = { ENTER = ("randomPauseAI: ${1:number} ${2:number}")
          { GLOBAL = { ENTER = ("setStateTo: §"); }; LATER = {}; } | LATER | { GLOBAL = { ENTER = ("setStateTo: LATER"); }; LATER = {}; }
          { GLOBAL = { ENTER = ("switchAITo: §") | otherAI.plist | { GLOBAL = { ENTER = ("switchAITo: otherAI.plist")
          { A = { B = ("setAITo: otherAI.plist", "setStateTo: § | ELSEWHERE | { A = { B = ("setAITo: otherAI.plist", "setStateTo: ELSEWHERE"
          { A = { B = ("scanForNearestShipHavingAnyRole: a §") | tugboat | { A = { B = ("scanForNearestShipHavingAnyRole: a tugboat")
          { A = { B = ("commsMessage: [§]") | tug_hello | { A = { B = ("commsMessage: [tug_hello]")
          { A = { ENTER = ("rollD: 2"); R§ | ROLL_2 | { A = { ENTER = ("rollD: 2"); ROLL_2 = ($1);
          """)
  void inAnAi(String typed, String label, String expected) {
    assertCompletes("AIs/tugAI.plist", typed, label, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          mission m { desti§ | destination | mission m { destination: $1
          mission m { galaxy: § | second | mission m { galaxy: second
          mission m { galaxy: first destination: Zao§ } | Zaonce | mission m { galaxy: first destination: Zaonce }
          mission m { worldScript: § | Tug | mission m { worldScript: "Tug"
          mission m { completedCallback: $§ worldScript: Tug } | $done | mission m { completedCallback: \\$done worldScript: Tug }
          mission m { worldScript: Tug offer: { when: § | $done | mission m { worldScript: Tug offer: { when: \\$done
          mission k {} mission m { offer: { after: [§] } } | k | mission k {} mission m { offer: { after: [k] } }
          """)
  void inAMission(String typed, String label, String expected) {
    assertCompletes("Missions/tug.mission", typed, label, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          system.addShips("tug§", 1); | tugboat | system.addShips("tugboat", 1);
          system.addShips('tug§ | tugboat | system.addShips('tugboat
          player.ship.awardEquipment("§"); | EQ_TUG_WINCH | player.ship.awardEquipment("EQ_TUG_WINCH");
          if (this.ship.primaryRole === "§") {} | tugboat | if (this.ship.primaryRole === "tugboat") {}
          expandDescription("Well, [tug§"); | tug_hello | expandDescription("Well, [tug_hello]");
          worldScripts["§"].x(); | Tug | worldScripts["Tug"].x();
          if (system.ID === Zao§) {} | Zaonce | if (system.ID === 129) {}
          System.infoForSystem(0, § | Zaonce | System.infoForSystem(0, 129
          worldScripts.BulletinBoardSystem.$addBBMission({ destination: § }); | Lave | worldScripts.BulletinBoardSystem.$addBBMission({ destination: 7 });
          worldScripts.BulletinBoardSystem.$addBBMission({ worldScript: "Tug", failedCallback: "§" }); | $done | worldScripts.BulletinBoardSystem.$addBBMission({ worldScript: "Tug", failedCallback: "\\$done" });
          """)
  void inAScript(String typed, String label, String expected) {
    assertCompletes("Scripts/tug.js", typed, label, expected);
  }

  @Test
  void inXml() {
    String start = "<?xml version=\"1.0\"?><plist><dict><key>a</key><dict>";
    assertCompletes(
        "Config/shipdata.plist", start + "<key>pil§", "pilot", start + "<key>pilot</key>");
    assertCompletes(
        "Config/shipdata.plist",
        start + "<pil§</dict>",
        "pilot",
        start + "<key>pilot</key>\n<string>$1</string></dict>");
    assertCompletes(
        "Config/shipdata.plist",
        start + "<key>has_ecm</key>§</dict>",
        "yes",
        start + "<key>has_ecm</key><true/></dict>");
    assertCompletes(
        "AIs/tugAI.plist",
        start + "<key>ENTER</key><array><string>setStateTo: §</string>",
        "a",
        start + "<key>ENTER</key><array><string>setStateTo: a</string>");
  }

  @Test
  void aSystemsNameWritesItsNumber() {
    assertCompletes(
        "Config/planetinfo.plist", "{ Zaon§ }", "Zaonce", "{ \"0 129\" = {\n\t$1\n}; }");
    assertCompletes(
        "characters.plist", "{ a = { origin = Zaon§; }; }", "Zaonce", "{ a = { origin = 129; }; }");
  }

  @Test
  void aKeyThatIsThereIsNotOfferedAgain() {
    List<String> labels =
        labels(
            """
            //- Config/shipdata.plist
            { a = { thrust = 1;
            §
            model = "x
            }; b = { roles = x; }; }\
            """);
    assertTrue(labels.contains("roles"));
    assertFalse(labels.contains("thrust") || labels.contains("model"));
  }

  @Test
  void theAnswersToWhatAStateAsksComeFirst() {
    assertEquals(
        List.of("HOLD_FULL", "NOTHING_FOUND", "ENTER", "EXIT"),
        labels("//- AIs/tugAI.plist\n{ A = { § UPDATE = (scanForLoot); TARGET_FOUND = (); }; }")
            .subList(0, 4));
  }

  @Test
  void aCommentGetsNothing() {
    assertEquals(List.of(), labels("//- Config/shipdata.plist\n{ a = { // ma§\n}; }"));
    assertEquals(List.of(), labels("//- Config/shipdata.plist\n{ a = { /* § */ }; }"));
    assertEquals(List.of(), labels("//- Config/shipdata.plist\n{ a = { /* one\n§"));
    assertEquals(List.of(), labels("//- Missions/a.mission\nmission a { // ga§\n}"));
    assertEquals(List.of(), labels("//- Missions/a.mission\nmission a { /* one\n§"));
    assertEquals(List.of(), labels("//- Config/shipdata.plist\n" + xml("<dict><!-- § --></dict>")));
  }

  /** A checker would pair the new quote with another, or end the string where it seems meant to. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          Config/shipdata.plist | { a = { pilot = "§¶name = "x"; }; } | tug_owner | { a = { pilot = "tug_owner";¶name = "x"; }; }
          Config/shipdata.plist | { a = { name = "x¶pilot = "tug§"; }; } | tug_owner | { a = { name = "x¶pilot = "tug_owner"; }; }
          Config/shipdata.plist | { a = { name = "One¶[tug§]"; }; } | tug_hello | { a = { name = "One¶[tug_hello]"; }; }
          AIs/tugAI.plist | { A = { B = (performIdle, "§¶); }; } | performStop | { A = { B = (performIdle, "performStop"¶); }; }
          AIs/tugAI.plist | { A = { B = ("setStateTo: §¶); }; C = { D = ("x"); }; } | C | { A = { B = ("setStateTo: C"¶); }; C = { D = ("x"); }; }
          Missions/a.mission | mission m { worldScript: "§¶description: "x" } | Tug | mission m { worldScript: "Tug"¶description: "x" }
          """)
  void aStringThatIsStillOpenEndsWithItsLine(
      String path, String typed, String label, String expected) {
    assertCompletes(path, typed.replace('¶', '\n'), label, expected.replace('¶', '\n'));
  }

  @Test
  void aLongTextOfAMissionGetsNoKeys() {
    assertEquals(
        List.of(), labels("//- Missions/a.mission\nmission a {\n  details: \"\"\"\n    A note§"));
  }

  @Test
  void aHalfTypedTagIsReplacedAfterAnElementThatWasLeftOpen() {
    String start =
        "<?xml version=\"1.0\"?><plist><dict><key>a</key><dict><key>name</key><string>x\n";
    assertCompletes(
        "Config/shipdata.plist",
        start + "<pil§",
        "pilot",
        start + "<key>pilot</key>\n<string>$1</string>");
  }

  @Test
  void aLongListIsCutToWhatMatchesTheTypedText() {
    EditorFixture editor = open("//- Config/planetinfo.plist\n{ Zaon§ }");
    Completion completion = Completion.at(editor.view(), editor.cursor());

    assertTrue(completion.isCut());
    assertEquals("Zaonce", completion.proposals().get(0).label());
  }

  @ParameterizedTest
  @CsvSource({
    "Config/shipdata.plist,{§},ship",
    "Config/shipdata.plist,§,ship",
    "Config/characters.plist,{ § },character",
    "AIs/tugAI.plist,§,state",
    "Config/shipdata.plist,<?xml version=\"1.0\"?><plist><dict>§</dict></plist>,ship",
    "Missions/a.mission,mis§,mission"
  })
  void aTemplateChecksClean(String path, String typed, String label) {
    EditorFixture editor =
        open("//- Config/script.js\nthis.name = \"Tug\";\n//- " + path + "\n" + typed);
    Proposal template = proposal(editor, label);
    editor.apply(new Edit(template.span(), Snippet.plain(template.snippet().replace("$8", "Tug"))));

    assertEquals(
        List.of(),
        editor.findings().stream().filter(finding -> !finding.startsWith("info ")).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          Config/shipdata.plist | { a = { pilot = "§"; }; } | "Al's \\"Bar\\" & Co"
          Config/shipdata.plist | { a = { pilot = §; }; } | "Al's \\"Bar\\" & Co"
          Config/shipdata.plist | <?xml version="1.0"?><plist><dict><key>a</key><dict><key>pilot</key>§ | >Al's "Bar" &amp; Co<
          Scripts/a.js | worldScripts['§'] | ['Al\\'s "Bar" & Co']
          """)
  void aNameIsEscapedAsItsStringNeeds(String path, String typed, String expected) {
    EditorFixture editor =
        open(
            """
            //- Config/characters.plist
            { "Al's \\"Bar\\" & Co" = {}; }
            //- Config/script.js
            this.name = "Al's \\"Bar\\" & Co";
            """
                + "//- "
                + path
                + "\n"
                + typed);
    Proposal chosen = proposal(editor, "Al's \"Bar\" & Co");
    assertHas(
        editor.apply(new Edit(chosen.span(), Snippet.plain(chosen.snippet()))).text(), expected);
  }
}
