"use strict";
this.name = "Linked";
this.$roles = ["linked_hauler"];

// Each name reaches the game by a detour, and the run throws if its uses do not agree.
this.$insist = function (holds, what) {
	if (!holds) { throw new Error("Lost the " + what); }
};
this.$add = function (role) { return system.addShips(role, 1)[0]; };

this.shipLaunchedFromStation = function () {
	var tug = this.$add(this.$roles[0]);
	var key = "linked_tug";
	this.$insist(tug.dataKey === key, "ship");
	this.$insist(this.$roles.indexOf(tug.primaryRole) >= 0, "role");

	tug.AIState = "LINKED_WAITING";
	this.$insist(tug.AIState === "LINKED_WAITING", "state");

	var saved = missionVariables;
	saved.linked_stage = "OUT";
	this.$insist(expandMissionText("linked_brief") === "Stage OUT", "mission variable");
};
