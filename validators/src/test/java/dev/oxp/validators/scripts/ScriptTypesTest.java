package dev.oxp.validators.scripts;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules that rest on the script model's types: slips that they find, and idioms that they pass.
 */
class ScriptTypesTest {
  private static List<String> findings(String code) {
    return Fixture.findings(
            "//- Config/script.js\n\"use strict\";\nthis.name = \"Tug\";\n" + code + "\n")
        .stream()
        .map(found -> found.severity().label() + " " + found.rule())
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          warning constant-condition @ this.alertConditionChanged = function (now) { log(now === "RED"); };
          warning constant-condition @ this.alertConditionChanged = function (now) { log(now == 4); };
          warning constant-condition @ log(system.ID == "Lave");
          warning constant-condition @ log(galaxyNumber === 8);
          warning constant-condition @ log(system.mainStation.allegiance === "Galcop");
          warning constant-condition @ this.shipBountyChanged = function (change, why) { log(why === "atacked police"); };
          warning constant-condition @ log(player.legalStatus === "clean");
          warning constant-condition @ log(system.name === "lave");
          warning unmatched-name @ this.playerBoughtCargo = function (goods) { log(goods === "liquor/wines"); };
          warning constant-condition @ this.playerRequestedDockingClearance = function (answer) { log(answer === "GRANTED"); };
          warning constant-condition @ log(oolite.gameSettings.detailLevel === "DETAIL_LEVEL_HIGH");
          warning constant-condition @ this.guiScreenChanged = function (to) { switch (to) { case "GUI_SCREEN_MARKETS": log(1); } };
          warning constant-condition @ this.shipKilledOther = function (whom, how) { this.$judge(how); }; this.$judge = function (cause) { log(cause === "laser"); };
          warning constant-condition @ log(player.ship.forwardWeapon == "EQ_WEAPON_BEAM_LASER");
          warning constant-condition @ log(typeof (system.sun === "undefined"));
          warning constant-condition @ this.$n = function () { return 1; }; log(this.$n === 1);
          warning constant-condition @ if (player.ship.equipmentStatus("EQ_ECM")) { log(1); }
          warning constant-condition @ if (system.shipsWithRole("pirate")) { log(1); }
          warning constant-condition @ if (player.ship.roles.indexOf("pirate")) { log(1); }
          warning constant-condition @ missionVariables.a = 1; log(missionVariables.a === undefined);
          warning constant-condition @ missionVariables.a = "HUNTING"; log(missionVariables.a === "HUTNING");
          warning constant-condition @ this.$mode = "towing"; this.$f = function () { log(this.$mode === "towign"); };
          error unknown-built-in @ log("tug".includes("t"));
          error unknown-built-in @ log(system.allShips.find(function () { return true; }));
          error unknown-built-in @ this.$name = function () { return player.name; }; log(this.$name().toUppercase());
          warning unknown-built-in @ log(system.allShips.lenght);
          warning impossible-member @ this.playerBoughtEquipment = function (item) { log(item.equipmentKey); };
          error impossible-member @ system.addShips("pirate", 1).switchAI("nullAI.plist");
          warning impossible-member @ system.addShips("pirate", 1).bounty = 5;
          warning unknown-api-member @ log(System.name);
          error unknown-api-member @ var pick = function () { return system.allShips[0] || player.ship; }; pick().explod();
          error unknown-api-member @ system.allShips.forEach(function (ship) { ship.explod(); });
          warning unknown-api-member @ this.$hit = function (ship) { ship.explod(); }; this.$hit(player.ship);
          error unknown-api-member @ this.shipTargetAcquired = function (it) { if (it.isShip) { it.goNova(); } };
          error undefined-script-member @ this.startUp = function () { log(this.ship.name); };
          warning undefined-script-member @ this.startUp = function () { delete this.statrUp; };
          warning method-used-as-property @ this.$ready = function () { return true; }; this.startUp = function () { if (this.$ready) { log(1); } };
          warning method-used-as-property @ if (player.ship.hasRole) { log(1); }
          error method-used-as-property @ log(system.allShips.length());
          error wrong-argument-type @ this.$tick = function () {}; this.$t = new Timer(this, this.$tick(), 1);
          error wrong-argument-type @ log(player.ship.position.distanceTo(player));
          error wrong-argument-type @ log(system.info.distanceToSystem(7));
          warning wrong-argument-type @ log(System.infoForSystem(system.ID, 7));
          warning wrong-argument-type @ mission.runScreen({ choices: ["Yes", "No"] });
          warning wrong-argument-type @ player.ship.targetSystem = System.infoForSystem(0, 7);
          warning wrong-argument-type @ this.$text = function () { return "a"; }; player.consoleMessage(this.$text);
          warning absent-value @ this.shipDied = function (whom) { log(whom.isPlayer); log(whom.isShip); };
          warning absent-value @ this.shipDied = function (whom) { this.$pay(whom); }; this.$pay = function (ship) { log(ship.isPlayer); };
          warning absent-value @ this.shipExitedWitchspace = function () { this.$go(); }; this.$go = function () { log(system.sun.radius); };
          warning absent-value @ this.shipLaunchedFromStation = function () { log(player.ship.dockedStation.name); };
          warning absent-value @ this.$id = addFrameCallback(function () { var it = player.ship.target; log(it.position); });
          warning absent-value @ this.shipTargetAcquired = function (it) { log(it.hasRole("pirate")); };
          warning absent-value @ this.$f = function () { var it = system.mainStation; if (!it) { log(it.name); } };
          warning absent-value @ this.$f = function () { log(later.length); var later = []; };
          warning absent-value @ debugConsole.clearConsole();
          warning library-not-required @ this.startUp = function () { worldScripts.Ledger.$add(1); };
          warning mission-variable-value @ missionVariables.a = false; if (missionVariables.a) { log(1); }
          warning mission-variable-value @ missionVariables.a = { kills: 1 }; log(missionVariables.a.kills);
          warning mission-variable-value @ missionVariables.a = player.ship;
          error mission-variable-value @ missionVariables._a = 1;
          warning unmatched-name @ missionVariables.tug_huntStage = 1; log(missionVariables.tug_hunt_stage);
          warning unmatched-name @ missionVariables.tug_count = 1; log(missionVariables.tug_count); missionVariables.tug_cuont = 0;
          warning unmatched-name @ missionVariables.tug_count = 1; log(missionVariables.tug_count, missionVariables.tug_stage);
          warning unmatched-name @ log(player.ship.hasRole("pirtae"));
          warning unmatched-name @ ["trader", "pirrate"].forEach(function (role) { log(system.countShipsWithRole(role)); });
          warning unmatched-name @ log(["police", "tarder"].indexOf(player.ship.primaryRole) >= 0);
          warning unmatched-name @ mission.runScreen({ choices: { YES: "Yes" } }, function (choice) { log(choice === "ACCEPT"); });
          warning unmatched-name @ mission.runScreen({ screenID: "tug-offer" }); log(mission.screenID === "tug-ofer");
          warning misspelt-property @ this.$rates = { raiders: 1 }; log(this.$rates.raider);
          warning misspelt-property @ this.$f = function (job) { job.payment = 1; log(job.payment); job.pyament = 2; };
          warning misspelt-property @ this.$f = function (ship) { log(ship.displayNmae); };
          warning misspelt-string @ this.$kinds = ["tug_salvage"]; this.$first = "tug_salvage"; this.$last = "tug_salvgae";
          warning constant-condition @ log(player.legalStatus > 0);
          warning constant-condition @ log(system.shipsWithRole("pirate") > 0);
          warning constant-condition @ log(0 < system.ID < 5);
          warning constant-condition @ log(player.ship.position == [0, 0, 0]);
          warning constant-condition @ log(player.ship.equipment.indexOf("EQ_ECM") >= 0);
          warning constant-condition @ missionVariables.a = 1; log(typeof missionVariables.a === "undefined");
          warning impossible-member @ system.addGroup("pirate", 2)[0].explode();
          error method-used-as-property @ this.$f = function () { var list = [1]; log(list(0)); };
          warning unknown-api-member @ log(system.info.techLevel);
          warning unmatched-name @ log(system.mainStation.market.Food, player.ship.hasRole("pirate"));
          warning unmatched-name @ log(player.ship.equipmentStatus("ECM"));
          warning mission-variable-value @ missionVariables.a = true; log(missionVariables.a == true);
          warning mission-variable-value @ missionVariables.a = [1]; missionVariables.a.push(2);
          warning absent-value @ this.$f = function (all) { for (var i = 0; i <= all.length; i++) { all[i].remove(); } };
          warning no-effect @ player.credits == 100;
          warning no-effect @ player.ship.position.x = 5;
          warning no-effect @ player.name.replace("a", "b");
          warning no-effect @ if (player.ship.docked); { log(1); }
          warning no-effect @ this.startUp = function () {}; this.startUp = function () { log(1); };
          warning lost-this @ this.$n = 0; this.$up = function () { this.$n++; }; this.startUp = function () { var up = this.$up; up(); };
          warning engine-difference @ log(parseInt("08"));
          warning engine-difference @ log([10, 9].sort());
          warning engine-difference @ log(player.ship.position + player.ship.velocity);
          warning engine-difference @ if (player.ship.targetSystem) { log(1); }
          error engine-difference @ this.startUp = function () { for (var key in this) { if (key !== "name") { delete this[key]; } } };
          error undeclared-variable @ this.$f = function () { if (system.sun) { let far = 1; log(far); } log(far); };
          """)
  void aSlipGivesOneFinding(String expected, String code) {
    assertEquals(List.of(expected), findings(code));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this.shipDied = function (whom) { if (!whom) { return; } log(whom.isPlayer); };",
        "this.shipDied = function (whom) { var known = whom && whom.isShip; if (known) {"
            + " log(whom.name); } };",
        "this.shipDied = function (whom, why) { if (why === 'energy damage') { log(whom.isPlayer);"
            + " } };",
        "this.$isShip = function (it) { return it && it.isShip; }; this.shipDied = function (whom)"
            + " { if (this.$isShip(whom)) { log(whom.name); } };",
        "this.shipDied = function (whom) { try { log(whom.isPlayer); } catch (e) { log(e); } };",
        "this.shipExitedWitchspace = function () { if (system.isInterstellarSpace) { return; }"
            + " this.$go(); }; this.$go = function () { log(system.sun.radius); };",
        "this.shipExitedWitchspace = function () { if (system.ID === 7) { log(system.sun.radius); }"
            + " };",
        "this.systemWillPopulate = function () { log(system.mainStation.position,"
            + " system.addShips('pirate', 1)[0]); };",
        "this.shipTargetAcquired = function (it) { if (it.isPirate) { log(it.hasRole('pirate')); }"
            + " };",
        "this.$f = function () { var it = 'a'; it = player.ship; it.explode(); };",
        "this.$f = function () { var it = 0; for (var i = 0; i < 2; i++) { if (i) { it.explode(); }"
            + " it = player.ship; } };",
        "this.$f = function () { var it = 'a'; [1].forEach(function () { it = player.ship; });"
            + " it.explode(); };",
        "this.$f = function () { let it = player.ship; { let it = 1; log(it); } it.explode(); };",
        "this.$f = function () { var it = 1; try { it = player.ship; log(it); it = 2; } catch (e) {"
            + " it.explode(); } };",
        "this.$show = function (it) { log(typeof it === 'string' ? it : it.displayName); };"
            + " this.$show('a');",
        "this.$show = function (it) { if (it.join) { log(it.join()); } }; this.$show(5);",
        "this.$other = null; this.$f = function () { this.$other.anything(); };",
        "this.$ship = 0; this.$f = function (script) { script.$ship = player.ship;"
            + " this.$ship.explode(); };",
        "this.$level = false; log(this.$level === 'high');",
        "this.$f = function (lib) { var job = { done: 0 }; lib.fill(job); job.done.explode();"
            + " log(job.result.text); };",
        "this.$job = {}; this.$f = function (key) { this.$job[key] = []; this.$job.items.push(1);"
            + " };",
        "String.prototype.includes = function () { return true; }; log('a'.includes('a'));",
        "this.$Job = function () { this.pay = 1; }; this.$Job.prototype.run = function () {"
            + " log(this.pay); }; new this.$Job().run();",
        "missionVariables.a = false; log(missionVariables.a === 'true');",
        "missionVariables.a = JSON.stringify({ b: 1 }); missionVariables.b = [1, 2];"
            + " log(missionVariables.a === undefined || missionVariables.a === null);",
        "missionVariables['tug_slot' + galaxyNumber] = 1; missionVariables.tug_x = 1;"
            + " log(missionVariables.tug_slot1, missionVariables.conhunt,"
            + " missionVariables.other_pack);",
        "log(player.ship.hasRole('liner'), player.ship.equipmentStatus('EQ_OTHER_PACK') ==="
            + " 'EQUIPMENT_OK');",
        "log(system.ID == '7', parseInt('12'), parseInt('08', 10), ['b', 'a'].sort(), 'at ' +"
            + " player.ship.position);",
        "this.$words = ['strings', 'stings', 'land_color', 'land_colour', 'offset_xy',"
            + " 'offset_yx'];",
        "if (typeof debugConsole !== 'undefined') { debugConsole.clearConsole(); }",
        "this.startUp = function () { if (worldScripts.Ledger) { worldScripts.Ledger.$add(1); } };",
        "this.$hook = function () { return 1; }; this.startUp = function () { if (this.$hook) {"
            + " this.$hook(); } };",
        "this.startUp = function () { for (var key in this) { if (typeof this[key] === 'function')"
            + " { delete this[key]; } } };"
      })
  void anIdiomGivesNone(String code) {
    assertEquals(List.of(), findings(code));
  }

  @Test
  void aSyntaxErrorCostsItsStatement() {
    assertFindings(
        """
        //- Config/script.js
        this.name = "Tug";
        this.$one = function () {
          var count = 1 +;
                         ^ error script-syntax
          log(count.anything);
        };
        this.$two = function () {
          player.consoleMesage("Hello");
                 ^^^^^^^^^^^^^ error unknown-api-member
        };
        this.$three = function () {
          log(1 2);
                ^ error script-syntax
        };
        """);
  }

  @Test
  void aMissingBraceCostsItsFunction() {
    assertEquals(
        List.of("error unknown-api-member", "error script-syntax"),
        findings(
                """
                this.$one = function () {
                  if (system.sun) {
                    log(1);
                };
                this.$two = function () {
                  this.$one();
                  player.consoleMesage("Hello");
                };
                """)
            .stream()
            .sorted(Comparator.reverseOrder())
            .toList());
  }

  @Test
  void namesAreSharedWithPlistsAndMissions() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; roles = tug_boat; script = "tug.js"; ai_type = "tugAI.plist";
          script_info = { tug_reward = 5; }; }; }
        //- AIs/tugAI.plist
        { GLOBAL = { ENTER = ("setStateTo: TOWING"); }; TOWING = { LET_GO = (performIdle); }; }
        //- Config/missiontext.plist
        { tug_choices = { "1_ACCEPT" = Yes; "2_DECLINE" = No; }; }
        //- Scripts/tug.js
        this.name = "Tug";
        this.shipSpawned = function () {
          log(this.ship.scriptInfo.tug_reward, this.ship.AIState === "TOWING", this.ship.hasRole("tug_boat"));
          this.ship.reactToAIMessage("LET_GO");
          log(this.ship.scriptInfo.tug_rewards);
                                   ^^^^^^^^^^^ warning unmatched-name: `tug_reward`
          this.ship.AIState = "TOWNIG";
                              ^^^^^^^^ warning unmatched-name: `TOWING`
          this.ship.sendAIMessage("LETGO");
                                  ^^^^^^^ warning unmatched-name: `LET_GO`
          mission.runScreen({ choicesKey: "tug_choices" }, function (choice) {
            log(choice === "1_ACCEPT", choice === "1_YES");
                                                  ^^^^^^^ warning unmatched-name: its choices are
          });
        };
        """);
  }

  @Test
  void aLegacyScriptSetsAndReadsMissionVariables() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; death_actions = ("set: mission_tug_lost YES"); }; }
                                     ^^^^^^^^^^^^^ info deprecated-key
        //- Config/script.js
        this.name = "Tug";
        log(missionVariables.tug_lost, missionVariables.tug_lots);
                                                        ^^^^^^^^ warning unmatched-name: `tug_lost`
        """);
  }

  @Test
  void thePriorityAiKnowsItsNamesAndWantsFunctions() {
    assertFindings(
        """
        //- AIs/tugAI.js
        this.name = "Tug AI";
        this.aiStarted = function () {
          var ai = new worldScripts["oolite-libPriorityAI"].PriorityAIController(this.ship);
          ai.setParameter("tug_own", ai.getParameter("oolite_flag_patrolStation"));
          ai.setParameter("oolite_flag_markOfenders", true);
                          ^^^^^^^^^^^^^^^^^^^^^^^^^^ warning unmatched-name: `oolite_flag_markOffenders`
          ai.communicate("oolite_surender", {}, 1);
                         ^^^^^^^^^^^^^^^^^ warning unmatched-name: `oolite_surrender`
          ai.setPriorities([{ condition: ai.conditionInCombat(), behaviour: ai.behaviourFleeCombat }]);
                                         ^^^^^^^^^^^^^^^^^^^^^^ warning wrong-argument-type: Leave off the brackets
        };
        //- Config/descriptions.plist
        { tug_scooped = "Got [oolite_goodsDescription], bound for [oolite_witchspaceDestination]."; }
        """);
  }

  @Test
  void anUnrelatedPackChangesNoFinding() {
    assertFindings(
        """
        //- a.oxp/Config/script.js
        this.name = "A";
        log("a".includes("a"));
                ^^^^^^^^ error unknown-built-in
        log(helper);
            ^^^^^^ error undeclared-variable
        //- b.oxp/Config/script.js
        this.name = "B";
        String.prototype.includes = function () {};
        global.helper = 1;
        //- c.oxp/Config/script.js
        this.name = "C";
        log(worldScripts.B && "a".includes("a"), helper);
        //- a.oxp/manifest.plist
        { identifier = a; title = T; version = 1; required_oolite_version = 1.92; }
        //- b.oxp/manifest.plist
        { identifier = b; title = T; version = 1; required_oolite_version = 1.92; }
        //- c.oxp/manifest.plist
        { identifier = c; title = T; version = 1; required_oolite_version = 1.92; }
        """);
  }

  @Test
  void aGlobalThatTwoPacksDeclareIsAWarning() {
    assertFindings(
        """
        //- a.oxp/manifest.plist
        { identifier = a; title = T; version = 1; required_oolite_version = 1.92; }
        //- a.oxp/Config/script.js
        this.name = "A";
        var limit = 1;
            ^^^^^ warning shared-global: b.oxp
        //- b.oxp/manifest.plist
        { identifier = b; title = T; version = 1; required_oolite_version = 1.92; }
        //- b.oxp/Config/script.js
        this.name = "B";
        var limit = 2;
            ^^^^^ warning shared-global: a.oxp
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "oolite.oxp.phkb.BulletinBoardSystem, lostAI.plist, error",
    "oolite.oxp.phkb.BulletinBoardSystem, bb_courierAI.plist, info",
    "org.example.other, lostAI.plist, info",
    "org.example.other, tugbaotAI.plist, error"
  })
  void anAbsentPackExcusesOnlyWhatItCouldHold(String required, String ai, String severity) {
    String pack =
        """
        //- manifest.plist
        { identifier = a; title = A; version = 1; required_oolite_version = 1.92; requires_oxps = ({ identifier = "%s"; }); }
        //- AIs/tugboatAI.plist
        { GLOBAL = { ENTER = (performIdle); }; }
        //- Config/shipdata.plist
        { tug = { like_ship = adder; ai_type = "%s"; }; }
        """;
    assertEquals(
        List.of(severity),
        Fixture.findings(pack.formatted(required, ai)).stream()
            .filter(found -> found.rule().equals("missing-file"))
            .map(found -> found.severity().label())
            .toList());
  }
}
