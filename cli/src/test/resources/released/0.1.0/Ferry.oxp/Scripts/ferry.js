"use strict";

this.name = "Ferry";

this.$yes = function () {
	return true;
};

this.$noObjection = function () {
	return "";
};

this.$noBonus = function () {
	return 0;
};

this.$accepted = function () {
	log(this.name, "A fare is aboard.");
};

this.$done = function () {
	player.consoleMessage("The fare steps ashore.");
};

this.$greet = function () {
	mission.runScreen({ title: "Ferry", message: expandDescription("[ferry_greeting]") });
};

this.$launchBoat = function () {
	system.addShips("ferry_boat", 1, [0, 0, 5000]);
};

this.shipWillDockWithStation = function () {
	["ferry_out", "ferry_home"].forEach(function (name) {
		var board = worldScripts.BulletinBoardSystem;
		var id = missionVariables[name + "_id"];
		if (missionVariables[name + "_status"] === "accepted" && board.$getItem(id).destination === system.ID) {
			board.$updateBBMissionPercentage(id, 1);
		}
	});
};
