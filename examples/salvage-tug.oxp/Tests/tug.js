"use strict";

function meetTug() {
	game.launch();
	var tug = system.addShips("[salvage_tug_flagship]", 1, player.ship.position, 2000)[0];
	tug.adjustCargo("alloys", 3 - tug.cargoSpaceUsed);
	return tug;
}

test("a tug drops one canister for a burst of fire", function () {
	var tug = meetTug();
	game.attack(tug);
	game.attack(tug);
	expect(tug.cargoSpaceUsed).toBe(2);

	game.wait(20);
	game.attack(tug);
	expect(tug.cargoSpaceUsed).toBe(1);
});

test("its owner's insurance pays for a rescue", function () {
	game.scoop(meetTug());
	game.dock();
	expect(player.credits).toBe(100 + 250);
});
