// As much of the game and of the Bulletin Board as a generated script touches.
var galaxyNumber = 0;
var system = { ID: 7, isInterstellarSpace: false };
var clock = { adjustedSeconds: 1000 };
var missionVariables = {};
var calls = [];
var willing = true;
var worldScripts;

function log(name, message) {
	calls.push(message);
}

var board = {
	items: [],
	$addBBMission: function (mission) {
		var item = JSON.parse(JSON.stringify(mission));
		item.ID = 1;
		while (this.$getItem(item.ID)) {
			item.ID++;
		}
		this.items.push(item);
		return item.ID;
	},
	$getItem: function (id) {
		return this.items.filter(function (item) { return item.ID === id; })[0] || null;
	},
	$removeBBMission: function (id) {
		this.items = this.items.filter(function (item) { return item.ID !== id; });
	}
};

function fire(event) {
	if (worldScripts.generated[event]) {
		worldScripts.generated[event]();
	}
}

// Only mission variables and the board's list outlive a load.
function load(absent) {
	worldScripts = {
		BulletinBoardSystem: board,
		generated: {},
		Tug: {
			name: "Tug",
			$note: function (id) { calls.push(this.name + " " + id); },
			$willing: function () { return willing; }
		}
	};
	delete worldScripts[absent];
	new Function(generated).call(worldScripts.generated);
	["startUp", "startUpComplete", "missionScreenOpportunity"].forEach(fire);
}

function dock() {
	["shipDockedWithStation", "missionScreenOpportunity"].forEach(fire);
}

function jump(id) {
	board.items = board.items.filter(function (item) { return item.accepted || item.keepAvailable; });
	system = { ID: id, isInterstellarSpace: id < 0 };
	clock.adjustedSeconds += 100;
	fire("shipExitedWitchspace");
}

function accept(item) {
	item.accepted = true;
	worldScripts[item.worldScript][item.initiateCallback](item.ID);
}

function end(item, callback) {
	worldScripts[item.worldScript][item[callback]](item.ID);
	board.$removeBBMission(item.ID);
}

function listed() {
	return board.items.map(function (item) { return item.description; }).join();
}
