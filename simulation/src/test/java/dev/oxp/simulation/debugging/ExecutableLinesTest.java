package dev.oxp.simulation.debugging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.simulation.trace.ExecutionListener;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a listener hears, and that it is what {@link ExecutableLines} lists. */
class ExecutableLinesTest {
  @TempDir Path folder;
  private Workspace workspace;

  /** The lines of one file that a test runs, in order. */
  private List<Integer> heard(String path, String files, String body) throws Exception {
    new Stage(folder, files + "//- Tests/a.js\ntest('it', function () {" + body + "});");
    workspace = Workspace.open(folder.resolve("a.oxp"), Game.BUILT_IN, List.of());
    Pack pack = workspace.subjects().get(0);
    List<Integer> lines = new ArrayList<>();
    ExecutionListener listener =
        frame -> {
          if (frame.place().file().path().equals(path)) {
            lines.add(frame.place().line());
          }
        };
    TestCase test = TestCase.in(pack, TestCase.files(pack).get(0)).get(0);
    assertEquals(
        Optional.empty(),
        TestRunner.run(
                workspace, test, 1, session -> session.sandbox().execution().listen(listener))
            .failure());
    return lines;
  }

  private List<Integer> listed(String path) throws InterruptedException {
    return List.copyOf(
        ExecutableLines.of(workspace, workspace.subjects().get(0).file(path).orElseThrow()));
  }

  @Test
  void aScriptHasALineForEachStatement() throws Exception {
    String files =
        """
        //- Config/script.js
        this.name = "a";
        this.startUp = function ()
        {
          for (var i = 0; i < 5; i++) {
            if (i === 0) {
              continue;
            } else {
              break;
            }
          }
          debugger;
          this.$short();
        };
        this.$short = function () { /* One line. */ return 1; };
        function unused() { // Never called.
          return 2;
        }
        """;
    assertEquals(
        List.of(1, 2, 14, 4, 5, 6, 4, 5, 8, 11, 12, 14), heard("Config/script.js", files, ""));
    assertEquals(List.of(1, 2, 4, 5, 6, 8, 11, 12, 14, 16), listed("Config/script.js"));
  }

  @Test
  void aConditionThatComparesAPropertyHasItsOwnLine() throws Exception {
    String script =
        """
        this.startUp = function () {
          log("before");
          if (this.$absent.count === 1) {
            log("inside");
          }
        };
        """;
    assertEquals(3, Stage.ofScript(folder, script).test("").failure().orElseThrow().place().line());
  }

  @Test
  void anAiHasItsStatesHandlersAndActions() throws Exception {
    String files =
        """
        //- AIs/aAI.plist
        {
          GLOBAL = {
            ENTER = ("setSpeedTo: 1", "setStateTo: REST");
          };
          REST = {
            ENTER = (
              performIdle
            );
            ATTACKED = (performFlee);
          };
        }
        """;
    assertEquals(
        List.of(2, 3, 3, 5, 6, 7),
        heard(
            "AIs/aAI.plist",
            files,
            "game.launch(); system.addShips('trader', 1)[0].switchAI('aAI.plist');"));
    assertEquals(List.of(2, 3, 5, 6, 7, 9), listed("AIs/aAI.plist"));
  }

  @Test
  void aLegacyScriptHasItsConditionsAndCommands() throws Exception {
    String files =
        """
        //- Config/script.plist
        { old = (
          { conditions = (
              "mission_a undefined",
              "galaxy_number equal 5",
              "mission_b undefined");
            do = ("set: mission_a 1");
            else = ("set: mission_a 2");
          });
        }
        """;
    assertEquals(
        List.of(3, 4, 7), heard("Config/script.plist", files, "game.launch();").subList(0, 3));
    assertEquals(List.of(3, 4, 5, 6, 7), listed("Config/script.plist"));
  }

  @Test
  void aMissionHasTheLinesThatDecideAndThoseThatAreCalled() throws Exception {
    String files =
        """
        //- Config/script.js
        this.name = "a"; this.$may = this.$took = function () { return true; };
        //- Missions/a.mission
        mission a_job {
          galaxy: first
          source: Lave
          destination: Leesti
          expiry: 1 day
          description: "Job"
          worldScript: a
          initiateCallback: $took
          offer: { when: $may }
        }
        """;
    assertEquals(
        List.of(2, 3, 9, 1, 8), heard("Missions/a.mission", files, "game.acceptMission('Job');"));
    assertEquals(List.of(1, 2, 3, 8, 9), listed("Missions/a.mission"));
  }
}
