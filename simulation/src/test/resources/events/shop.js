// The player buys fuel, has an item repaired, trades, saves under a name, and scoops a canister.
var S = player.ship;
STEPS.playerBoughtEquipment = function () { say("# " + player.credits + " credits, ready in " + Math.round((clock.adjustedSeconds - clock.seconds) / 60) + " minutes"); };
STEPS.startUpComplete = function () {
	inTurn([
		["fuel", function () {
			S.awardEquipment("EQ_ECM"); S.setEquipmentStatus("EQ_ECM", "EQUIPMENT_DAMAGED");
			player.credits = 5000; S.serviceLevel = 100; S.fuel = 3;
			press("F3 Return");
		}, 2],
		["repair", function () { press("Down Down Down Return"); }, 6],
		["food", function () { system.mainStation.setMarketPrice("food", 40); system.mainStation.setMarketQuantity("food", 9); press("F8 Right Left"); }, 10],
		["save", function () { press("F2 Down Return x Return"); }, 8],
		["launch", function () { S.awardEquipment("EQ_FUEL_SCOOPS"); S.launch(); }, 14]]);
};
STEPS.shipLaunchedFromStation = function () {
	var pod;
	inTurn([
		["move away", function () { S.position = [5e6, 5e6, 0]; }],
		["add", function () { pod = add("[barrel]", S.position.add(S.vectorUp.multiply(-3000))); pod.setCargo("furs", 1); }, 2],
		["target", function () { S.target = pod; }],
		["scoop", function () { pod.position = S.position.add(S.vectorUp.multiply(-18)).add(S.vectorForward.multiply(40)); pod.velocity = S.velocity; }],
		["dump", function () { say("# target is " + S.target); S.dumpCargo(); }, 8],
		["dock", function () { system.mainStation.dockPlayer(); }, 2]]);
};
STEPS.shipDockedWithStation = function () { inTurn([["DONE", function () {}]]); };
