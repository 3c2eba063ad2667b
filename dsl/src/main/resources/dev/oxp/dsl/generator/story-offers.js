// The offer, and what the board, the interfaces screen, the manifest and the chart show.

this.$Story.prototype.considerOffer = function () {
	var progress = this.progress;
	var status = this.read("status");
	if (progress.isOffered && (!this.isIn(progress.home) || clock.adjustedSeconds > this.deadline() ||
			(this.definition.isOnBoard && !this.boardItem()))) {
		this.withdraw();
	}
	var isDue = !status || status === "offered" ||
		(!!this.definition.repeatsAfter && clock.adjustedSeconds >= (progress.dueAgain || 0));
	if (!isDue || this.progress.isOffered || !this.isDocked() || !player.ship.dockedStation.isMainStation ||
			(this.definition.isOnBoard && !worldScripts.BulletinBoardSystem)) {
		return;
	}
	this.progress = { galaxy: galaxyNumber, home: system.ID };
	this.rollsUsed = 0;
	if (!this.hasNoPlace && this.definition.mayBeOffered(this) && this.prepare()) {
		this.progress.isOffered = true;
		// A job that repeats keeps the status with which it last ended, for the stories that follow it.
		this.write("status", status || "offered");
		this.putOnBoard();
	} else {
		this.progress = {};
	}
};

// Picks the places, and works out the variables, the reward and the deadline.
this.$Story.prototype.prepare = function () {
	this.progress = { galaxy: galaxyNumber, home: system.ID, places: {}, ships: {} };
	this.hasNoPlace = !this.definition.declare(this, false);
	if (!this.hasNoPlace) {
		this.definition.setTerms(this);
	}
	return !this.hasNoPlace;
};

this.$Story.prototype.withdraw = function () {
	if (this.progress.isOffered) {
		this.takeOffBoard();
		this.progress = {};
		if (this.read("status") === "offered") {
			this.write("status", null);
		}
	}
};

this.$Story.prototype.accept = function () {
	if (this.progress.isOffered) {
		delete this.progress.isOffered;
		this.write("status", "accepted");
		this.goTo(this.definition.firstStage);
		this.update();
	}
};

// The board drops offers at a jump, and their IDs may go to other missions.
this.$Story.prototype.boardItem = function () {
	var board = worldScripts.BulletinBoardSystem;
	var item = board && this.read("id") !== null && board.$getItem(this.read("id"));
	return item && item.initiateCallback === "$accept_" + this.name ? item : null;
};

this.$Story.prototype.putOnBoard = function () {
	var progress = this.progress;
	if (this.definition.isOnBoard) {
		this.write("id", worldScripts.BulletinBoardSystem.$addBBMission({
			source: system.ID,
			destination: this.definition.destination(this),
			description: this.fill(this.definition.title),
			details: this.fill(this.definition.briefing),
			expiry: progress.deadline || -1,
			// It is only shown. The board never hears that the job is wholly done, and the story pays.
			payment: progress.reward || 0,
			markerShape: "NONE",
			worldScript: this.script.name,
			initiateCallback: "$accept_" + this.name,
			terminateCallback: "$giveUp_" + this.name
		}));
	}
};

this.$Story.prototype.takeOffBoard = function () {
	if (this.boardItem()) {
		worldScripts.BulletinBoardSystem.$removeBBMission(this.read("id"));
	}
	this.write("id", null);
};

this.$Story.prototype.publish = function () {
	var lines = this.isActive() ? this.instructions() : [];
	var state = JSON.stringify([this.read("status"), this.progress, lines, this.isDocked()]);
	this.offerMessages();
	if (state === this.published) {
		return;
	}
	this.published = state;
	this.lines = lines;
	this.markSystems();
	this.save();
	this.script.$writeManifest();
	var item = this.boardItem();
	if (item) {
		// The file may have been renamed since the game was saved.
		item.worldScript = this.script.name;
	}
	if (item && this.isActive()) {
		worldScripts.BulletinBoardSystem.$updateBBStatusText(item.ID, lines.join(" "));
		worldScripts.BulletinBoardSystem.$updateBBMissionPercentage(item.ID, this.progress.fraction || 0);
	}
	if (this.isDocked() && !this.definition.isOnBoard) {
		this.listInterface(player.ship.dockedStation);
	}
};

this.$Story.prototype.markSystems = function () {
	var progress = this.progress;
	(progress.marks || []).forEach(function (id) {
		mission.unmarkSystem({ system: id, name: this.name });
	}, this);
	delete progress.marks;
	if (this.isActive() && progress.galaxy === galaxyNumber) {
		progress.marks = this.openObjectives().map(this.systemFor, this).filter(function (id) {
			return id >= 0;
		});
		progress.marks.forEach(function (id) {
			mission.markSystem({ system: id, name: this.name });
		}, this);
	}
};

this.$Story.prototype.listInterface = function (station) {
	var isListed = this.isActive() || (this.progress.isOffered && station.isMainStation);
	station.setInterface(this.name, !isListed ? null : {
		title: this.fill(this.definition.title),
		category: "Missions",
		summary: this.isActive() ? "See how this mission stands, or give it up." : "Read the offer.",
		callback: this.openInterface.bind(this)
	});
};

this.$Story.prototype.openInterface = function () {
	var isOffer = !this.isActive();
	var screen = {
		title: this.definition.title,
		message: this.definition.briefing + (isOffer ? "" : "\n\n" + this.instructions().join("\n")),
		exitScreen: "GUI_SCREEN_INTERFACES"
	};
	var choices = isOffer ?
		[{ text: "Accept", action: this.accept }, { text: "Decline" }] :
		[{ text: "Carry on" }, { text: "Give up", action: this.giveUp }];
	this.runScreen(screen, choices, function (choice) {
		if (choice && choice.action && isOffer !== this.isActive()) {
			choice.action.call(this);
		}
	});
};

// The manifest has one entry for each script, so its stories share that.
this.$writeManifest = function () {
	var active = this.$stories.filter(function (story) {
		return story.isActive();
	});
	var entry = [];
	active.forEach(function (story) {
		entry = entry.concat(story.fill(story.definition.title), story.lines || []);
	});
	var anyStory = this.$stories[0];
	anyStory.withBrackets(function () {
		mission.setInstructions(entry.length > 0 ? entry.map(anyStory.escapeLine, anyStory) : null, anyStory.script.name);
	});
};
