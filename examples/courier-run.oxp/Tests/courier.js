"use strict";

test("the case is offered, carried to Leesti and paid for", function () {
	expect(game.offers()).toEqual(["Carry a sealed case to Leesti"]);
	game.acceptMission("sealed case");
	game.goTo("Leesti");
	game.dock();

	expect(missionVariables.courier_run_case_status).toBe("completed");
	expect(player.credits).toBe(100 + 250);
	expect(game.messages).toContain("A clerk signs for the delivery.");
	expect(game.offers()).toEqual(["Take the reply to Lave"]);
});

test("a late delivery costs the penalty", function () {
	game.acceptMission("sealed case");
	game.wait(24 * 3600);
	game.goTo("Leesti");
	game.dock();

	expect(missionVariables.courier_run_case_status).toBe("failed");
	expect(player.credits).toBe(100 - 50);
	expect(game.offers()).toEqual([]);
});

test("the job outlasts a saved game", function () {
	game.acceptMission("sealed case");
	game.reload();
	game.goTo("Leesti");
	game.dock();

	expect(missionVariables.courier_run_case_status).toBe("completed");
});
