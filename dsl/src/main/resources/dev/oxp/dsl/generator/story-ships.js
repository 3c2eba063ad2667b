// Ships. The progress has a record of each, and `members` has those that are in this system now.

this.$Story.prototype.forgetSystem = function () {
	this.members = [];
	this.visit = {};
	this.visitedSystem = null;
	this.rolls = [];
	this.hasNoPlace = false;
	this.published = null;
};

this.$Story.prototype.design = function (name) {
	return this.definition.ships[name](this);
};

this.$Story.prototype.nameOf = function (name, wantsPilot) {
	var record = this.progress.ships[name] || {};
	return (wantsPilot && record.pilot) || (wantsPilot ? "the pilot of " : "") + (record.name || "the " + name.replace(/_/g, " "));
};

this.$Story.prototype.membersOf = function (name) {
	return this.members.filter(function (member) {
		return (!name || member.name === name) && member.ship.isValid;
	});
};

this.$Story.prototype.targeted = function (name) {
	return this.membersOf(name).filter(function (member) {
		return member.ship === player.ship.target;
	})[0];
};

this.$Story.prototype.appear = function (name, id, spot) {
	this.leave(name);
	var record = this.design(name);
	record.system = id;
	record.spot = spot;
	record.left = record.count;
	this.progress.ships[name] = record;
	delete this.visit[name + " added"];
	this.addShips();
};

this.$Story.prototype.leave = function (name) {
	this.membersOf(name).forEach(function (member) {
		this.release(member);
		if (member.ship.isPiloted && !member.isPod) {
			member.ship.fuel = 7;
			member.ship.switchAI("exitingTraderAI.plist");
		}
	}, this);
	if (this.progress.ships[name]) {
		this.progress.ships[name].left = 0;
	}
};

this.$Story.prototype.release = function (member) {
	this.members = this.members.filter(function (other) {
		return other !== member;
	});
};

// Whether this is the first time that it is asked on this visit to a system.
this.$Story.prototype.isFirst = function (key) {
	var isFirst = !this.visit[key];
	this.visit[key] = true;
	return isFirst;
};

this.$Story.prototype.addShips = function () {
	// A rescue from an escape pod can change the system without a jump.
	if (this.visitedSystem !== null && this.visitedSystem !== system.ID) {
		this.forgetSystem();
	}
	this.visitedSystem = system.ID;
	Object.keys(this.progress.ships).forEach(function (name) {
		var record = this.progress.ships[name];
		if (record.left > 0 && this.isFlying() && this.isIn(record.system) && this.isFirst(name + " added")) {
			(system.addShips(record.role, Math.min(64, record.left), this.positionOf(record.spot), 3000) || []).forEach(function (ship) {
				this.fitOut(ship, record);
				this.follow({ name: name, ship: ship });
			}, this);
		}
	}, this);
};

// Well clear of the body, on the side of the witchpoint, and within the scanner's range of it.
this.$Story.prototype.positionOf = function (spot) {
	var body = { station: system.mainStation, planet: system.mainPlanet, sun: system.sun }[spot];
	if (spot === "player") {
		return player.ship.position.add(player.ship.vectorForward.multiply(10000));
	} else if (!body) {
		return new Vector3D(0, 0, 10000);
	} else if (spot === "station") {
		return body.position.add(body.position.subtract(system.mainPlanet.position).direction().multiply(15000));
	}
	return body.position.subtract(body.position.direction().multiply(body.radius * (spot === "sun" ? 4 : 2)));
};

this.$Story.prototype.fitOut = function (ship, record) {
	if (record.name) {
		ship.shipUniqueName = record.name;
	}
	if (record.bounty !== undefined) {
		ship.bounty = record.bounty;
	}
	if (record.pilot || (record.hasPod && !ship.isPiloted)) {
		ship.setCrew({ name: record.pilot || randomName(), bounty: ship.bounty, insurance: 0 });
	}
	if (record.cargo) {
		ship.setCargo(record.cargo.commodity, record.cargo.amount);
	}
	(record.equipment || []).forEach(function (key) {
		ship.awardEquipment(key);
	});
	if (record.hasPod) {
		ship.awardEquipment("EQ_ESCAPE_POD");
	} else {
		ship.removeEquipment("EQ_ESCAPE_POD");
	}
	if (record.ai || record.attitude) {
		ship.switchAI(record.ai || "nullAI.plist");
	}
	if (record.escorts) {
		(ship.escorts || []).forEach(function (escort) {
			escort.remove(true);
		});
		ship.maxEscorts = Math.min(16, record.escorts.count);
		(record.escorts.count > 0 && system.addShips(record.escorts.role, ship.maxEscorts, ship.position, 1500) || []).forEach(function (escort) {
			escort.primaryRole = "escort";
			escort.scanClass = ship.scanClass;
			escort.bounty = Math.min(ship.bounty, 20);
			escort.switchAI("oolite-escortAI.js");
			escort.offerToEscort(ship);
		});
	}
};

// Adds to a handler of the ship's own script, for as long as the ship is the story's.
this.$Story.prototype.listen = function (member, handler, listener) {
	var story = this;
	var script = member.ship.script;
	var own = script[handler];
	script[handler] = function () {
		if (story.members.indexOf(member) >= 0) {
			listener.apply(story, arguments);
		}
		return own && own.apply(this, arguments);
	};
};

this.$Story.prototype.follow = function (member) {
	var ship = member.ship;
	var name = member.name;
	var record = this.progress.ships[name];
	this.members.push(member);
	this.listen(member, "shipDied", function (whom, why) {
		if (why !== "removed") {
			this.settle(member, "destroyed");
			if (record.left === 0) {
				this.events.push({ event: "ship destroyed", ship: name, by: whom && whom.isPlayer ? "player" : "another" });
			}
			this.update();
		}
	});
	this.listen(member, "shipTakingDamage", function (amount, whom) {
		var isByPlayer = !!whom && whom.isPlayer;
		member.foe = whom && whom.isShip && !(isByPlayer && record.attitude === "friendly") ? whom : member.foe;
		if (isByPlayer && this.isFirst(name + " attacked")) {
			this.notify({ event: "ship attacked", ship: name });
		}
		if (record.hasPod && !member.isPod && ship.energy > 0 && ship.energy < ship.maxEnergy / 4 &&
				ship.equipmentStatus("EQ_ESCAPE_POD") === "EQUIPMENT_OK") {
			ship.abandonShip();
		}
	});
	this.listen(member, "shipLaunchedEscapePod", function (pod) {
		this.release(member);
		this.follow({ name: name, ship: pod, isPod: true });
		this.notify({ event: "ship ejects", ship: name });
	});
};

// The ship is dealt with, and does not come back.
this.$Story.prototype.settle = function (member, fate) {
	var record = this.progress.ships[member.name];
	this.release(member);
	record.left--;
	record[fate] = (record[fate] || 0) + 1;
};

this.$Story.prototype.hasFate = function (name, fate) {
	var record = this.progress.ships && this.progress.ships[name];
	return fate === "here" ? this.membersOf(name).length > 0 : !!record && record.left === 0 && record[fate] > 0;
};

this.$Story.prototype.noteScooped = function (ship) {
	this.members.forEach(function (member) {
		if (member.ship === ship) {
			this.settle(member, member.isPod || ship.isPiloted ? "captured" : "scooped");
		}
	}, this);
};

this.$Story.prototype.isOnScanner = function (ship) {
	return this.isFlying() && ship.position.distanceTo(player.ship) < player.ship.scannerRange;
};

this.$Story.prototype.watchShips = function () {
	this.addShips();
	this.members.forEach(function (member) {
		var ship = member.ship;
		var name = member.name;
		if (!ship.isValid || !ship.isInSpace) {
			this.release(member);
			this.events.push({ event: "ship escapes", ship: name });
		} else if (member.isPod && this.openObjectives("destroy", name).length > 0) {
			this.settle(member, "beaten");
		} else if (this.hasArrived(member)) {
			this.settle(member, "arrived");
			this.visit[name + " arrived"] = member;
			ship.switchAI("dockingAI.plist");
		} else if (this.isOnScanner(ship) && this.isFirst(name + " sighted")) {
			this.events.push({ event: "ship sighted", ship: name });
		}
	}, this);
};

// It waits by the station while the player has still to scan it or speak to it.
this.$Story.prototype.hasArrived = function (member) {
	var others = this.openObjectives("scan", member.name).concat(this.openObjectives("talk", member.name));
	return this.escortedTo(member) === system.mainStation && (others.length === 0 || !!this.progress.needsOnlyOne) &&
		member.ship.position.distanceTo(system.mainStation) < 20000;
};

// The station or the player, for a ship that is being escorted.
this.$Story.prototype.escortedTo = function (member) {
	var goal = this.openObjectives("escort", member.name)[0];
	if (!goal || member.isPod) {
		return undefined;
	}
	return system.mainStation && (goal.system === undefined || this.isIn(goal.system)) ? system.mainStation : player.ship;
};

// A ship that is being escorted comes along, if it is on the scanner at the jump.
this.$Story.prototype.leaveSystem = function () {
	this.followers = this.membersOf().filter(function (member) {
		return this.escortedTo(member) && member.ship.position.distanceTo(player.ship) < player.ship.scannerRange;
	}, this);
	this.withdraw();
	this.forgetSystem();
};

this.$Story.prototype.enterSystem = function () {
	(this.followers || []).forEach(function (member) {
		this.progress.ships[member.name].system = system.ID;
		this.progress.ships[member.name].spot = "player";
	}, this);
	this.followers = [];
};

this.$Story.prototype.turn = function (name, attitude) {
	var record = this.progress.ships[name];
	if (record) {
		record.attitude = attitude;
		this.membersOf(name).forEach(function (member) {
			member.foe = null;
			if (!member.isPod) {
				member.ship.target = null;
				member.ship.performStop();
				member.ship.switchAI(record.ai || "nullAI.plist");
			}
		});
	}
};

// A ship with an attitude has no AI to overrule the story, unless the author has given it one.
this.$Story.prototype.steerShips = function () {
	this.membersOf().forEach(function (member) {
		var ship = member.ship;
		var record = this.progress.ships[member.name];
		var goal = this.escortedTo(member);
		var seesPlayer = this.isOnScanner(ship) && !player.ship.isCloaked;
		var foe = seesPlayer && record.attitude === "hostile" ? player.ship : member.foe;
		if (member.isPod || !(goal || record.attitude)) {
			return;
		}
		if (goal) {
			this.flyTo(ship, goal, record);
		} else if (record.attitude === "fleeing" && seesPlayer) {
			ship.target = player.ship;
			ship.performFlee();
		} else if (foe && foe.isValid && foe.isInSpace && !(ship.hasHostileTarget && ship.target === foe) &&
				ship.position.distanceTo(foe) < ship.scannerRange) {
			[ship].concat(ship.escorts || []).forEach(function (attacker) {
				attacker.target = foe;
				attacker.performAttack();
			});
		}
	}, this);
};

this.$Story.prototype.flyTo = function (ship, goal, record) {
	if (!record.ai && ship.AI !== "nullAI.plist") {
		ship.switchAI("nullAI.plist");
	}
	if (!record.ai) {
		ship.destination = goal.position;
		ship.desiredRange = 3000;
		ship.destination = ship.getSafeCourseToDestination();
		ship.desiredSpeed = ship.maxSpeed;
		ship.performFlyToRangeFromDestination();
	}
};

// The game expands a ship's message as it is sent, and again as it is shown.
this.$Story.prototype.say = function (name, text) {
	var member = this.targeted(name) || this.membersOf(name)[0] || this.visit[name + " arrived"];
	if (member && member.ship.isValid) {
		member.ship.commsMessage(this.escape(this.escape(this.fill(text))), player.ship);
	}
};

// BroadcastComms, if it is installed and the player has whatever equipment it sells.
this.$Story.prototype.comms = function () {
	if (this.commsEquipment === undefined) {
		this.commsEquipment = EquipmentInfo.allEquipment.filter(function (item) {
			return /^EQ_BROADCASTCOMMS/.test(item.equipmentKey);
		});
	}
	var isFitted = this.commsEquipment.length === 0 || this.commsEquipment.some(function (item) {
		return player.ship.equipmentStatus(item) === "EQUIPMENT_OK";
	});
	return isFitted ? worldScripts.BroadcastCommsMFD : undefined;
};

// Keeps the menu of BroadcastComms in step with what the player can say.
this.$Story.prototype.offerMessages = function () {
	var comms = worldScripts.BroadcastCommsMFD;
	var wanted = {};
	if (!comms) {
		return;
	}
	this.openObjectives("talk").forEach(function (goal) {
		var member = this.comms() && (this.targeted(goal.ship) || this.membersOf(goal.ship)[0]);
		(member ? goal.options : []).forEach(function (option, index) {
			wanted[[this.name, this.progress.objectives.indexOf(goal), index].join("_")] = { goal: goal, option: option, ship: member.ship };
		}, this);
	}, this);
	Object.keys(this.messages).forEach(function (key) {
		if (!wanted[key] || wanted[key].option !== this.messages[key].option || wanted[key].ship !== this.messages[key].ship) {
			comms.$removeMessage(key);
			delete this.messages[key];
		}
	}, this);
	Object.keys(wanted).forEach(function (key) {
		if (!this.messages[key]) {
			this.messages[key] = wanted[key];
			comms.$createMessage(this.describeMessage(key, wanted[key]));
		}
	}, this);
};

this.$Story.prototype.describeMessage = function (key, message) {
	var text = this.fill(message.option.text);
	return {
		messageName: key,
		// One that opens with a bracket would not be sent.
		displayText: text.replace(/^[(\[{<]/, " $&"),
		messageText: this.escape(this.escape(text)),
		transmissionType: "target",
		ship: message.ship,
		delayCallback: 0,
		callbackFunction: function () {
			message.goal.isSent = true;
			message.goal.answer = message.option.step;
			this.update();
		}.bind(this)
	};
};
