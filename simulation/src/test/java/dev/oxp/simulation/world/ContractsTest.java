package dev.oxp.simulation.world;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractsTest {
  @TempDir Path folder;

  /** The figures are those of Oolite 1.92.1. */
  @Test
  void contractsAreSettledInTheGamesOrderForTheirFeesAlone() throws Exception {
    Stage.ofScript(
            folder,
            "this.playerCompletedContract = function (kind, result, fee) {"
                + " log([kind, result, fee].join(' ')); };")
        .passes(
            """
            var ship = player.ship, soon = clock.seconds + 1800;
            ship.awardContract(2, "furs", 7, 7, soon, 70, 500);
            ship.addParcel("Box", 7, 7, soon, 20, 0, 2);
            game.launch();
            game.dock();
            expect(game.log).toEqual(["parcel success 200", "cargo success 700"]);
            expect([player.credits, player.contractReputationPrecise, player.parcelReputationPrecise]).toEqual([190, 2, 1.5]);
            """);
  }
}
