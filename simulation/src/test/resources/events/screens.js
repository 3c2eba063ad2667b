// Shows mission screens when docked and in flight, launches from one, and docks to an arrival report.
function screen(settings) { mission.runScreen(settings, function (choice) { say("# chose " + choice); }); }
STEPS.startUpComplete = function () {
	inTurn([
		["plain", function () { screen({message: "Text"}); }],
		["choices", function () { screen({choices: {b: "No", A: "Yes", c: {text: "Never", unselectable: true}}}); }],
		["first choice", function () { screen({choices: {a: "", b: "One", c: {text: "Two"}}, initialChoicesKey: "c"}); }],
		["no choice", function () { screen({choices: {a: {text: "Never", unselectable: true}}}); }],
		["messages", function () { player.consoleMessage("a"); player.consoleMessage("a"); player.commsMessage("b"); }],
		["system", function () { system.info.mine = 5; system.techLevel = 3; system.info.mine = null; system.info.sun_radius = 5; }],
		["timers", function () {
			var order = [], again = 0, odd = new Timer(self, function () { if (++again === 3) odd.stop(); }, 0.1, undefined);
			[["c", 0.9], ["a", 0.3], ["b", 0.6], ["zero", 0]].forEach(function (t) { later(t[1], function () { order.push(t[0]); }); });
			later(1.5, function () { say("# fired " + order + ", and " + again + " times with an undefined interval"); });
		}],
		["launch", function () { player.ship.launch(); }, 2]]);
};
STEPS.shipLaunchedFromStation = function () {
	inTurn([
		["in flight", function () { screen({choices: {a: "Yes"}}); }],
		["dock", function () { player.addMessageToArrivalReport("News"); system.mainStation.dockPlayer(); }]]);
};
STEPS.shipDockedWithStation = function () { inTurn([["DONE", function () {}]]); };
