// Launches the player, stops the ship, and puts another in front of it.
"use strict";
this.name = "oxp-play";

this.startUpComplete = function () {
	this.$timer = new Timer(this, function () { player.ship.launch(); }, 0.25);
};

this.shipLaunchedFromStation = function () {
	delete this.shipLaunchedFromStation;
	var me = player.ship;
	// A script cannot set the player's speed, but the game keeps it below the most that is allowed.
	var fastest = me.maxSpeed;
	me.maxSpeed = 0.001;
	this.$timer = new Timer(this, function () {
		me.maxSpeed = fastest;
		this.$spawn();
	}, 0.5);
};

this.$spawn = function () {
	var me = player.ship;
	var ships = system.addShips(this.$role, 1, me.position.add(me.vectorForward.multiply(20000)), 1);
	if (!ships || !ships.length) {
		log(this.name, "The game would not add " + this.$role + ". Do its conditions allow it here?");
		return;
	}
	var ship = ships[0];
	var distance = me.collisionRadius + 3 * ship.collisionRadius;
	ship.position = me.position.add(me.vectorForward.multiply(distance));
	ship.orientation = me.orientation.rotate(me.vectorUp, 1);
	ship.velocity = [0, 0, 0];
	me.target = ship;
	log(this.name, ship.displayName + " is " + Math.round(distance) + " m ahead.");
};
