package dev.oxp.simulation.board;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulletinBoardTest {
  private static final String CLIENT =
      """
      this.$calls = [];
      "initiate completed terminate failed manifest".split(" ").forEach(function (name) {
        this["$" + name] = function (id) { this.$calls.push(name); };
      }, this);
      this.$reason = function () { return missionVariables.reason || ""; };
      this.$bonus = function () { return 5; };
      this.$post = function (more) {
        var job = {description: "Job", destination: 55, expiry: clock.seconds + 5 * 86400, payment: 100, penalty: 10, worldScript: "a", manifestText: "Do it",
          initiateCallback: "$initiate", completedCallback: "$completed", terminateCallback: "$terminate", failedCallback: "$failed", manifestCallback: "$manifest"};
        for (var key in more) job[key] = more[key];
        return worldScripts.BulletinBoardSystem.$addBBMission(job);
      };
      """;
  private static final String START =
      """
      var a = worldScripts.a, board = worldScripts.BulletinBoardSystem;
      function refused(step) { try { step("Job"); } catch (e) { return e.message; } return "allowed"; }
      """;

  @TempDir Path folder;

  private void passes(String body) throws Exception {
    Stage.ofScript(folder, CLIENT).passes(START + body);
  }

  @Test
  void paysForThePartThatIsDone() throws Exception {
    passes(
        """
        var id = a.$post({allowPartialComplete: true, bonusCalculationCallback: "$bonus"});
        game.acceptMission("Job");
        board.$updateBBManifestText(id, "Go on");
        expect([mission.markedSystems[0].system, game.instructions]).toEqual([55, ["Go on"]]);
        board.$updateBBMissionPercentage(id, 0.7);
        game.completeMission("Job");
        expect([player.credits, a.$calls, board.$getItem(id), mission.markedSystems]).toEqual([167, ["initiate", "manifest", "completed"], null, []]);
        """);
  }

  @Test
  void takesADepositAndReturnsItWithTheBonus() throws Exception {
    passes(
        """
        var id = a.$post({deposit: 150, bonusCalculationCallback: "$bonus", availableCallback: "$reason", confirmCompleteCallback: "$reason"});
        expect(refused(game.acceptMission)).toContain("deposit");
        player.credits = 200;
        missionVariables.reason = "No room";
        expect(refused(game.acceptMission)).toContain("No room");
        missionVariables.reason = null;
        game.acceptMission("Job");
        expect([player.credits, refused(game.completeMission).indexOf("not done") > 0]).toEqual([50, true]);
        board.$updateBBMissionPercentage(id, 1);
        missionVariables.reason = "No goods";
        expect(refused(game.completeMission)).toContain("No goods");
        missionVariables.reason = null;
        game.completeMission("Job");
        expect(player.credits).toBe(305);
        """);
  }

  /**
   * It is done in flight; then come a station without the key, another system's, and the source.
   */
  @ParameterizedTest
  @CsvSource({
    "IMMEDIATE, in flight",
    "WHEN_DOCKED_ANYWHERE, docking 0",
    "ANYWHERE, by hand 0",
    "WHEN_DOCKED_STATIONKEY, docking 1",
    "AT_STATIONKEY, by hand 1",
    "WHEN_DOCKED_SOURCE, docking 2",
    "AT_SOURCE, by hand 2"
  })
  void completesWhereItsTypeSays(String type, String when) throws Exception {
    passes(
        "var type = '"
            + type
            + "', when = '"
            + when
            + "';"
            + """
            var id = a.$post({completionType: type, stationKey: "chaotic,galcop"}), paid = [];
            function note(moment) { if (player.credits === 200) paid.push(moment); }
            game.acceptMission("Job");
            game.launch();
            board.$updateBBMissionPercentage(id, 1);
            note("in flight");
            ["Leesti", "Leesti", "Lave"].forEach(function (name, stop) {
              game.goTo(name);
              system.mainStation.allegiance = stop === 0 ? "pirate" : "galcop";
              game.dock();
              note("docking " + stop);
              refused(game.completeMission);
              note("by hand " + stop);
            });
            expect([paid[0], player.credits]).toEqual([when, 200]);
            """);
  }

  @ParameterizedTest
  @CsvSource({"false, 1, 100, failed", "false, 0.5, 95, failed", "true, 1, 200, completed"})
  void expiresOnDockingUnlessItsClockHasStopped(
      boolean stops, double done, int credits, String call) throws Exception {
    passes(
        "var stops = "
            + stops
            + ", done = "
            + done
            + ", end = ["
            + credits
            + ", '"
            + call
            + "'];"
            + """
            var id = a.$post({accepted: true, completionType: "WHEN_DOCKED_SOURCE", stopTimeAtComplete: stops});
            game.launch();
            board.$updateBBMissionPercentage(id, done);
            clock.addSeconds(6 * 86400);
            game.dock();
            expect([player.credits, a.$calls.pop()]).toEqual(end);
            """);
  }

  @Test
  void offersByStationKeyAndDropsOffersAtAJump() throws Exception {
    passes(
        """
        a.$post({description: "Plain", stationKey: "galcop"});
        a.$post({description: "Keyed", stationKey: "mine", keepAvailable: true});
        expect(game.offers()).toEqual(["Plain"]);
        board.$addStationKey("a", system.mainStation, "mine");
        expect(game.offers()).toEqual(["Keyed"]);
        game.goTo("Leesti");
        game.goTo("Lave");
        game.dock();
        expect([board.$getIndex(1), board.$getIndex(2)]).toEqual([-1, 0]);
        a.$post({});
        system.mainStation.script.bb_hide = 1;
        expect(game.offers()).toEqual([]);
        """);
  }

  @Test
  void hasMenusMessagesAndEvents() throws Exception {
    passes(
        """
        "missionAdded open close exit launchExit preListDisplay postListDisplay preItemDisplay postItemDisplay preItemChartDisplay postItemChartDisplay".split(" ").forEach(function (event) {
          a["$" + event] = function () { log(event); };
          board.$registerBBEvent("a", "$" + event, event);
        });
        board.$addMainMenuItem({text: "Help", worldScript: "a", menuCallback: "$manifest", autoRemove: true});
        a.$post({accepted: true, customMenuItems: [{text: "Call", worldScript: "a", callback: "$initiate", autoRemove: true}],
          postStatusMessages: [{status: "terminated", text: "Shame", "return": "exit"}]});
        game.open("Bulletin");
        game.choose("Help");
        expect(game.screen.choices).toEqual(["Job", "Close"]);
        ["Job", "Call", "Show destination", "Back"].forEach(function (choice) { game.choose(choice); });
        expect(game.screen.choices).not.toContain("Call");
        game.choose("Terminate");
        expect(game.screen.text).toBe("Shame");
        game.choose();
        expect([player.credits, a.$calls, game.screen]).toEqual([90, ["manifest", "initiate", "terminate"], null]);
        a.$post({});
        game.open("Bulletin");
        game.open("Bulletin");
        game.launch();
        expect(game.log.filter(function (event, at, all) { return all.indexOf(event) === at; }).join(" "))
          .toBe("missionAdded open preListDisplay postListDisplay preItemDisplay postItemDisplay preItemChartDisplay postItemChartDisplay close exit launchExit");
        """);
  }

  @Test
  void givesWayToTheRealLibrary() throws Exception {
    Stage.ofScript(folder, CLIENT)
        .with(
            "//- Config/script.js\n"
                + "this.name = 'BulletinBoardSystem'; this.$addBBMission = function () { return"
                + " 'real'; };")
        .passes("expect(worldScripts.a.$post({})).toBe('real');");
  }

  @Test
  void startsEmptyIfItsSavedStateIsDamaged() throws Exception {
    passes(
        """
        ["7", "{"].forEach(function (damaged) {
          missionVariables.OXPWorkbench_board = damaged;
          game.reload();
          expect(game.log.pop()).toContain("damaged");
        });
        """);
  }
}
