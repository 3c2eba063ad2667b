"use strict";

this.name = "salvage-tug";
this.description = "Drops a canister when shot at, in the hope that the attacker stops for it.";

// Seconds between two canisters, or one burst of laser fire would empty the hold.
this.$pause = 20;
this.$nextDrop = 0;

/**
 * @this {ShipScript}
 * @param {Entity} attacker
 */
this.shipBeingAttacked = function (attacker) {
	if (clock.absoluteSeconds < this.$nextDrop || this.ship.cargoSpaceUsed === 0) {
		return;
	}
	this.$nextDrop = clock.absoluteSeconds + this.$pause;
	if (this.ship.dumpCargo() && attacker && attacker.isPlayer) {
		this.ship.commsMessage("Take it, and leave us alone!", player.ship);
	}
};
