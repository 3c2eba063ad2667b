// A world script that puts a new game in the state of SAVED, which the test writes above this line.
this.name = "Restore";

this.startUp = function () {
	if (missionVariables.restored) {
		return;
	}
	missionVariables.restored = 1;
	Object.keys(SAVED.missionVariables).forEach(function (name) {
		missionVariables[name] = SAVED.missionVariables[name];
	});
	// The board counts its IDs up, so a mission is added and removed until it has its old one.
	var board = worldScripts.BulletinBoardSystem;
	SAVED.board.forEach(function (mission) {
		var id;
		while ((id = board.$addBBMission(mission)) < mission.ID) {
			board.$removeBBMission(id);
		}
	});
};
