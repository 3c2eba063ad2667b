// Loses targets, destroys one, is hit, has a jump blocked, and ejects.
var S = player.ship, other;
function ahead(role, metres) { other = add(role, S.position.add(S.vectorUp.multiply(metres))); other.switchAI("nullAI.plist"); }
STEPS.startUpComplete = function () {
	inTurn([["launch", function () { S.serviceLevel = 100; S.targetSystem = 55; S.launch(); }]]);
};
STEPS.shipLaunchedFromStation = function () {
	inTurn([
		["move away", function () { S.position = [5e6, 5e6, 0]; }],
		["add a rock", function () { ahead("[asteroid]", 5000); }, 2],
		["target", function () { S.target = other; }],
		["out of range", function () { other.position = [6e6, 0, 0]; }],
		["add a barrel", function () { ahead("[barrel]", 5000); }, 2],
		["target", function () { S.target = other; }],
		["explode", function () { other.explode(); }],
		["add a buoy", function () { say("# target is " + S.target); ahead("[buoy]", 5000); }],
		["target", function () { S.target = other; }],
		["destroy", function () { other.energy = 1; S.dealEnergyDamage(1, 8000); }],
		["add a ship", function () { ahead("[adder]", 2000); }],
		["be hit", function () { other.dealEnergyDamage(1, 4000); }, 2],
		["remove", function () { other.remove(); }],
		["add a station", function () { ahead("[coriolis-station]", 3000); }, 2],
		["blocked jump", function () { S.beginHyperspaceCountdown(5); }, 2],
		["leave it", function () { S.position = [7e6, 5e6, 0]; }, 7],
		["lose the fuel", function () { S.beginHyperspaceCountdown(5); S.fuel = 0; }, 2],
		["lose the drive", function () { S.awardEquipment("EQ_GAL_DRIVE"); S.beginGalacticHyperspaceCountdown(5); S.removeEquipment("EQ_GAL_DRIVE"); }, 7],
		["eject", function () { player.bounty = 10; S.awardEquipment("EQ_ESCAPE_POD"); S.abandonShip(); }, 2]]);
};
STEPS.shipDockedWithStation = function () { inTurn([["DONE", function () {}]]); };
