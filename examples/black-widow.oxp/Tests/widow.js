"use strict";

function deliverTheFood() {
	game.open("The Black Widow");
	game.choose("Accept");
	game.goTo("Leesti");
	game.dock();
	game.choose();
}

function findTheWidow() {
	return system.allShips.filter(function (ship) {
		return ship.shipUniqueName === "Black Widow";
	})[0];
}

function hailTheWidow() {
	game.goTo("Diso");
	var widow = findTheWidow();
	game.target(widow);
	game.transmit("you are wanted");
	return widow;
}

function bringHerIn() {
	deliverTheFood();
	game.reload();
	game.scoop(hailTheWidow());
	game.dock();
}

test("the food is carried and paid for", function () {
	game.open("The Black Widow");
	game.choose("Accept");
	expect(manifest.food).toBe(5);
	expect(game.instructions).toContain("Carry 5 t of Food to Leesti.");
	game.goTo("Leesti");
	game.dock();
	expect(manifest.food).toBe(0);
	expect(player.credits).toBe(100 + 200);
});

test("she answers the hail by attacking, with her escorts beside her", function () {
	deliverTheFood();
	var widow = hailTheWidow();
	expect(game.messages.join()).toContain("come and fetch me");
	expect(widow.target).toBe(player.ship);
	expect(widow.escorts.length).toBe(2);
});

test("she is still there after a load", function () {
	deliverTheFood();
	hailTheWidow();
	game.dock();
	game.load(game.save("hunting"));
	game.launch();
	expect(findTheWidow().crew[0].name).toBe("Mara Voss");
});

test("testifying ends in justice", function () {
	bringHerIn();
	var before = player.credits;
	game.choose("Testify");
	game.choose();
	expect(player.credits).toBe(before + 1000);
	expect(missionVariables.black_widow_ending).toBe("justice");
	expect(missionVariables.black_widow_status).toBe("completed");
});

test("lying for her ends in mercy", function () {
	bringHerIn();
	game.choose("Lie for her");
	game.choose();
	expect(player.ship.equipmentStatus("EQ_ECM")).toBe("EQUIPMENT_OK");
	expect(player.bounty).toBe(20);
	expect(missionVariables.black_widow_ending).toBe("mercy");
});

test("killing her fails the story", function () {
	deliverTheFood();
	game.destroy(hailTheWidow());
	game.dock();
	expect(game.messages.join()).toContain("Mara Voss is dead");
	expect(missionVariables.black_widow_ending).toBe("killed");
	expect(missionVariables.black_widow_status).toBe("failed");
});
