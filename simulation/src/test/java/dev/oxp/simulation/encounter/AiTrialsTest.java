package dev.oxp.simulation.encounter;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.journal.RunFinding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AiTrialsTest {
  @TempDir Path folder;

  @Test
  void aBugOfOursInAFlightIsAFailure() throws Exception {
    Runnable bug =
        () -> {
          throw new IllegalStateException();
        };
    AiTrials trials =
        AiTrials.of(
            Airfield.withAi(folder, "GLOBAL = {};").stage().workspace(),
            1,
            session -> session.watchLoads(world -> world.beforeEachFrame(bug)));
    assertEquals(
        List.of(RunFinding.Kind.SIMULATION_FAILURE),
        trials.findings().filter(RunFinding::isError).map(RunFinding::kind).toList());
  }
}
