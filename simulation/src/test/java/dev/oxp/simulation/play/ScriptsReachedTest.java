package dev.oxp.simulation.play;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptsReachedTest {
  @TempDir Path folder;

  @Test
  void listsWhatNeverRanOfTheAuthorsOwnCode() throws Exception {
    ScriptsReached reached =
        new Stage(
                folder,
                """
                //- Config/script.js
                this.startUp = function () {
                  if (Math.random() > 2) { this.shipDied = function () {}; }
                  this.gamePaused = null;
                };
                //- Scripts/unused.js
                log("never");
                """)
            .with(
                """
                //- manifest.plist
                { identifier = b; }
                //- Config/script.js
                this.name = "b"; this.gameResumed = function () {};
                //- Scripts/other.js
                log("never");
                """)
            .run(1, 0)
            .reached();
    assertEquals(
        List.of("unused.js"), reached.neverRan().stream().map(file -> file.name()).toList());
    assertEquals(
        List.of("startUp ran", "shipDied never"),
        reached.handlers().entrySet().stream()
            .map(each -> each.getKey().event() + (each.getValue() > 0 ? " ran" : " never"))
            .toList());
  }
}
