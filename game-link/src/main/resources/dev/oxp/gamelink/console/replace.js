// Replaces functions in each running copy of a script. It runs in the game, so it is ES5.
// It gives 1 for a world script, and otherwise the number of ships' copies, negated.
(function (compile, change) {
	var scripts = [];
	var world = worldScripts[change.script];
	if (world) {
		scripts.push(world);
	} else {
		system.allShips.concat(system.allVisualEffects).forEach(function (entity) {
			[entity].concat(entity.subEntities || []).forEach(function (part) {
				[part.script, part.AIScript].forEach(function (script) {
					if (script && script.name === change.script) scripts.push(script);
				});
			});
		});
	}

	// The game takes new code for the console's own, so an error is given its true file and line.
	function placed(source, script) {
		var made = compile(script, "[new Error(), (function () {" +
			(source.isStrict ? "'use strict';" : "") + "return " + source.text + "\n})()]");
		var start = made[0], inner = made[1];
		var lines = source.text.split("\n").length;
		function outer() {
			"use strict";
			try {
				return inner.apply(this, arguments);
			} catch (e) {
				var below = e instanceof Error && e.fileName === start.fileName
					? e.lineNumber - start.lineNumber : -1;
				if (below < 0 || below >= lines) throw e;
				throw new e.constructor(e.message, change.file, source.line + below);
			}
		}
		outer.toString = function () { return inner.toString(); };
		return outer;
	}

	scripts.forEach(function (script) {
		var made = change.functions.map(function (source) { return placed(source, script); });
		change.functions.forEach(function (source, i) {
			source.names.forEach(function (name) {
				var holder = source.isGlobal ? global : script, old = holder[name];
				holder[name] = made[i];
				if (typeof old !== "function") return;
				// A constructor's instances keep their methods.
				made[i].prototype = old.prototype;
				// As after `function f() {}` and `this.startUp = f`.
				scripts.forEach(function (copy) {
					Object.keys(copy).forEach(function (key) {
						if (source.isGlobal && copy[key] === old) copy[key] = made[i];
					});
				});
			});
		});
		change.removed.forEach(function (name) { delete script[name]; });
	});
	return world ? 1 : 0 - scripts.length;
}).bind(null, function () {
	// It names nothing, so that new code sees none of the names above.
	with (arguments[0]) return eval(arguments[1]);
})
