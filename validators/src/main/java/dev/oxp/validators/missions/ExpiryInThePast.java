package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.Durations;
import dev.oxp.dsl.model.IntegerValue;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.RealValue;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;

@RulePage(
    summary = "A mission's `expiry` is a length of time, where a reading of the clock is needed.",
    why =
        """
        The ship's clock starts at about 180 thousand million seconds, so a small number is a
        moment long past. In a script, add the time allowed to `clock.adjustedSeconds`. In a
        mission file, give it a unit: `expiry: 1 day`.
        """,
    wrong =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUpComplete = function () {
          var board = worldScripts.BulletinBoardSystem;
          if (board) {
            board.$addBBMission({
              description: "Rescue a tug", destination: 55, worldScript: this.name,
              expiry: 86400
            });
          }
        };
        """,
    right =
        """
        //- Config/script.js
        this.name = "Tug";
        this.startUpComplete = function () {
          var board = worldScripts.BulletinBoardSystem;
          if (board) {
            board.$addBBMission({
              description: "Rescue a tug", destination: 55, worldScript: this.name,
              expiry: clock.adjustedSeconds + 86400
            });
          }
        };
        """)
public final class ExpiryInThePast implements Rule {
  /** PLAYER_SHIP_CLOCK_START in the game. */
  private static final double CLOCK_START = 2_084_004 * 86_400.0;

  @Override
  public void checkFile(FileCheck file) {
    for (Mission mission :
        file.file().isMission() ? MissionChecks.in(file) : MissionChecks.whole(file)) {
      mission
          .value("expiry")
          .filter(expiry -> expiry instanceof IntegerValue || expiry instanceof RealValue)
          .ifPresent(
              expiry ->
                  Values.number(expiry)
                      .filter(seconds -> seconds >= 0 && seconds < CLOCK_START)
                      .ifPresent(seconds -> report(file, expiry, seconds)));
    }
  }

  private static void report(FileCheck file, Value expiry, double seconds) {
    boolean isFile = file.file().isMission();
    String written = file.file().source().text(expiry.span());
    String length = isFile ? Durations.spell(seconds) : "clock.adjustedSeconds + " + written;
    String better = seconds > 0 ? length : isFile ? "never" : "-1";
    Finding finding =
        file.warning(
            expiry.span(),
            "`expiry` is a reading of the ship's clock, and this one is before the game starts. For %s, write %s."
                .formatted(
                    seconds > 0 ? "that many seconds from the offer" : "no deadline",
                    Wording.code(better)));
    // No fix if the number is in a variable, which may have other uses.
    if (isFile
        || file.file().text().substring(0, expiry.getOffset()).stripTrailing().endsWith(":")) {
      finding.fix(new Fix("Write " + Wording.code(better), new Edit(expiry.span(), better)));
    }
  }
}
