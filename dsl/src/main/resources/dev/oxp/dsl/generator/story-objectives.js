// Objectives. Each is plain data in the story's progress, and its kind says how it is judged.

this.$Story.prototype.waitFor = function (objectives, afterwards, fraction) {
	this.progress.objectives = objectives;
	this.progress.afterwards = afterwards;
	this.progress.fraction = fraction;
};

this.$Story.prototype.waitForOneOf = function (objectives, afterwards, fraction) {
	this.waitFor(objectives, afterwards, fraction);
	this.progress.needsOnlyOne = true;
};

this.$Story.prototype.openObjectives = function (kind, ship) {
	return (this.progress.objectives || []).filter(function (goal) {
		return !goal.isDone && (!kind || goal.kind === kind) && (!ship || goal.ship === ship);
	});
};

// Cargo and passengers that were not delivered are taken back.
this.$Story.prototype.dropObjectives = function () {
	this.openObjectives().forEach(function (goal) {
		if (goal.isAboard && goal.kind === "carry") {
			this.loadCargo(goal.commodity, -goal.amount);
		} else if (goal.isAboard) {
			player.ship.removePassenger(goal.name);
		}
	}, this);
	delete this.progress.objectives;
	delete this.progress.afterwards;
	delete this.progress.needsOnlyOne;
};

// Acts on the first objective that is done, and says whether anything has changed.
this.$Story.prototype.checkObjectives = function () {
	var progress = this.progress;
	var open = this.openObjectives();
	var lost = 0;
	for (var i = 0; i < open.length; i++) {
		var verdict = this.kinds[open[i].kind].judge(this, open[i]);
		if (verdict === "lost") {
			lost++;
		} else if (verdict) {
			this.complete(open[i], progress.needsOnlyOne || open.length === 1);
			return true;
		}
	}
	if (lost === 0 || (progress.needsOnlyOne && lost < open.length)) {
		return false;
	}
	if (progress.ending) {
		this.dropObjectives();
	} else {
		this.fail();
	}
	return true;
};

this.$Story.prototype.complete = function (goal, isLast) {
	goal.isDone = true;
	if (isLast) {
		this.progress.next = goal.answer || this.progress.afterwards;
		this.dropObjectives();
	}
	this.run(goal.step);
};

// The system to go to, if there is one.
this.$Story.prototype.systemFor = function (goal) {
	var record = this.progress.ships[goal.ship];
	if (goal.from !== undefined && !goal.isAboard) {
		return goal.from;
	}
	return goal.system === undefined && record ? record.system : goal.system;
};

this.$Story.prototype.instructions = function () {
	var progress = this.progress;
	var lines = this.openObjectives().map(function (goal, index) {
		var kind = this.kinds[goal.kind];
		var id = this.systemFor(goal);
		var text = goal.text ? this.fill(goal.text) : kind.describe(this, goal, id >= 0 ? this.info(id).name : "") + ".";
		var count = kind.count && kind.count(this, goal);
		return (index > 0 && progress.needsOnlyOne ? "Or: " : "") + text +
			(count && count[1] > 1 ? " (" + Math.min(count[0], count[1]) + " of " + count[1] + ")" : "");
	}, this);
	if (progress.screen && !this.isDocked()) {
		lines.push("Dock at any station.");
	}
	if (this.deadline() < Infinity) {
		lines.push(this.fill("Time left: {deadline}."));
	}
	return lines;
};

this.$Story.prototype.spellCargo = function (goal) {
	return goal.amount + " " + goal.unit + " of " + displayNameForCommodity(goal.commodity);
};

this.$Story.prototype.deliver = function (goal) {
	var isDelivered = this.isDockedAt(goal.system) && this.cargo(goal.commodity) >= goal.amount;
	if (isDelivered) {
		this.loadCargo(goal.commodity, -goal.amount);
	}
	return isDelivered;
};

// This comes before the game settles its contracts, which would report a fare of nothing.
this.$Story.prototype.letPassengersOff = function (station) {
	this.openObjectives("passenger").forEach(function (goal) {
		if (goal.isAboard && station.isMainStation && this.isIn(goal.system) && player.ship.removePassenger(goal.name)) {
			goal.hasArrived = true;
		}
	}, this);
};

this.$Story.prototype.countKill = function (ship) {
	this.openObjectives("destroy any").forEach(function (goal) {
		var hasRole = ship.primaryRole === goal.role || "[" + ship.dataKey + "]" === goal.role ||
			String(ship.primaryRole).indexOf(goal.role + "-") === 0;
		if (hasRole && (goal.system === undefined || this.isIn(goal.system))) {
			goal.kills = (goal.kills || 0) + 1;
		}
	}, this);
};

// An objective that is met once none of the ships is left, if any came to the right end.
this.$Story.prototype.shipObjective = function (verb, fates) {
	function tally(story, goal) {
		var record = story.progress.ships[goal.ship] || { count: 0 };
		return [fates.reduce(function (sum, fate) {
			return sum + (record[fate] || 0);
		}, 0), record.count];
	}
	return {
		judge: function (story, goal) {
			var record = story.progress.ships[goal.ship];
			return !!record && record.left === 0 && (tally(story, goal)[0] > 0 || "lost");
		},
		describe: function (story, goal, place) {
			return verb + " " + story.nameOf(goal.ship, goal.kind === "capture") +
				(place && (goal.kind === "escort" ? " to the main station of " : " in ") + place);
		},
		count: tally
	};
};

// A judge returns true, false, or "lost" if the objective can no longer be met.
this.$Story.prototype.kinds = {
	reach: {
		judge: function (story, goal) {
			return story.isIn(goal.system);
		},
		describe: function (story, goal, place) {
			return "Go to " + place;
		}
	},
	dock: {
		judge: function (story, goal) {
			return story.isDockedAt(goal.system);
		},
		describe: function (story, goal, place) {
			return place ? "Dock at " + place : "Dock at any station";
		}
	},
	carry: {
		judge: function (story, goal) {
			if (!goal.isAboard && story.isDockedAt(goal.from) && (goal.unit !== "t" || player.ship.cargoSpaceAvailable >= goal.amount)) {
				story.loadCargo(goal.commodity, goal.amount);
				goal.isAboard = true;
			}
			return !!goal.isAboard && story.deliver(goal);
		},
		describe: function (story, goal, place) {
			return goal.isAboard ? "Carry " + story.spellCargo(goal) + " to " + place :
				"Dock " + (place && goal.from !== undefined ? "at " + place + " " : "") + "with room for " + story.spellCargo(goal);
		}
	},
	fetch: {
		judge: function (story, goal) {
			return story.deliver(goal);
		},
		describe: function (story, goal, place) {
			return "Bring " + story.spellCargo(goal) + " to " + place;
		},
		count: function (story, goal) {
			return [story.cargo(goal.commodity), goal.amount];
		}
	},
	passenger: {
		judge: function (story, goal) {
			if (!goal.isAboard && story.isDockedAt(goal.from)) {
				var due = Math.min(story.deadline() + 60, clock.adjustedSeconds + 365 * 86400);
				goal.isAboard = player.ship.addPassenger(goal.name, Math.max(0, system.ID), goal.system, due, 0);
			}
			if (story.isDocked()) {
				story.letPassengersOff(player.ship.dockedStation);
			}
			var isListed = player.ship.passengers.some(function (passenger) {
				return passenger.name === goal.name;
			});
			return goal.hasArrived || (!!goal.isAboard && !isListed && "lost");
		},
		describe: function (story, goal, place) {
			return goal.isAboard ? "Take " + goal.name + " to " + place :
				"Dock " + (place && goal.from !== undefined ? "at " + place + " " : "") + "with a free berth for " + goal.name;
		}
	},
	destroy: this.$Story.prototype.shipObjective("Destroy", ["destroyed", "beaten", "captured"]),
	escort: this.$Story.prototype.shipObjective("Escort", ["arrived"]),
	scoop: this.$Story.prototype.shipObjective("Scoop", ["scooped", "captured"]),
	capture: this.$Story.prototype.shipObjective("Capture", ["captured"]),
	"destroy any": {
		judge: function (story, goal) {
			return goal.kills >= goal.amount;
		},
		describe: function (story, goal, place) {
			return "Destroy " + goal.amount + " " + goal.role.replace(/[\[\]]/g, "") +
				(goal.amount === 1 ? " ship" : " ships") + (place && " in " + place);
		},
		count: function (story, goal) {
			return [goal.kills || 0, goal.amount];
		}
	},
	scan: {
		judge: function (story, goal) {
			var record = story.progress.ships[goal.ship];
			var member = story.targeted(goal.ship);
			if (!member || member !== story.scanned || member.ship.position.distanceTo(player.ship) > 5000 + member.ship.collisionRadius) {
				story.scanned = story.targeted();
				story.scanStart = member || !story.scanned ? clock.absoluteSeconds : story.scanStart;
			} else if (!member.isScanned && clock.absoluteSeconds - story.scanStart >= 5) {
				member.isScanned = true;
				goal.scans = (goal.scans || 0) + 1;
				player.consoleMessage("Scan complete.");
			}
			return !!record && (goal.scans >= Math.max(1, record.left) || (record.left === 0 && "lost"));
		},
		describe: function (story, goal, place) {
			return "Scan " + story.nameOf(goal.ship) + (place && " in " + place) + ": keep it targeted, within 5 km";
		},
		count: function (story, goal) {
			return [goal.scans || 0, (story.progress.ships[goal.ship] || { count: 0 }).count];
		}
	},
	talk: {
		judge: function (story, goal) {
			var record = story.progress.ships[goal.ship];
			if (!goal.isSent && goal.options.length > 0 && !story.comms() && story.targeted(goal.ship)) {
				player.commsMessage(story.escape(story.fill(goal.options[0].text)));
				goal.isSent = true;
				goal.answer = goal.options[0].step;
			}
			return goal.isSent || goal.options.length === 0 || (!!record && record.left === 0 && "lost");
		},
		describe: function (story, goal, place) {
			return (story.comms() ? "Hail " : "Find and target ") + story.nameOf(goal.ship) + (place && " in " + place);
		}
	},
	wait: {
		judge: function (story, goal) {
			return clock.adjustedSeconds >= goal.until;
		},
		describe: function (story, goal) {
			return "Wait " + story.spellTime(goal.until - clock.adjustedSeconds + 30).replace("under a minute", "a moment");
		}
	},
	until: {
		judge: function (story, goal) {
			return !!story.run(goal.test);
		},
		describe: function () {
			return "Wait for news";
		}
	}
};
