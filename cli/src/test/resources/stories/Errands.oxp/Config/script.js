"use strict";

this.name = "Errands";

this.$isWelcome = function () {
	return player.bounty === 0;
};
