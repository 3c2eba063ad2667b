package dev.oxp.simulation.flight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.simulation.encounter.Airfield;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.testing.TestResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code game.fly}: ships that think around the real player. */
class PlayerFlightTest {
  /** She waits until she is hailed, and then attacks whoever spoke. */
  private static final String FILES =
      """
      //- AIs/a.plist
      {
        GLOBAL = { ENTER = ("setStateTo: WAIT"); };
        WAIT = { HAILED = (setTargetToFoundTarget, "setStateTo: FIGHT"); };
        FIGHT = { ENTER = (performAttack); TARGET_LOST = ("setStateTo: WAIT"); };
      }
      //- Config/script.js
      this.name = "a";
      this.$heard = [];
      ["shipBeingAttacked", "shipTakingDamage", "equipmentDamaged", "shipDied", "shipKilledOther",
       "shipLaunchedEscapePod", "escapePodSequenceOver", "shipDockedWithStation"].forEach(function (event) {
        this[event] = function () { if (this.$heard.indexOf(event) < 0) this.$heard.push(event); };
      }, this);
      """;

  private static final String MEET =
      """
      game.launch();
      var me = player.ship, heard = worldScripts.a.$heard;
      me.position = [3e6, 0, 0]; me.velocity = [0, 0, 0];
      var her = system.addShips("gunship", 1, [3e6, 0, 4000], 1)[0];
      her.bounty = 30;
      her.script.commsMessageReceived = function (text, sender) {
        this.ship.AIFoundTarget = sender; this.ship.reactToAIMessage("HAILED");
      };
      function hail() { game.target(her); game.transmit("greeting"); }
      """;

  @TempDir Path folder;

  private void passes(String body) throws Exception {
    new Airfield(folder, FILES).passes(MEET + body);
  }

  @Test
  void hailHerAndSheAttacks() throws Exception {
    passes(
        """
        game.fly(20);
        expect([her.AIState, heard]).toEqual(["WAIT", []]);
        hail();
        game.fly(60, { until: function () { return heard.length > 0; } });
        expect([her.AIState, her.target === me, player.alertCondition]).toEqual(["FIGHT", true, 3]);
        expect(heard).toEqual(["shipBeingAttacked", "shipTakingDamage"]);
        expect(me.forwardShield + me.aftShield).toBeLessThan(256);
        """);
  }

  @Test
  void nothingFliesDuringAWait() throws Exception {
    TestResult result =
        new Airfield(folder, FILES)
            .test(
                MEET
                    + """
                    var place = her.position;
                    her.target = me; her.performAttack();
                    game.wait(30);
                    expect([her.position, heard, her.hasHostileTarget]).toEqual([place, [], true]);
                    """);
    assertEquals(Optional.empty(), result.failure());
    assertEquals(
        List.of(
            "Not modelled: steering, other than while ships fly.",
            "Not modelled: AIs, other than while ships fly."),
        result.notes().stream().map(RunFinding::message).toList());
  }

  @Test
  void aPlayerWhoHoldsStillDiesAndTimeGoesOn() throws Exception {
    passes(
        """
        her.forwardWeapon = "EQ_WEAPON_MILITARY_LASER";
        me.energyRechargeRate = 0;
        var death, ticks = 0;
        worldScripts.a.shipDied = function (whom, why) {
          death = [whom === her, why, me.status, clock.absoluteSeconds];
          this.$timer = new Timer(this, function () { ticks++; }, 1, 1);
        };
        hail();
        game.fly(3000);
        expect(death.slice(0, 3)).toEqual([true, "energy damage", "STATUS_DEAD"]);
        expect([clock.absoluteSeconds - death[3], ticks]).toEqual([30, 30]);
        expect([me.isValid, me.position, her.AIState]).toEqual([false, undefined, "WAIT"]);
        """);
  }

  @Test
  void hitsThatPassTheShieldsBreakEquipment() throws Exception {
    passes(
        """
        me.awardEquipment("EQ_ECM");
        me.maxEnergy = 1e6; me.energy = 1e6;
        her.dealEnergyDamage(20000, 5000);
        expect(me.equipmentStatus("EQ_ECM")).toBe("EQUIPMENT_DAMAGED");
        expect(heard).toContain("equipmentDamaged");
        """);
  }

  @Test
  void aPlayerWhoFightsBackCollectsTheBounty() throws Exception {
    passes(
        """
        me.forwardWeapon = "EQ_WEAPON_MILITARY_LASER";
        her.maxEnergy = 60; her.energy = 60;
        hail();
        game.fly(300, { player: "fight", until: function () { return !her.isValid; } });
        expect([her.isValid, player.score, player.credits]).toEqual([false, 1, 130]);
        expect(heard).toContain("shipKilledOther");
        """);
  }

  @Test
  void aPlayerWhoFleesOutrunsASlowerShip() throws Exception {
    passes(
        """
        her.maxSpeed = 100;
        hail();
        game.fly(150, { player: "flee" });
        expect(me.position.distanceTo(her)).toBeGreaterThan(20000);
        """);
  }

  @Test
  void shieldsRechargeAndShipsFlyWhileThePlayerIsDocked() throws Exception {
    passes(
        """
        me.forwardShield = 100;
        game.fly(5);
        expect(me.forwardShield).toBe(110);
        game.dock();
        her.destination = [3e6, 0, 0]; her.desiredRange = 100; her.desiredSpeed = 300;
        her.performFlyToRangeFromDestination();
        game.fly(60);
        expect(her.position.distanceTo([3e6, 0, 0])).toBeLessThan(200);
        """);
  }

  @Test
  void anEncounterLeavesThePlayersFightAsItWas() throws Exception {
    passes(
        """
        hail();
        var place = her.position;
        fly(20, { a: { ship: "dummy" } });
        expect([her.AIState, her.position, heard]).toEqual(["FIGHT", place, []]);
        game.fly(60, { until: function () { return heard.length > 0; } });
        expect(heard).toContain("shipBeingAttacked");
        """);
  }

  @Test
  void theMainStationExplodesInAnEncounterToo() throws Exception {
    passes(
        """
        var station = system.mainStation;
        fly(1, { a: { ship: "dummy", setUp: function () { station.explode(); } } });
        expect([station.isValid, system.mainStation]).toEqual([false, null]);
        """);
  }

  @Test
  void anEscapePodBringsThePlayerToTheStation() throws Exception {
    passes(
        """
        var inPod;
        worldScripts.a.escapePodSequenceOver = function () { inPod = [me.isValid, me.energy]; };
        me.bounty = 40;
        her.remove();
        game.eject();
        expect([heard, inPod]).toEqual([["shipLaunchedEscapePod", "shipDockedWithStation"], [false, undefined]]);
        expect([me.docked, me.bounty, me.equipmentStatus("EQ_ESCAPE_POD")]).toEqual([true, 0, "EQUIPMENT_UNAVAILABLE"]);
        """);
  }

  @Test
  void aWormholeCanBeTargetedUntilItCloses() throws Exception {
    passes(
        """
        her.exitSystem();
        var hole = system.filteredEntities(this, function (e) { return e.isWormhole; })[0];
        game.target(hole);
        expect(me.target).toBe(hole);
        game.fly(45);
        expect([hole.isValid, me.target]).toEqual([false, null]);
        """);
  }

  @Test
  void wrongArgumentsAreRefused() throws Exception {
    passes(
        """
        function refusal(seconds, options) { try { game.fly(seconds, options); } catch (e) { return e.message; } }
        expect(refusal(-1)).toContain("up to four hours");
        expect(refusal(1, "fight")).toContain("an object");
        expect(refusal(1, { player: "figth" })).toContain("fight");
        expect(refusal(1, { untill: 1 })).toContain("until");
        expect(refusal(2, { until: function () { game.fly(1); } })).toContain("flying already");
        """);
  }
}
