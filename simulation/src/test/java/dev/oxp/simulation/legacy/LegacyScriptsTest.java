package dev.oxp.simulation.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.Resources;
import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LegacyScriptsTest {
  @TempDir Path folder;

  private static String resource(String name) throws IOException {
    return Resources.toString(Resources.getResource(LegacyScriptsTest.class, name), UTF_8);
  }

  private Stage script(String statements) {
    return new Stage(folder, "//- Config/script.plist\n{ story = (" + statements + "); }\n");
  }

  private static List<String> lines(TestResult result, String prefix) {
    return result.journal().lines().stream()
        .map(Journal.Line::text)
        .filter(text -> text.contains(prefix))
        .map(text -> text.substring(text.indexOf(prefix) + prefix.length()))
        .toList();
  }

  /** The second file is what this pack logged in Oolite 1.92.1, left to itself. */
  @Test
  void aMissionTakesTheCourseThatItTookInTheGame() throws Exception {
    TestResult result = new Stage(folder, resource("errand.txt")).test("game.wait(20);");
    assertEquals(Optional.empty(), result.failure());
    assertEquals(
        resource("errand-in-the-game.txt").lines().collect(joining("\n")),
        lines(result, "> ").stream()
            .filter(line -> !line.equals("forward-view-string"))
            .collect(joining("\n")));
  }

  @Test
  void aChoiceOnAScreenRunsTheScriptsAtOnce() throws Exception {
    new Stage(
            folder,
            """
            //- Config/missiontext.plist
            { brief = "Take mission_n now?"; choices = { YES = "Yes, mission_n"; NO = No; }; }
            //- Config/script.plist
            { story = (
              { conditions = ("mission_n undefined");
                do = ("set: mission_n 3", setGuiToMissionScreen, "addMissionText: brief",
                  "addMissionText: brief", "setMissionChoices: choices"); },
              { conditions = ("missionChoice_string equal YES");
                do = ("awardCredits: 50", resetMissionChoice); }); }
            """)
        .passes(
            """
            game.wait(11);
            expect(game.screen.text).toBe("Take 3 now?");
            game.choose("Yes, 3");
            expect(player.credits).toBe(150);
            game.wait(30);
            expect(player.credits).toBe(150);
            """);
  }

  @Test
  void eachTravelStatusIsSeenOnce() throws Exception {
    script(
            """
            { conditions = ("status_string equal STATUS_LAUNCHING"); do = ("increment: mission_out"); },
            { conditions = ("status_string equal STATUS_EXITING_WITCHSPACE"); do = ("increment: mission_far"); }
            """)
        .passes(
            """
            game.launch(); game.goTo("Leesti"); game.wait(30);
            expect([missionVariables.out, missionVariables.far]).toEqual([1, 1]);
            """);
  }

  @Test
  void localVariablesAreLostOnLoading() throws Exception {
    script("\"increment: local_n\", \"set: mission_n [local_n]\"")
        .passes(
            """
            game.wait(21); expect(missionVariables.n).toBe(2);
            game.reload(); game.wait(11); expect(missionVariables.n).toBe(1);
            """);
  }

  @Test
  void podsStationsAndCharactersAwardToThePlayer() throws Exception {
    new Stage(
            folder,
            """
            //- Config/characters.plist
            { envoy = { name = Envoy; script_actions = ("awardCredits: 1000"); }; }
            //- Config/shipdata.plist
            {
              gift = { like_ship = barrel; roles = gift; cargo_type = CARGO_SCRIPTED_ITEM;
                script_actions = ("awardCredits: 10"); };
              pod = { like_ship = escape-capsule; roles = pod; pilot = envoy; };
              port = { like_ship = rock-hermit; roles = "port station(0)";
                has_shipyard = ("score_number greaterthan 0");
                script_actions = ("increment: mission_visits", "awardCredits: 5"); };
            }
            """)
        .passes(
            """
            player.ship.awardEquipment("EQ_FUEL_SCOOPS");
            game.launch();
            game.scoop(system.addShips("gift", 1)[0]);
            expect(player.credits).toBe(110);
            game.scoop(system.addShips("pod", 1)[0]);
            var port = system.addShips("port", 1)[0];
            expect(port.hasShipyard).toBe(false);
            player.score = 1;
            expect(port.hasShipyard).toBe(true);
            game.dock(port);
            expect([missionVariables.visits, player.credits]).toEqual([1, 1110]);
            """);
  }

  @Test
  void aShipsActionsCallTheMethodsOfItsAi() throws Exception {
    TestResult result =
        new Stage(
                folder,
                """
                //- AIs/postAI.plist
                { GLOBAL = { ENTER = (); }; ON_GUARD = { ENTER = (); }; }
                //- Config/shipdata.plist
                { post = { like_ship = adder; roles = post; ai_type = nullAI.plist; auto_ai = no;
                    launch_actions = ("switchAITo: postAI.plist", "setStateTo: ON_GUARD"); }; }
                """)
            .test(
                """
                game.launch();
                var post = system.addShips("post", 1)[0];
                game.wait(1);
                expect([post.AI, post.AIState]).toEqual(["postAI.plist", "ON_GUARD"]);
                """);
    assertEquals(Optional.empty(), result.failure());
  }

  @Test
  void everyQueryHasAnAnswer() throws Exception {
    List<String> queries = Facts.names(Table.LEGACY_QUERIES, Facts.NEWEST).toList();
    String statement =
        """
        { conditions = ("%s notequal x"); do = ("increment: mission_n"); else = ("increment: mission_n"); }
        """;
    script(queries.stream().map(statement::formatted).collect(joining(",")))
        .passes("game.wait(11); expect(missionVariables.n).toBe(" + queries.size() + ");");
  }

  @Test
  void everyCommandSurvivesABadArgument() throws Exception {
    String commands =
        Facts.names(Table.LEGACY_METHODS, Facts.NEWEST)
            .filter(name -> !name.equals("resetScriptTimer"))
            .map("\"%1$s\", \"%1$s x\", \"%1$s x -1\", \"%1$s 9=x=y=z\""::formatted)
            .collect(joining(",\n"));
    TestResult result =
        script(commands + ", \"set: mission_end 1\"")
            .test("game.wait(25); expect(missionVariables.end).toBe(1);");
    assertEquals(Optional.empty(), result.failure());
    assertEquals(
        List.of(),
        result.notes().stream()
            .filter(note -> note.kind() != RunFinding.Kind.NOT_MODELLED)
            .toList());
  }

  @Test
  void aSkippedCommandIsLoggedWithItsLine() throws Exception {
    TestResult result = script("\n\"awardCargo: 1 gravel\"").test("game.wait(11);");
    assertEquals(
        List.of(
            "at script.plist:2: `awardCargo: 1 gravel` is skipped: there is no such commodity."),
        lines(result, "Script error "));
  }

  @Test
  void aShipThatSetsUpItsOwnKindEndsTheRun() throws Exception {
    TestResult result =
        new Stage(
                folder,
                """
                //- Config/shipdata.plist
                { hydra = { like_ship = adder; roles = hydra; setup_actions = ("addShips: hydra 1"); }; }
                """)
            .test("system.addShips('hydra', 1);");
    assertTrue(result.failure().orElseThrow().message().contains("without end"));
  }

  @Test
  void anExceptionBesideALegacyScriptIsAnError() throws Exception {
    assertEquals(
        List.of("error script-exception a.js:1"),
        new Stage(
                folder,
                """
                //- Config/world-scripts.plist
                (old.plist, a.js)
                //- Scripts/old.plist
                { old = ("set: mission_x 1"); }
                //- Scripts/a.js
                this.startUp = function () { missionVariables.never.length; };
                """)
            .findings(0));
  }

  @Test
  void theModelOnAScreenCountsAsAShip() throws Exception {
    script(
            """
            setGuiToMissionScreen, "showShipModel: escape-capsule", "checkForShips: escape-capsule",
            { conditions = ("shipsFound_number equal 1"); do = ("set: mission_found 1"); }
            """)
        .passes("game.wait(11); expect(missionVariables.found).toBe(1);");
  }
}
