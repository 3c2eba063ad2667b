package dev.oxp.simulation.api;

import dev.oxp.simulation.Stage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GameApiTest {
  @TempDir Path folder;

  @Test
  void missionVariablesAreStringsThatMayReadAsNumbers() throws Exception {
    Stage.ofScript(
            folder,
            "this.playerWillSaveGame = function () { missionVariables.saved = this.$count; };")
        .passes(
            """
            var m = missionVariables;
            m.a = "007"; m.b = true; m.c = [1, 2]; m.d = 1; m.d = null; m.e = "0x10";
            worldScripts.a.$count = 3;
            game.reload();
            m = missionVariables;
            expect([m.a, m.b, m.c, m.d, m.e, m.saved, worldScripts.a.$count]).toEqual([7, "true", "1,2", null, "0x10", 3, undefined]);
            expect(Object.keys(m)).toEqual(["a", "b", "c", "e", "saved"]);
            """);
  }

  @Test
  void expandsTexts() throws Exception {
    new Stage(
            folder,
            """
            //- Config/descriptions.plist
            { hello = "Hello, [who]"; twice = "[twice][twice]"; }
            //- Config/missiontext.plist
            { brief = "[hello].\\\\n[mission_fee|cr]"; }
            """)
        .passes(
            """
            missionVariables.fee = 12.5;
            expect(expandMissionText("brief", {who: "%H"})).toBe("Hello, %H.\\n" + formatCredits(12.5, true, true));
            expect(expandMissionText("none")).toBe(null);
            expect(expandDescription("%H, %I, %J129, %[[commander_name]%] [nothing] [n|multiply:2|precision:1]", {n: 4}))
              .toBe("Lave, Laveian, Zaonce, [Jameson] [nothing] 8.0");
            expect(expandDescription("[twice]")).toContain("[twice]");
            """);
  }

  @Test
  void theManifestRoundsAndUsesPodsInFlight() throws Exception {
    new Stage(
            folder,
            "//- Config/trade-goods.plist\n"
                + "{ spice = { name = Spice; quantity_unit = 1; comment = Hot; price_average = 10;"
                + " }; }")
        .passes(
            """
            manifest.gold = 499;
            expect(player.ship.cargoSpaceUsed).toBe(0);
            manifest.gold = 500;
            manifest.food = 99;
            expect([manifest.food, player.ship.cargoSpaceAvailable]).toEqual([19, 0]);
            manifest.spice = 600;
            expect([manifest.spice, manifest.comment("spice"), manifest.other]).toEqual([499, "Hot", undefined]);
            manifest.food = 0; manifest.gold = 0; manifest.spice = 0;
            game.launch();
            manifest.gem_stones += 1; manifest.gem_stones += 1;
            expect(manifest.list).toEqual([{commodity: "gem_stones", quantity: 2, containers: 2, displayName: "Gem-Stones", unit: "g"}]);
            game.dock();
            expect([manifest.gem_stones, player.ship.cargoSpaceUsed, system.mainStation.market.spice.price]).toEqual([2, 0, 10]);
            """);
  }

  @Test
  void systemInfoHasLayersThatAreSaved() throws Exception {
    new Stage(
            folder,
            "//- Config/planetinfo.plist\n"
                + "{ universal = { mood = calm; }; \"0 55\" = { mood = tense; techlevel = 2; }; }")
        .passes(
            """
            var leesti = System.infoForSystem(0, System.systemIDForName("Leesti"));
            expect([system.info.mood, leesti.mood, leesti.techlevel, system.techLevel, system.info.none]).toEqual(["calm", "tense", 2, 4, undefined]);
            expect(system.info.distanceToSystem(leesti)).toBe(3.6);
            expect(system.info.routeToSystem(leesti).route).toEqual([7, 55]);
            leesti.mood = "12";
            game.reload();
            expect(System.infoForSystem(0, 55).mood).toBe(12);
            System.infoForSystem(0, 55).mood = null;
            expect(System.infoForSystem(0, 55).mood).toBe("tense");
            """);
  }

  @Test
  void placesShipsInEveryScheme() throws Exception {
    new Stage(
            folder,
            "//- Config/shipdata.plist\n"
                + "{ mark = { roles = mark; spawn = { position = \"spu 0 0 0.5\"; }; }; }")
        .passes(
            """
            var at = {w: Vector3D(0, 0, 0), p: system.mainPlanet.position, s: system.sun.position};
            function near(a, b) { expect(a.distanceTo(b)).toBeLessThan(0.01); }
            ["wp", "ws", "pw", "ps", "sw", "sp"].forEach(function (route) {
              var from = at[route[0]], to = at[route[1]];
              var units = {m: 1, p: system.mainPlanet.radius, s: system.sun.radius, u: from.distanceTo(to)};
              for (var unit in units) {
                system.legacy_addShipsAtPrecisely("mark", 1, route + unit, [0, 0, 1]);
                var ship = system.shipsWithRole("mark")[0];
                near(ship.position, from.add(to.subtract(from).direction().multiply(units[unit])));
                near(Vector3D(1, 2, 3).fromCoordinateSystem(route + unit).toCoordinateSystem(route + unit), [1, 2, 3]);
                ship.remove();
              }
            });
            system.legacy_spawnShip("mark");
            near(system.shipsWithRole("mark")[0].position, Vector3D.interpolate(at.s, at.p, 0.5));
            var off = system.addShipsToRoute("mark", 1, 1, "pw")[0].position.distanceTo(at.w);
            expect(off > 100 && off < 25600 * Math.sqrt(3)).toBe(true);
            expect([system.addGroup("mark", 3).count, system.addShips("nobody", 1), system.mainStation.spawn("mark", 2).length]).toEqual([3, null, 2]);
            """);
  }

  @Test
  void picksShipsByWeightAndCondition() throws Exception {
    new Stage(
            folder,
            """
            //- Config/shipdata.plist
            { often = { roles = "x(9)"; }; seldom = { roles = x; }; never = { roles = "x(99)"; condition_script = "if.js"; }; }
            //- Scripts/if.js
            this.allowSpawnShip = function (key) { return false; };
            """)
        .passes(
            """
            for (var i = 0; i < 10; i++) system.addShips("x", 50);
            expect(system.countShipsWithRole("[never]")).toBe(0);
            expect(Math.abs(system.countShipsWithRole("[seldom]") - 50)).toBeLessThan(25);
            """);
  }

  @Test
  void placesEscortsByTheMothersScriptAndBlastsByDistance() throws Exception {
    new Stage(
            folder,
            """
            //- Config/shipdata.plist
            { mother = { roles = mother; escorts = 2; escort_ship = guard; script = "mother.js"; }; guard = { max_energy = 100; }; }
            //- Scripts/mother.js
            this.coordinatesForEscortPosition = function (index) { return [1000 + index * 9000, 0, 0]; };
            """)
        .passes(
            """
            var mother = system.addShips("mother", 1, [0, 9e6, 0], 0)[0], guards = mother.escorts;
            expect(guards.map(function (guard) { return Math.round(guard.position.distanceTo(mother)); })).toEqual([1000, 10000]);
            mother.dealEnergyDamage(200, 1000);
            expect([guards[0].isValid, Math.round(guards[1].energy)]).toEqual([false, 98]);
            """);
  }

  @Test
  void aWaypointThatIsReplacedBecomesInvalid() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            system.setWaypoint("mark", [0, 0, 1], [1, 0, 0, 0], {});
            var old = system.waypoints.mark;
            system.setWaypoint("mark", [0, 0, 2], [1, 0, 0, 0], {});
            game.wait(1);
            expect([old.isValid, system.waypoints.mark.position.z]).toEqual([false, 2]);
            """);
  }

  @Test
  void aPackCanWordADebtApartFromOtherNegativeNumbers() throws Exception {
    new Stage(folder, "//- Config/descriptions.plist\n{ \"credits-negative\" = \"([value])\"; }")
        .passes("expect([formatCredits(-5), formatInteger(-5)]).toEqual(['(5)', '-5']);");
  }

  @Test
  void turnsVectorsWithTheGamesHandedness() throws Exception {
    Stage.ofScript(folder, "")
        .passes(
            """
            var turn = Quaternion().rotateY(Math.PI / 2);
            expect(turn.vectorForward().distanceTo([-1, 0, 0])).toBeLessThan(1e-6);
            var odd = Quaternion(1, 2, 3, 4).normalize();
            expect(Vector3D(0, 1, 0).rotateBy(odd).distanceTo(odd.vectorUp())).toBeLessThan(1e-6);
            expect(Quaternion(1, 2, 3, 4).multiply([0, 1, 0, 0])).toEqual(Quaternion(-2, 1, 4, -3));
            expect(String(Vector3D(1, 0.5, 1234567)) + Quaternion(1, -2, 0, 0)).toBe("(1, 0.5, 1.23457e+06)(1 - 2i + 0j + 0k)");
            """);
  }

  @Test
  void equipmentHasConditionsPricesAndScripts() throws Exception {
    new Stage(
            folder,
            """
            //- Config/equipment.plist
            ((1, 500, Horn, EQ_HORN, "Loud.", { available_to_all = yes; script = "horn.js"; condition_script = "if.js"; }))
            //- Scripts/if.js
            this.allowAwardEquipment = function (key, ship, context) { return player.score > 0; };
            this.updateEquipmentPrice = function (key, price) { return price / 2; };
            //- Scripts/horn.js
            this.activated = function () { new SoundSource().playSound("horn.ogg"); log(this.equipmentKey); };
            //- Sounds/horn.ogg
            """)
        .passes(
            """
            expect(player.ship.awardEquipment("EQ_HORN")).toBe(false);
            player.score = 1;
            game.buy("EQ_HORN");
            game.reload();
            game.launch();
            game.activate("EQ_HORN");
            expect([player.credits, game.sounds, game.log]).toEqual([75, ["horn.ogg"], ["EQ_HORN"]]);
            player.ship.setEquipmentStatus("EQ_HORN", "EQUIPMENT_DAMAGED");
            expect(["EQ_HORN", "EQ_ECM", "EQ_NO"].map(function (key) { return player.ship.equipmentStatus(key); }))
              .toEqual(["EQUIPMENT_DAMAGED", "EQUIPMENT_UNAVAILABLE", "EQUIPMENT_UNKNOWN"]);
            """);
  }

  @Test
  void marketScriptsSetPricesAndContractsPay() throws Exception {
    new Stage(
            folder,
            """
            //- Config/trade-goods.plist
            { food = { market_script = "food.js"; }; }
            //- Scripts/food.js
            this.updateGeneralCommodityDefinition = function (good, station, id) { good.price = id * 10; good.quantity = 5; return good; };
            """)
        .passes(
            """
            game.trade("food", 2);
            player.ship.addParcel("Box", 7, 55, clock.seconds + 86400, 30);
            game.goTo(55);
            game.dock();
            game.trade("food", -1);
            expect([player.credits, manifest.food, player.ship.parcelCount]).toEqual([100 - 14 + 30 + 55, 1, 0]);
            """);
  }
}
