// Keeps the events of damage and death that a ship gets, with entities as "entity".
this.name = "flight-hull";
this.$heard = [];
["shipBeingAttacked", "shipAttackedOther", "shipTakingDamage", "shipEnergyIsLow", "shipDied", "shipKilledOther", "shipRemoved",
	"shipTargetAcquired", "shipTargetLost", "shipTargetDestroyed", "shipWillEnterWormhole"].forEach(function (event) {
	this[event] = function () {
		this.$heard.push([event].concat(Array.prototype.map.call(arguments, function (a) { return a instanceof Entity ? "entity" : String(a); })).join(" "));
	};
}, this);
