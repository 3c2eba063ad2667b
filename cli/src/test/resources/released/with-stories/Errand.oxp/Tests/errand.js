test("a story carries on from a saved game", function () {
	game.load("midway.oolite-save");
	expect(missionVariables.errand_run_stage).toBe("answering");
	game.goTo("Isinor");
	game.dock();
	expect(missionVariables.errand_run_ending).toBe("answered");
	expect(player.credits).toBe(100 + 150);
	log("errand", "paid");
});
