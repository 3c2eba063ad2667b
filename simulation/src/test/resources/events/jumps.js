// Launches, leaves the station, misjumps, jumps and docks.
var jumps = 0;
function jump(miss) {
	player.ship.position = [5e6, 5e6, 0];
	player.ship.fuel = 7;
	player.ship.scriptedMisjump = miss;
	player.ship.beginHyperspaceCountdown(5);
}
STEPS.startUpComplete = function () {
	var S = player.ship;
	inTurn([
		["equipment", function () {
			S.awardEquipment("EQ_ECM"); S.setEquipmentStatus("EQ_ECM", "EQUIPMENT_DAMAGED");
			S.setEquipmentStatus("EQ_ECM", "EQUIPMENT_OK"); S.removeEquipment("EQ_ECM");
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
		["misjump", function () { jump(true); }]]);
};
STEPS.shipExitedWitchspace = function () {
	inTurn([++jumps === 1 ? ["jump", function () { jump(false); }] : ["dock", function () { system.mainStation.dockPlayer(); }]]);
};
STEPS.shipDockedWithStation = function () { inTurn([["DONE", function () {}]]); };
