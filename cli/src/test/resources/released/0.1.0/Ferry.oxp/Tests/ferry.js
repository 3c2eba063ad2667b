"use strict";

test("a fare is offered, carried and paid for", function () {
	expect(game.offers()).toEqual(["Row to Leesti", "Sweep the quay", "Find the lost oar"]);
	expect(missionVariables.ferry_out_status).toBe("offered");
	game.acceptMission("Row to");
	expect(missionVariables.ferry_out_status).toBe("accepted");
	expect(game.log).toContain("[Ferry] A fare is aboard.");
	expect(game.instructions).toEqual(["Row to Leesti.\n\t\"Caf\u00e9\" \\ quay"]);
	game.reload();
	game.goTo("Leesti");
	game.dock();
	expect(missionVariables.ferry_out_status).toBe("completed");
	expect(player.credits).toBe(350);
	expect(game.messages).toContain("The fare steps ashore.");
	expect(game.offers()).toEqual(["Row home"]);
});

test("a mission is given up, and another is late", function () {
	game.acceptMission("Sweep");
	game.terminateMission("Sweep");
	expect(missionVariables.ferry_sweep_status).toBe("terminated");
	game.acceptMission("Row to");
	clock.addSeconds(3 * 86400);
	game.goTo(55);
	game.dock();
	expect(missionVariables.ferry_out_status).toBe("failed");
});

test("the player trades, reads a screen and fights", function () {
	game.trade("food", 1);
	expect(player.credits).toBeLessThan(100);
	worldScripts.Ferry.$greet();
	expect(game.screen).toEqual({ title: "Ferry", text: "All aboard.", choices: [] });
	game.choose();
	game.launch();
	var boat = system.addShips("ferry_boat", 1)[0];
	game.wait(1);
	game.target(boat);
	game.destroy(boat);
	expect(boat.isValid).not.toBe(true);
});

test("a boat is staged", function () {
	var stage = { seconds: 10, at: "witchpoint", ships: { boat: { ship: "[ferry_boat]" }, idler: { like: "bystander" } } };
	expect(game.encounter(stage).ships.boat.states).toContain("LOOK");
	expect(game.odds(stage, 2, function (result) { return result.ships.boat.fate === "flying"; })).toBeGreaterThan(0.9);
});
