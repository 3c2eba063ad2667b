// Systems, numbers and texts.

this.$Story.prototype.info = function (id) {
	return id === undefined ? system.info : System.infoForSystem(this.progress.galaxy, id);
};

this.$Story.prototype.isIn = function (id) {
	return galaxyNumber === this.progress.galaxy && system.ID === id;
};

// Without a system, any station will do.
this.$Story.prototype.isDockedAt = function (id) {
	return this.isDocked() && (id === undefined || (this.isIn(id) && player.ship.dockedStation.isMainStation));
};

// Where there is no route, it counts as having no length.
this.$Story.prototype.route = function (id, weight) {
	var found = !system.isInterstellarSpace && galaxyNumber === this.progress.galaxy &&
		system.info.routeToSystem(this.info(id), weight || "OPTIMIZED_BY_JUMPS");
	return {
		exists: !!found,
		jumps: found ? found.route.length - 1 : 0,
		lightYears: found ? found.distance : 0,
		seconds: found ? found.time * 3600 : 0
	};
};

this.$Story.prototype.pickPlace = function (name, wanted) {
	var places = this.progress.places;
	if (places.hasOwnProperty(name)) {
		return true;
	}
	var taken = Object.keys(places).map(function (other) {
		return places[other];
	});
	var left = system.info.systemsInRange(7 * wanted.farthest).concat(system.info).filter(function (info) {
		var level = Number(info.techlevel) + 1;
		return !info.sun_gone_nova && taken.indexOf(info.systemID) < 0 &&
			(wanted.government === undefined || Number(info.government) === wanted.government) &&
			(wanted.lowest === undefined || (level >= wanted.lowest && level <= wanted.highest));
	});
	while (left.length > 0) {
		var id = left.splice(this.between(0, left.length - 1), 1)[0].systemID;
		var route = this.route(id);
		if (route.exists && route.jumps >= wanted.nearest && route.jumps <= wanted.farthest) {
			places[name] = id;
			return true;
		}
	}
	return false;
};

// The game saves a change only in the name of a pack, and a ship's script may have led here.
this.$Story.prototype.changeSystem = function (id, key, value) {
	this.info(id).setProperty(2, key, value, this.script.oolite_manifest_identifier);
};

this.$Story.prototype.between = function (lowest, highest) {
	return lowest + Math.floor(Math.random() * (highest - lowest + 1));
};

this.$Story.prototype.oneOf = function (texts) {
	return this.fill(texts[this.between(0, texts.length - 1)]);
};

// The conditions of an offer are asked often, so their dice are thrown once on each visit.
this.$Story.prototype.chance = function (percent) {
	if (this.isActive()) {
		return Math.random() * 100 < percent;
	}
	if (this.rollsUsed === this.rolls.length) {
		this.rolls.push(Math.random() * 100);
	}
	return this.rolls[this.rollsUsed++] < percent;
};

// From 0 for Harmless to 8 for Elite.
this.$Story.prototype.rank = function () {
	return [8, 16, 32, 64, 128, 512, 2560, 6400].filter(function (kills) {
		return player.score >= kills;
	}).length;
};

this.$Story.prototype.legalStatus = function () {
	return player.bounty === 0 ? "clean" : player.bounty <= 50 ? "offender" : "fugitive";
};

this.$Story.prototype.pay = function (credits) {
	player.credits = Math.max(0, player.credits + credits);
};

this.$Story.prototype.cargo = function (commodity) {
	return manifest[commodity] || 0;
};

this.$Story.prototype.loadCargo = function (commodity, amount) {
	manifest[commodity] = Math.max(0, this.cargo(commodity) + Math.round(amount));
};

this.$Story.prototype.spellTime = function (seconds) {
	var minutes = Math.max(0, Math.floor(seconds / 60));
	var parts = [[Math.floor(minutes / 1440), "day"], [Math.floor(minutes / 60) % 24, "hour"], [minutes % 60, "minute"]];
	return parts.filter(function (part) {
		return part[0] > 0;
	}).slice(0, 2).map(function (part) {
		return part[0] + " " + part[1] + (part[0] === 1 ? "" : "s");
	}).join(" ") || "under a minute";
};

// Puts values in place of the names in braces, and leaves all else as it is.
this.$Story.prototype.fill = function (text) {
	var progress = this.progress;
	return text.replace(/\{(\w+)\}/g, function (written, name) {
		var value = written;
		if (this.definition.variables.indexOf(name) >= 0) {
			value = this.read(name);
		} else if (progress.places && progress.places.hasOwnProperty(name)) {
			value = this.info(progress.places[name]).name;
		} else if (name === "commander") {
			value = player.name;
		} else if (name === "home") {
			value = this.info(progress.home).name;
		} else if (name === "reward") {
			value = progress.reward || 0;
		} else if (name === "deadline") {
			value = this.deadline() < Infinity ? this.spellTime(this.deadline() - clock.adjustedSeconds + 30) : "no limit";
		}
		return typeof value === "number" ? String(Math.round(value * 10) / 10) : value;
	}.bind(this));
};

// For a text in which the game would expand [keys] and %codes.
this.$Story.prototype.escape = function (text) {
	return text.replace(/[%\[\]]/g, "%$&");
};

// In choices and on the manifest, the game expands a [word] in brackets a second time. Only a
// bracket that comes out of a mission variable gets through both.
this.$Story.prototype.escapeLine = function (text) {
	var variable = "[mission_" + this.name;
	return this.escape(text.split(/(\s+)/).map(function (word) {
		return /^\[.*\]$/.test(word) ? variable + "__open]" + this.escape(word.slice(1, -1)) + variable + "__close]" : word;
	}, this).join(""));
};

this.$Story.prototype.withBrackets = function (action) {
	var isNested = !!this.read("_open");
	this.write("_open", "[");
	this.write("_close", "]");
	action.call(this);
	if (!isNested) {
		this.write("_open", null);
		this.write("_close", null);
	}
};

// The callback is given the choice that was taken, if any was.
this.$Story.prototype.runScreen = function (screen, choices, callback) {
	var byKey = {};
	screen.title = this.fill(screen.title);
	screen.message = this.fill(screen.message);
	choices.forEach(function (choice, index) {
		// The game sorts the choices by their keys.
		var key = "choice_" + (index < 9 ? "0" : "") + (index + 1);
		byKey[key] = choice;
		screen.choices = screen.choices || {};
		screen.choices[key] = this.escapeLine(this.fill(choice.text));
	}, this);
	this.withBrackets(function () {
		mission.runScreen(screen, function (key) {
			callback.call(this, byKey[key]);
		}.bind(this));
	});
};
