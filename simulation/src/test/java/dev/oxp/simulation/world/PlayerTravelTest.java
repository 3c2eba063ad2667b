package dev.oxp.simulation.world;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayerTravelTest {
  private static final String WITNESS =
      """
      this.$seen = [];
      "startUp systemWillPopulate interstellarSpaceWillPopulate startUpComplete missionScreenOpportunity shipWillLaunchFromStation shipLaunchedFromStation playerStartedJumpCountdown shipWillEnterWitchspace playerEnteredNewGalaxy shipWillExitWitchspace shipExitedWitchspace shipWillDockWithStation shipDockedWithStation"
        .split(" ").forEach(function (event) { this[event] = function () { this.$seen.push(event); }; }, this);
      this.$since = function () { return this.$seen.splice(0, 99).join(" "); };
      """;

  @TempDir Path folder;

  @Test
  void raisesEventsInTheGamesOrder() throws Exception {
    Stage.ofScript(folder, WITNESS)
        .passes(
            """
            var a = worldScripts.a, start = clock.seconds;
            expect(a.$since()).toBe("startUp systemWillPopulate startUpComplete missionScreenOpportunity");
            game.goTo("Leesti");
            expect(a.$since()).toBe("shipWillLaunchFromStation shipLaunchedFromStation playerStartedJumpCountdown shipWillEnterWitchspace systemWillPopulate shipWillExitWitchspace shipExitedWitchspace");
            expect([player.ship.fuel, Math.round((clock.adjustedSeconds - start) / 3600)]).toEqual([3.4, 13]);
            game.dock();
            expect(a.$since()).toBe("shipWillDockWithStation shipDockedWithStation missionScreenOpportunity");
            game.launch();
            game.misjump();
            expect(a.$since()).toContain("shipWillEnterWitchspace interstellarSpaceWillPopulate shipWillExitWitchspace");
            expect([system.ID, system.mainStation, system.sun]).toEqual([-1, null, null]);
            game.nextGalaxy();
            expect(a.$since()).toContain("systemWillPopulate playerEnteredNewGalaxy shipWillExitWitchspace");
            expect(galaxyNumber).toBe(1);
            """);
  }

  @Test
  void runsPopulatorsByPriority() throws Exception {
    Stage.ofScript(
            folder,
            """
            this.systemWillPopulate = function () {
              system.setPopulator("late", {priority: 9, location: "PLANET_ORBIT", groupCount: 2,
                callback: function (where) { log(Math.floor(where.distanceTo(system.mainPlanet) / system.mainPlanet.radius / 2)); }});
              system.setPopulator("early", {priority: 1, coordinates: [1, 2, 3], callback: function (where) { log(where); }});
            };
            """)
        .passes("expect(game.log).toEqual(['(1, 2, 3)', '1', '1']);");
  }

  @Test
  void showsScreensAndTakesChoices() throws Exception {
    Stage.ofScript(
            folder,
            """
            this.startUpComplete = function () {
              system.mainStation.setInterface("bar", {title: "The bar", summary: "Drinks", cbThis: this, callback: function () {
                mission.runScreen({title: "Bar", message: "Well?", choices: {b: "Beer", a: "Ale", c: {text: "Gin", unselectable: true}}}, function (choice) {
                  mission.runScreen({title: this.name, message: choice, textEntry: true}, log);
                });
              }});
            };
            this.missionScreenEnded = function () { log("ended"); };
            """)
        .passes(
            """
            game.open("bar");
            expect(game.screen).toEqual({title: "Bar", text: "Well?", choices: ["Ale", "Beer"]});
            game.choose("Beer");
            expect([game.screen.title, game.screen.text]).toEqual(["a", "b"]);
            game.choose("cheers");
            expect([game.screen, guiScreen, game.log]).toEqual([null, "GUI_SCREEN_STATUS", ["[cheers] enter", "ended"]]);
            """);
  }

  @Test
  void aKillReachesBothScriptsAndPays() throws Exception {
    new Stage(
            folder,
            """
            //- Config/shipdata.plist
            { thug = { roles = thug; bounty = 30; script = "thug.js"; }; }
            //- Scripts/thug.js
            this.shipSpawned = function () { log("spawned"); };
            this.shipDied = function (whom, why) { log(whom.isPlayer + " " + why); };
            this.entityDestroyed = function () { log("valid " + this.ship.isValid); };
            //- Config/script.js
            this.shipKilledOther = function (victim) { log(victim.dataKey); };
            """)
        .passes(
            """
            game.launch();
            var thug = system.addShips("thug", 1)[0];
            game.wait(1);
            game.destroy(thug);
            game.wait(1);
            expect([player.credits, player.score, game.log]).toEqual([130, 1, ["spawned", "true energy damage", "thug", "valid false"]]);
            """);
  }

  @Test
  void charactersComeFromTheirSeedsAndArePaidFor() throws Exception {
    new Stage(
            folder,
            """
            //- Config/shipdata.plist
            { a = { roles = a; pilot = crook; }; b = { roles = b; pilot = spy; }; c = { roles = c; pilot = stray; }; }
            //- Config/characters.plist
            { crook = { origin = Lave; random_seed = "255 19 1 2 3 4"; role = pirate; insurance = 0; };
              spy = { insurance = 999; script = "spy.js"; }; stray = { role = slave; }; }
            //- Scripts/spy.js
            this.unloadCharacter = function () { log("debriefed"); };
            """)
        .passes(
            """
            game.launch();
            var crooks = system.addShips("a", 2), crook = crooks[0].crew[0];
            expect(crooks[1].crew[0]).toEqual(crook);
            expect([crook.description, crook.legalStatus]).toEqual(["a human colonial from Lave", 27]);
            // The rolls are 6, for three syllables, and then their places in the table: 8, 14 and 22.
            expect(crook.name.split(" ")[0]).toBe("Ilonno");
            [crooks[0], system.addShips("b", 1)[0], system.addShips("c", 1)[0]].forEach(game.scoop);
            game.dock();
            expect([player.credits, manifest.slaves, game.log]).toEqual([100 + 27 * (5 + 3) / 10, 1, ["debriefed"]]);
            """);
  }

  @Test
  void repopulatesWithinTwentySecondsOfArrivingAndEveryTwentyAfter() throws Exception {
    Stage.ofScript(
            folder,
            """
            this.systemWillPopulate = function () { this.$times = [clock.absoluteSeconds]; };
            this.systemWillRepopulate = function () { this.$times.push(clock.absoluteSeconds); };
            """)
        .passes(
            """
            game.goTo("Leesti");
            game.wait(60);
            var times = worldScripts.a.$times;
            expect(times[1] - times[0]).toBeLessThan(20.1);
            expect([times[2] - times[1], times[3] - times[2]]).toEqual([20, 20]);
            """);
  }

  /** The systems are those that Oolite 1.92.1 came to. */
  @Test
  void aGalacticJumpEndsWhereAScriptSays() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            function arrival(behaviour) {
              player.ship.galacticHyperspaceBehaviour = "BEHAVIOUR_" + behaviour;
              game.nextGalaxy();
              return system.ID;
            }
            game.launch();
            expect(arrival("FIXED_COORDINATES")).toBe(179);
            player.ship.galacticHyperspaceFixedCoords = [200, 30, 0];
            expect(["FIXED_COORDINATES", "ALL_SYSTEMS_REACHABLE", "STANDARD"].map(arrival)).toEqual([157, 17, 82]);
            """);
  }

  @Test
  void launchingAndDockingChargeTheShields() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            player.ship.forwardShield = 3;
            game.launch();
            expect(player.ship.forwardShield).toBe(128);
            player.ship.maxAftShield = 200;
            player.ship.aftShield = 2;
            game.dock();
            expect(player.ship.aftShield).toBe(200);
            """);
  }

  @Test
  void aScreenThatAScriptShowsOnTheWayToSavingStaysUp() throws Exception {
    Stage.ofScript(
            folder,
            """
            this.guiScreenChanged = function (to) {
              if (to === "GUI_SCREEN_OPTIONS") mission.runScreen({title: "Wait"});
            };
            """)
        .passes("game.save(); expect(game.screen.title).toBe('Wait');");
  }
}
