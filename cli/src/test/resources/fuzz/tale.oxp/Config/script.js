"use strict";
this.name = "Tale";
this.$agrees = function () { return true; };
