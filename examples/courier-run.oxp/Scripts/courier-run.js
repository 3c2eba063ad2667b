"use strict";

this.name = "Courier Run";
this.description = "Decides when the missions in Missions/courier.mission are done.";

this.$isTrusted = function () {
	return player.bounty === 0;
};

this.$accepted = function () {
	player.consoleMessage("The delivery is stowed under your seat.");
};

this.$delivered = function () {
	player.addMessageToArrivalReport("A clerk signs for the delivery.");
};

this.shipWillDockWithStation = function (station) {
	if (station.isMainStation && galaxyNumber === 0) {
		this.$deliver(missionVariables.courier_run_case_status, missionVariables.courier_run_case_id);
		this.$deliver(missionVariables.courier_run_reply_status, missionVariables.courier_run_reply_id);
	}
};

this.$deliver = function (status, id) {
	var board = worldScripts.BulletinBoardSystem;
	var job = status === "accepted" ? board.$getItem(id) : null;
	if (job && job.destination === system.ID && clock.adjustedSeconds <= job.expiry) {
		board.$updateBBMissionPercentage(id, 1);
	}
};
