// Logs each handler named in HANDLERS as it is called. The script of a sequence follows, and sets STEPS.
// STEPS.handlerName is a function that runs after that event. Traffic is removed, since it comes by chance.
this.name = "probe-events";
var self = this, STEPS = {}, timers = [], SKIPPED = /WillRepopulate|dayChanged/;
function say(text) { log("event", text); }
// Whoever records presses these keys in the game. A test takes its own steps instead.
function press(keys) { log("keys", keys); }
function later(seconds, step) { timers.push(new Timer(self, step, seconds)); }
function kind(v) {
	if (!v || typeof v !== "object") return String(v);
	return v.isPlayer ? "player" : v.isStation ? "station" : v.isShip ? "ship" : v.isPlanet ? "planet" : v.isSun ? "sun" : "object";
}
// Runs each of some [title, step] pairs, a few seconds apart.
function inTurn(list) {
	var next = list[0];
	later(next[2] || 0.5, function () { say("# " + next[0]); next[1](); if (list.length > 1) inTurn(list.slice(1)); });
}
function add(role, position) { var ship = system.addShips(role, 1, position, 1)[0]; ship.$mine = true; return ship; }
HANDLERS.concat("systemWillPopulate").forEach(function (name) {
	self[name] = function () {
		var args = [].slice.call(arguments);
		// The wording of the game's own messages is known only with its resources.
		var shown = name === "consoleMessageReceived" && /^\S./.test(args[0]) ? ["..."] : args.map(kind);
		if (name === "guiSelectedRowChanged" && guiScreen !== "GUI_SCREEN_MISSION") shown[2] = "...";
		if (name === "shipSpawned" ? args[0].$mine : !SKIPPED.test(name)) {
			say(name + "(" + shown.join(", ") + ") " + player.ship.status + " " + guiScreen + " " + system.ID);
		}
		if (STEPS[name]) STEPS[name].apply(self, args);
	};
});
addFrameCallback(function () {
	system.allShips.forEach(function (ship) { if (!ship.isPlayer && !ship.isMainStation && !ship.$mine) ship.remove(true); });
});
