// From start.oolite-save: launches, misjumps past midnight, jumps, docks, shows a screen, and is quick-saved and loaded.
SKIPPED = /WillRepopulate/;
function state() {
	var S = player.ship, M = missionVariables;
	say("# " + [system.ID, player.name, player.credits, S.equipment.length, M.early, typeof M.number, typeof M.flag, M.text].join(" "));
}
state();
missionVariables.early = "lost";
player.credits = 1;
STEPS.equipmentAdded = STEPS.startUp = state;
var jumps = 0;
function jump(miss) {
	player.ship.position = [5e6, 5e6, 0];
	player.ship.fuel = 7;
	player.ship.scriptedMisjump = miss;
	player.ship.beginHyperspaceCountdown(5);
}
STEPS.startUpComplete = function () {
	var S = player.ship;
	delete STEPS.equipmentAdded;
	inTurn(missionVariables.number ? [["DONE", function () {}]] : [
		["equipment", function () {
			S.awardEquipment("EQ_ECM"); S.setEquipmentStatus("EQ_ECM", "EQUIPMENT_DAMAGED");
			S.setEquipmentStatus("EQ_ECM", "EQUIPMENT_OK"); S.removeEquipment("EQ_ECM"); S.awardEquipment("EQ_DOCK_COMP");
		}],
		["bounty", function () { player.bounty = 5; player.bounty = 0; }],
		["target system", function () { S.targetSystem = 55; S.serviceLevel = 100; }],
		["launch", function () { S.launch(); }]]);
};
STEPS.shipLaunchedFromStation = function () {
	var S = player.ship, barrel;
	inTurn([
		["move away", function () { S.position = [5e6, 5e6, 0]; }],
		["add", function () { barrel = add("[barrel]", S.position.add([0, 3000, 0])); }, 2],
		["target", function () { S.target = barrel; }],
		["message", function () { barrel.commsMessage("hi", S); }],
		["cancel a jump", function () { S.beginHyperspaceCountdown(5); S.cancelHyperspaceCountdown(); }],
		["explode", function () { barrel.explode(); }],
		["misjump", function () { jump(true); }]]);
};
STEPS.shipExitedWitchspace = function () {
	inTurn([++jumps === 1 ? ["jump", function () { jump(false); }] : ["dock", function () { system.mainStation.dockPlayer(); }]]);
};
STEPS.shipDockedWithStation = function () {
	inTurn([["screen", function () {
		missionVariables.number = 1.5; missionVariables.flag = true; missionVariables.text = "12 monkeys";
		mission.runScreen({message: "Text", choices: {A: "Yes"}}, function (choice) { say("# chose " + choice); });
		press("Return F2 Return");
	}, 2]]);
};
