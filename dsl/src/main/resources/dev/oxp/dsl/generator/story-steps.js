// What follows runs any story. First: its state, and the order in which things happen.

this.$Story = function (script, definition) {
	this.script = script;
	this.definition = definition;
	this.name = definition.name;
	// All that a saved game needs, beside the story's other mission variables.
	this.progress = {};
	this.events = [];
	// Counts the stages and endings begun, which shows whether a `when` has led elsewhere.
	this.moves = 0;
	this.isBusy = false;
	this.faults = [];
	this.messages = {};
	this.forgetSystem();
};

this.$Story.prototype.read = function (key) {
	return missionVariables[this.name + "_" + key];
};

this.$Story.prototype.write = function (key, value) {
	missionVariables[this.name + "_" + key] = value;
};

this.$Story.prototype.isActive = function () {
	return this.read("status") === "accepted";
};

this.$Story.prototype.isDocked = function () {
	return player.ship.status === "STATUS_DOCKED";
};

this.$Story.prototype.isFlying = function () {
	return /IN_FLIGHT|AUTOPILOT|COUNTDOWN/.test(player.ship.status);
};

// Takes the story as far as it can go now. During a jump, or in an escape pod, it stands still.
this.$Story.prototype.update = function () {
	if (this.isBusy || !(this.isDocked() || this.isFlying())) {
		return;
	}
	this.isBusy = true;
	try {
		for (var turns = 0; this.isActive() && this.advance(); turns++) {
			if (turns === 500) {
				log(this.script.name, "The story " + this.name + " goes round and round without waiting for anything.");
				this.fail();
			}
		}
		if (this.isActive()) {
			this.steerShips();
		} else {
			this.events = [];
			this.considerOffer();
		}
		this.publish();
		this.script.$keepTime();
	} finally {
		this.isBusy = false;
	}
	if (this.faults.length > 0) {
		throw this.faults.splice(0, this.faults.length)[0];
	}
};

// Does the next thing that is due, and says whether there was one.
this.$Story.prototype.advance = function () {
	var progress = this.progress;
	var next = progress.next;
	if (next) {
		delete progress.next;
		this.run(next);
		return true;
	}
	this.watchShips();
	if (this.events.length > 0) {
		this.react(this.events.shift());
		return true;
	}
	if (progress.ending && !progress.screen && !progress.objectives) {
		this.finish(progress.outcome);
		return true;
	}
	return this.checkDeadline("deadline") || this.checkDeadline("stageDeadline") || this.checkObjectives();
};

this.$Story.prototype.run = function (step) {
	return this.definition.steps[step] && this.definition.steps[step](this);
};

this.$Story.prototype.notify = function (event) {
	if (this.isActive()) {
		this.events.push(event);
	}
	this.update();
};

// Runs each `when` that fits, those of the stage first, and says whether one has led elsewhere.
this.$Story.prototype.react = function (event) {
	var moves = this.moves;
	var stage = this.read("stage");
	this.definition.reactions(this).forEach(function (when) {
		if (moves === this.moves && !this.progress.ending && when.event === event.event &&
				(!when.stage || when.stage === stage) && when.ship === event.ship &&
				(!when.by || when.by === event.by) &&
				(when.system === undefined || (this.isIn(when.system) && !event.isAtOtherStation))) {
			this.run(when.step);
		}
	}, this);
	return moves !== this.moves;
};

this.$Story.prototype.checkDeadline = function (which) {
	if (!this.progress[which] || clock.adjustedSeconds <= this.progress[which]) {
		return false;
	}
	delete this.progress[which];
	if (!this.react({ event: "time runs out" })) {
		this.fail();
	}
	return true;
};

// The nearer of the two deadlines, or Infinity.
this.$Story.prototype.deadline = function () {
	return Math.min(this.progress.deadline || Infinity, this.progress.stageDeadline || Infinity);
};

this.$Story.prototype.begin = function (step) {
	this.dropObjectives();
	delete this.progress.screen;
	delete this.progress.stageDeadline;
	this.progress.next = step;
	this.progress.outline = this.definition.outlines[step];
	this.moves++;
};

this.$Story.prototype.goOnWith = function (step) {
	this.progress.next = step;
};

// For whoever looks into a saved game: the last stage, choice or `when` that the story came to.
this.$Story.prototype.note = function (step) {
	this.progress.last = step;
};

this.$Story.prototype.goTo = function (stage) {
	this.write("stage", stage);
	this.begin("stage " + stage);
};

this.$Story.prototype.endWith = function (ending, outcome) {
	this.write("stage", null);
	this.write("ending", ending);
	this.begin("ending " + ending);
	delete this.progress.deadline;
	this.progress.ending = ending;
	this.progress.outcome = outcome;
};

this.$Story.prototype.giveUp = function () {
	this.react({ event: "player gives up" });
	if (!this.progress.ending) {
		this.finish("terminated");
	}
	this.update();
};

this.$Story.prototype.fail = function () {
	player.consoleMessage("Mission failed: " + this.fill(this.definition.title), 6);
	this.finish("failed");
};

this.$Story.prototype.finish = function (status) {
	var progress = this.progress;
	if (status === "completed" && progress.reward) {
		this.pay(progress.reward);
		player.consoleMessage("You are paid " + formatCredits(progress.reward, true, true) + ".", 6);
	}
	this.begin(null);
	Object.keys(progress.ships).forEach(this.leave, this);
	this.takeOffBoard();
	this.write("status", status);
	this.write("stage", null);
	this.write("ending", progress.ending || null);
	this.markSystems();
	this.progress = {};
	if (this.definition.repeatsAfter) {
		this.progress.dueAgain = clock.adjustedSeconds + this.definition.repeatsAfter(this);
	}
};

// The step that shows the screen runs once the player is docked, and again if it is interrupted.
this.$Story.prototype.waitToShow = function (step) {
	this.progress.screen = step;
};

this.$Story.prototype.showDueScreen = function () {
	if (this.isActive() && this.progress.screen && !this.isShowing && this.isDocked() && !/MISSION|REPORT/.test(guiScreen)) {
		this.run(this.progress.screen);
	}
};

this.$Story.prototype.show = function (screen, choices, afterwards) {
	var moves = this.moves;
	this.isShowing = true;
	this.runScreen(screen, choices, function (choice) {
		this.isShowing = false;
		if (moves === this.moves && (choice || choices.length === 0)) {
			delete this.progress.screen;
			this.progress.next = choice ? choice.step : afterwards;
			this.update();
		}
	});
};

// If the author's function throws, the story goes on, and the exception reaches the log afterwards.
this.$Story.prototype.callOwn = function (script, name) {
	var owner = worldScripts[script];
	if (!owner || typeof owner[name] !== "function") {
		log(this.script.name, "The world script " + script + " has no function " + name + ".");
		return false;
	}
	try {
		return !!owner[name]();
	} catch (fault) {
		this.faults.push(fault);
		return false;
	}
};
