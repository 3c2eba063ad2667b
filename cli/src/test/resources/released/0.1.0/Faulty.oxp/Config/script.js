"use strict";

this.name = "Faulty";

this.shipLaunchedFromStation = function () {
	throw new Error("Launched.");
};
