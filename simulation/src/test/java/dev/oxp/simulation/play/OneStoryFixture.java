package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;

/** Plays a short story with the steps of the test API. */
abstract class OneStoryFixture {
  private static final String HELPERS =
      """
      function accept() { game.open("Job"); game.choose("Accept"); }
      function ships() { return system.allShips.filter(function (s) { return s.shipUniqueName === "Mark"; }); }
      function manifestText() { return game.instructions.join("|"); }
      """;

  @TempDir Path folder;

  /** A story `s` with these lines, a first stage of these steps, and the endings won and lost. */
  void plays(String lines, String steps, String test) throws Exception {
    String files =
        """
        //- Config/script.js
        this.name = "own";
        this.$yes = function () { missionVariables.called = 1; return true; };
        //- Missions/a.mission
        story s {
        title: "Job"
        galaxy: first
        %s
        stage one {
        %s
        end with won
        }
        ending won { }
        ending lost { outcome: failure }
        }
        """
            .formatted(lines, steps);
    assertEquals(Optional.empty(), new Stage(folder, files).test(HELPERS + test).failure());
  }

  static String mark(String more) {
    return "ship mark {\ntype: \"[adder]\"\nname: \"Mark\"\n" + more + "\n}\n";
  }
}
