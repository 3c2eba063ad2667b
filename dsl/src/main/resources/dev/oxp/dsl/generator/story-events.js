// The game's events, passed on to each story.

this.$stories = [];

this.$tell = function (event) {
	this.$stories.forEach(function (story) {
		if (event) {
			story.notify(event);
		} else {
			story.update();
		}
	});
};

this.$storyNamed = function (name) {
	return this.$stories.filter(function (story) {
		return story.name === name;
	})[0];
};

this.$loadStories = function (definitions) {
	this.$stories = definitions.map(function (definition) {
		return new this.$Story(this, definition);
	}, this);
	this.$stories.forEach(function (story) {
		story.load();
	});
};

// The timer runs only while a story does.
this.$keepTime = function () {
	var isNeeded = this.$stories.some(function (story) {
		return story.isActive();
	});
	if (isNeeded && !this.$timer) {
		this.$timer = new Timer(this, this.$tick, 1, 1);
	} else if (!isNeeded && this.$timer) {
		this.$timer.stop();
		this.$timer = null;
	}
};

this.$tick = function () {
	this.$tell();
	if (guiScreen === "GUI_SCREEN_STATUS" || guiScreen === "GUI_SCREEN_INTERFACES") {
		this.$showScreens();
	}
};

this.$showScreens = function () {
	this.$stories.forEach(function (story) {
		story.showDueScreen();
	});
};

this.playerWillSaveGame = function () {
	this.$stories.forEach(function (story) {
		story.save();
	});
};

// The board's offers wait for missionScreenOpportunity after a load, since only then is it ready.
this.guiScreenChanged = function () {
	if (this.$hasStarted) {
		this.$tell();
	}
};

this.shipWillDockWithStation = function (station) {
	this.$stories.forEach(function (story) {
		story.letPassengersOff(station);
	});
};

this.shipLaunchedFromStation = function () {
	this.$tell({ event: "player launches" });
};

this.shipLaunchedEscapePod = function () {
	this.$tell({ event: "player ejects" });
};

this.shipWillEnterWitchspace = function () {
	this.$stories.forEach(function (story) {
		story.leaveSystem();
	});
};

this.shipWillExitWitchspace = function () {
	this.$stories.forEach(function (story) {
		story.enterSystem();
	});
};

this.shipTargetAcquired = function () {
	this.$tell();
};

this.shipKilledOther = function (ship) {
	this.$stories.forEach(function (story) {
		story.countKill(ship);
	});
	this.$tell();
};

this.shipScoopedOther = function (ship) {
	this.$stories.forEach(function (story) {
		story.noteScooped(ship);
	});
	this.$tell();
};
