package dev.oxp.validators.scripts;

import static dev.oxp.validators.Fixture.assertFindings;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.validators.Fixture;
import dev.oxp.validators.rule.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScriptRulesTest {
  private static final String WORLD =
      "//- Config/script.js\n\"use strict\"; this.name = \"Tug\";\n";

  @Test
  void theScriptObjectIsOnTheScopeChain() {
    assertFindings(
        WORLD
            + """
            this.$count = 0;
            this.startUp = function () {
              $count++; log(name, typeof maybe === "undefined" ? 0 : maybe);
              total = 1;
              ^^^^^ error undeclared-variable
              var comms = worldscripts.BroadcastCommsMFD, board = worldScript.BulletinBoardSystem;
                          ^^^^^^^^^^^^ error undeclared-variable: `worldScripts`
                                                                  ^^^^^^^^^^^ error undeclared-variable: `worldScripts`
            };
            """);
  }

  @Test
  void valuesAreFollowedThroughVariablesParametersAndBind() {
    assertFindings(
        WORLD
            + """
            this.shipDockedWithStation = function (station) {
              var ship = player.ship, ships = system.allShips;
              ship.awardEquipmnt("EQ_ECM");
                   ^^^^^^^^^^^^^ error unknown-api-member: `awardEquipment`
              station.lauchPolice();
                      ^^^^^^^^^^^ error unknown-api-member
              ships[0].explod();
                       ^^^^^^ error unknown-api-member
              ships.forEach(function (each) { this.$gone(each.dataKy); }.bind(this));
                                                   ^^^^^ error undefined-script-member
                                                              ^^^^^^ warning unknown-api-member
            };
            """);
  }

  @Test
  void whatIsNotKnownIsLeftAlone() {
    assertFindings(
        WORLD
            + """
            this.$onDeath = function () { this.$lent(); this.ship.explode(); };
            this.$Thing = function () { this.grow(); };
            this.$use = function (anything) {
              anything.whatever().at.all;
              var either = anything ? player.ship : anything;
              either.nonsense();
              var ships = system.allVisualEffects; ships.push(player.ship); log(ships[0].fuel);
              player.ship.script.shipDied = this.$onDeath;
              player.ship.$mine = new this.$Thing(); player.ship.$mine.go();
              if (player.ship.fromTheFuture) { player.ship.fromTheFuture(); }
              player.ship.target.launchPolice();
              worldScripts.Elsewhere && worldScripts.Elsewhere.$go(missionVariables.anything, system.info.anything);
            };
            """);
  }

  @Test
  void aScriptMayWrapItselfInAFunction() {
    assertFindings(
        """
        //- Config/script.js
        (function () {
          var self = this;
          self.name = "Tug"; self.total = 0;
          this.shipLaunchedFromStaton = function () { log(total); };
               ^^^^^^^^^^^^^^^^^^^^^^ warning unknown-event-handler
          this.shipSpawned = function (ship) { ship.explod(); };
                                                    ^^^^^^ error unknown-api-member
        }).call(this);
        """);
  }

  @Test
  void guardedCodeIsNeverAnError() {
    assertFindings(
        WORLD
            + """
            this.startUp = function () {
              if (global.Extra) { Extra.go(); }
              try { player.ship.warp(); } catch (e) { log(e); }
                                ^^^^ warning unknown-api-member
              if (worldScripts.Other) { new OtherThing(); }
                                            ^^^^^^^^^^ warning undeclared-variable
            };
            //- AIs/tugAI.js
            this.conditionSpare = function () { return this.checkScannerWithPredicate(null); };
            """);
  }

  @Test
  void aCallbackMustExistAndATimerNeedsNew() {
    assertFindings(
        WORLD
            + """
            this.startUp = function () {
              this.$timer = Timer(this, this.$absent, 1);
                            ^^^^^ error wrong-argument-count: `new`
                                             ^^^^^^^ warning undefined-script-member
              if (player.ship.equipmentStatus("EQ_ECM") === "EQUIPMENT_OKAY") { player.ship.name = "Tug"; }
                                                            ^^^^^^^^^^^^^^^^ warning constant-condition
                                                                                            ^^^^ error read-only-property
            };
            """);
  }

  @Test
  void classesAndInstances() {
    assertFindings(
        WORLD
            + """
            this.startUp = function () {
              log(System.isInterstellarSpace, system.infoForSystem(0, 7));
                  ^^^^^^ warning unknown-api-member: `system`
                                                     ^^^^^^^^^^^^^ error unknown-api-member: `System.infoForSystem`
              log(player.ship.fuel(), Math.random < 0.5);
                              ^^^^ error method-used-as-property
                                           ^^^^^^ warning method-used-as-property
            };
            """);
  }

  @Test
  void thePriorityAiIsAnObjectThatPacksExtend() {
    assertFindings(
        WORLD
            + """
            this.startUp = function () {
              var lib = worldScripts["oolite-libPriorityAI"].PriorityAIController;
              lib.prototype.tug_wait = function () { this.performStop(); };
                                                          ^^^^^^^^^^^ error unknown-api-member
            };
            //- AIs/tugAI.js
            this.aiStarted = function () {
              var ai = new worldScripts["oolite-libPriorityAI"].PriorityAIController(this.ship);
              ai.setPriorities([{ condition: ai.tug_isBored, behaviour: ai.tug_wait, reconsidr: 5 }]);
                                                ^^^^^^^^^^^ warning unknown-api-member
                                                                                     ^^^^^^^^^ warning unknown-key: `reconsider`
            };
            """);
  }

  @Test
  void objectsAndNamesGivenToTheGameAreChecked() {
    assertFindings(
        WORLD
            + """
            this.missionScreenOpportunity = function () {
              var screen = { titel: "Hello", messageKey: "tug_helo", background: "Tug.png" };
                             ^^^^^ warning unknown-key: `title`
                                                         ^^^^^^^^^^ warning undefined-name: `tug_hello`
                                                                                 ^^^^^^^^^ warning file-name-case
              screen.exitScreen = "GUI_SCREEN_INTERFACE";
                                  ^^^^^^^^^^^^^^^^^^^^^^ warning unknown-value
              mission.runScreen(screen, function () { this.$done = expandDescription("[tug_nothing]"); });
                                                                                       ^^^^^^^^^^^ warning undefined-name
              system.addShips("pirat", 100);
                              ^^^^^^^ warning undefined-role: `pirate`
                                       ^^^ error out-of-range
              system.legacy_addShipsAt("trader", 1, "xyz", [0, 0, 1]);
                     ^^^^^^^^^^^^^^^^^ info outdated-api: system.addShips
                                                    ^^^^^ warning unknown-value
              player.ship.awardEquipment("EQ_FUEL_SCOOP");
                                         ^^^^^^^^^^^^^^^ warning undefined-name: `EQ_FUEL_SCOOPS`
              player.ship.setAI("nowhereAI.js");
                                ^^^^^^^^^^^^^^ warning missing-file
            };
            //- Config/missiontext.plist
            { tug_hello = "Hello"; }
            //- Images/tug.png
            """);
  }

  @Test
  void aLibraryMayHaveMoreThanItsTable() {
    assertFindings(
        WORLD
            + """
            this.startUp = function () {
              var comms = worldScripts.BroadcastCommsMFD;
              if (!comms) { return; }
              comms.$somethingNew();
              comms.$createMesage({});
                    ^^^^^^^^^^^^^ warning unknown-api-member: `$createMessage`
              comms.$createMessage({ messageName: "tug", distplayText: "Hello", newInVersionNine: 1 });
                                                         ^^^^^^^^^^^^ warning unknown-key: `displayText`
            };
            """);
  }

  @Test
  void aHandlerMustSuitTheKindOfScript() {
    assertFindings(
        """
        //- Config/shipdata.plist
        { tug = { like_ship = adder; script = "tug.js"; }; }
        //- Scripts/tug.js
        this.shipDied = function () { this.ship.spawn("alloy"); };
        this.startUp = function () {};
             ^^^^^^^ warning unknown-event-handler: only to world scripts
        """);
  }

  @Test
  void timersAndCallbacks() {
    assertFindings(
        WORLD
            + """
            this.$tick = function () { log(this.name); };
            this.shipLaunchedFromStation = function () {
              this.$timer = new Timer(this, this.$tick, 1, 0.1);
                                                           ^^^ warning timer-misuse: 0.25
              this.$timer.isPersistent = true;
                          ^^^^^^^^^^^^ warning outdated-api
              system.mainStation.setInterface("tug", { title: "a", summary: "b", category: "c", callback: this.$tick });
                                                                                                          ^^^^^^^^^^ warning lost-this
              [1].forEach(function () { log(this.name); }, this);
            };
            this.shipDockedWithStation = function () { delete this.$timer; };
                                                                   ^^^^^^ warning timer-misuse: stop()
            """);
  }

  @Test
  void conditions() {
    assertFindings(
        WORLD
            + """
            this.$test = function (a) {
              if (a != 1 || a != 2) { return 1; }
                  ^^^^^^^^^^^^^^^^ warning constant-condition: always true
              if (a = 3) { return 2; }
                  ^^^^^ warning constant-condition: assigns
              if (typeof a === "strnig" || guiScreen === "GUI_SCREEN_STATU") { return 3; }
                               ^^^^^^^^ warning constant-condition: `typeof` never gives `"strnig"`, so this is never true. Did you mean `string`
                                                         ^^^^^^^^^^^^^^^^^^ warning constant-condition: `GUI_SCREEN_STATUS`
              while (true) { if ((a = a.next)) { return a.name || "none"; } }
            };
            """);
  }

  @Test
  void aCallToAnOwnFunctionMayLeaveOutWhatItTests() {
    assertFindings(
        WORLD
            + """
            this.$put = function (owner, key, fallback) { owner[key] = fallback || 0; };
            this.startUp = function () { this.$put(this, "a"); this.$put("a"); };
                                                                    ^^^^ warning wrong-argument-count: `key`
            """);
  }

  @Test
  void startUpsThatCallEachOtherMustDeleteThemselves() {
    String scripts =
        """
        //- Config/world-scripts.plist
        ("a.js", "b.js")
        //- Scripts/a.js
        this.name = "A";
        this.startUp = function () { %s if (worldScripts.B.startUp) worldScripts.B.startUp(); };
        //- Scripts/b.js
        this.name = "B";
        this.startUp = function () { if (worldScripts.A.startUp) worldScripts.A.startUp(); };
        """;
    assertEquals(
        List.of("start-up-order"),
        Fixture.findings(scripts.formatted("")).stream().map(Diagnostic::rule).toList());
    assertFindings(scripts.formatted("delete this.startUp;"));
  }

  @Test
  void aScriptWithAByteOrderMarkIsStillRead() {
    assertFindings(
        """
        //- Config/script.js
        \uFEFFthis.name = "Tug";
        ^file warning script-encoding
        """);
  }
}
