// Smuggles, visits the sun and the planet, docks at another station, and jumps to the next galaxy.
var launches = 0;
STEPS.startUpComplete = function () {
	inTurn([
		["info system", function () { player.ship.infoSystem = 55; }],
		["launch with slaves", function () { manifest.slaves = 3; player.ship.serviceLevel = 100; player.ship.launch(); }]]);
};
STEPS.shipLaunchedFromStation = function () {
	var S = player.ship, planet = system.mainPlanet, hermit;
	function above(body, radii) { S.position = body.position.add([0, body.radius * radii, 0]); }
	inTurn(++launches === 1 ? [
		["to the planet", function () { above(planet, 1.8); }],
		["to the sun", function () { above(system.sun, 2.8); }, 2],
		["away", function () { S.position = [5e6, 5e6, 0]; }, 2],
		["to the station", function () { S.position = system.mainStation.position.add([0, 0, 15000]); }, 2],
		["away", function () { S.position = [5e6, 5e6, 0]; }, 2],
		["add a station", function () { hermit = add("[rock-hermit]", [5e6, 5e6, 1e5]); }, 2],
		["dock", function () { hermit.dockPlayer(); }]
	] : [
		["galactic jump", function () {
			S.position = [6e6, 5e6, 0]; S.awardEquipment("EQ_GAL_DRIVE"); S.beginGalacticHyperspaceCountdown(5);
		}]]);
};
STEPS.shipDockedWithStation = function () { inTurn([["launch", function () { player.ship.launch(); }]]); };
STEPS.shipExitedWitchspace = function () { inTurn([["DONE", function () {}]]); };
