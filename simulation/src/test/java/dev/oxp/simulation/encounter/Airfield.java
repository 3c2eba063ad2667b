package dev.oxp.simulation.encounter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.simulation.Stage;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.testing.TestResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A pack of plain ships and one AI, for tests of flight. */
public final class Airfield {
  private static final String SHIPS =
      """
      //- Config/shipdata.plist
      {
        hull = { name = Hull; model = "hull.dat"; roles = hull; auto_ai = no; ai_type = "a.plist";
          max_flight_speed = 300; max_flight_pitch = 1; thrust = 30; max_energy = 400; energy_recharge_rate = 4;
          max_cargo = 2; has_scoop = yes; fuel = 70; script = "hull.js"; };
        gunship = { like_ship = hull; roles = gunship; forward_weapon_type = "EQ_WEAPON_PULSE_LASER"; missiles = 1; };
        dummy = { like_ship = hull; roles = dummy; ai_type = "nullAI.plist"; };
        jammer = { like_ship = hull; roles = jammer; has_ecm = yes; };
        guard = { like_ship = gunship; roles = guard; ai_type = "b.plist"; };
        convoy = { like_ship = hull; roles = convoy; escorts = 2; escort_role = guard; };
        base = { like_ship = hull; roles = "base station"; max_flight_speed = 0; defense_ship = guard; };
      }
      //- Scripts/hull.js
      this.name = "hull";
      this.say = function (words) { log(clock.absoluteSeconds.toFixed(4) + " " + words.join(" ")); };
      """;

  /**
   * {@code fly} stages ships, {@code said} lists what AIs have passed to {@code say}, and {@code
   * when} has its times.
   */
  private static final String HELPERS =
      """
      function fly(seconds, ships, more) { more = more || {}; more.seconds = seconds; more.ships = ships; return game.encounter(more); } \
      function said() { return game.log.map(function (line) { return line.replace(/^\\S+ /, ""); }); } \
      function when() { return game.log.map(parseFloat); } \
      function events(result, kind) { return result.timeline.filter(function (e) { return e.kind === kind; }).map(function (e) { return e.ship + " " + e.text; }); } \
      """;

  private final Stage stage;

  /** In the files, {@code <x>} stands for an action that says x. */
  public Airfield(Path folder, String files) {
    stage =
        new Stage(
            folder, SHIPS + files.replaceAll("<(\\w+)>", "\"sendScriptMessage: say $1\"") + "\n");
  }

  public static Airfield withAi(Path folder, String states) {
    return new Airfield(folder, "//- AIs/a.plist\n{" + states + "}\n");
  }

  public Stage stage() {
    return stage;
  }

  public TestResult test(String body) throws IOException, InterruptedException {
    return stage.test(HELPERS + body);
  }

  /** The expectations hold, and nothing is left out but the game's own AIs. */
  public void passes(String body) throws IOException, InterruptedException {
    assertTrue(body.contains("expect("));
    TestResult result = test(body);
    assertEquals(Optional.empty(), result.failure());
    assertEquals(
        List.of(),
        result.notes().stream()
            .map(RunFinding::message)
            .filter(note -> !note.contains("the game's AI"))
            .toList());
  }
}
