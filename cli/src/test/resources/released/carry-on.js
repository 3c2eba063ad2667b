// In the saved game one mission is accepted, one is on offer, one was given up and one is yet to come.

test("the accepted mission is completed, and leads to the next", function () {
	game.reload();
	expect(missionVariables.ferry_out_status).toBe("accepted");
	game.goTo("Leesti");
	game.dock();
	expect(missionVariables.ferry_out_status).toBe("completed");
	expect(game.messages).toContain("The fare steps ashore.");
	expect(player.credits).toBe(100 + 250);
	expect(game.offers()).toEqual(["Row home"]);
});

test("the accepted mission can be given up", function () {
	game.reload();
	game.terminateMission("Row to Leesti");
	expect(missionVariables.ferry_out_status).toBe("terminated");
});

test("the accepted mission keeps its deadline", function () {
	game.reload();
	clock.addSeconds(3 * 86400);
	game.goTo("Leesti");
	game.dock();
	expect(missionVariables.ferry_out_status).toBe("failed");
});

test("the offer stands once, and the others are not made again", function () {
	game.reload();
	expect(game.offers()).toEqual(["Find the lost oar"]);
	expect(missionVariables.ferry_search_id).toBe(3);
	game.acceptMission("lost oar");
	expect(missionVariables.ferry_search_status).toBe("accepted");
});
