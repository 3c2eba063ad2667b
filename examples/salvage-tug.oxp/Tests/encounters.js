"use strict";

test("a tug collects the canisters around it", function () {
	var result = game.encounter({
		seconds: 300,
		ships: {
			tug: { ship: "[salvage_tug]" },
			canister: { ship: "cargopod", count: 3 }
		}
	});
	expect(result.ships.tug.cargo).toBe(3);
	expect(result.ships.tug.state).toBe("SEARCH");
	expect(result.ships.tug.stuck).toBe(false);
});

test("a tug runs from a pirate, and the police mostly save it", function () {
	var raid = {
		seconds: 90,
		ships: {
			tug: { ship: "[salvage_tug]", cargo: 2 },
			raider: { like: "pirates", count: 1, holdFireChance: 0, relations: { tug: "enemy" } },
			patrol: { like: "police", position: [0, 0, 20000] }
		}
	};
	expect(game.encounter(raid).ships.tug.states).toContain("FLEE");

	var saved = game.odds(raid, 20, function (result) {
		return result.ships.tug.fate === "flying";
	});
	expect(saved).toBeGreaterThan(0.5);
});
