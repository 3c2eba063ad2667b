// Saved games, which may have been made with another version of the story.

this.$Story.prototype.save = function () {
	var json = JSON.stringify(this.progress);
	this.write("progress", json === "{}" ? null : json);
};

this.$Story.prototype.load = function () {
	this.progress = JSON.parse(this.read("progress") || "{}");
	if (this.progress.places) {
		this.definition.declare(this, true);
	} else if (this.isActive()) {
		this.prepare();
	}
	if (!this.isActive()) {
		return;
	}
	var stage = this.read("stage");
	if (this.progress.ending) {
		if (!this.resumeIn("ending " + this.progress.ending)) {
			this.begin(null);
		}
	} else if (!this.resumeIn("stage " + stage)) {
		this.goTo(this.definition.outlines["stage " + stage] ? stage : this.definition.firstStage);
	}
};

// Gives each step that is waited for its name in this version, and says whether all are still there.
this.$Story.prototype.resumeIn = function (part) {
	var progress = this.progress;
	var saved = progress.outline || {};
	var outline = this.definition.outlines[part];
	var story = this;
	function rename(owner, key) {
		if (!owner[key]) {
			return true;
		}
		var pieces = /^(after )?(.*)$/.exec(owner[key]);
		var name = story.findStep(pieces[2], saved, outline);
		owner[key] = (pieces[1] || "") + name;
		// An objective without a block has no function.
		return !!name && (!!story.definition.steps[owner[key]] || (key === "step" && !!owner.kind));
	}
	progress.outline = outline;
	return !!outline && rename(progress, "screen") && rename(progress, "afterwards") &&
		this.openObjectives().every(function (goal) {
			return rename(goal, "step") && rename(goal, "test") && rename(goal, "answer") &&
				(goal.options || []).every(function (option) {
					return rename(option, "step");
				});
		});
};

// An outline has the steps of a stage in order, each with a hash of its words. A step is known by
// those words, or else by its place between the nearest steps that are.
this.$Story.prototype.findStep = function (name, saved, outline) {
	function alike(steps, hash) {
		return Object.keys(steps).filter(function (step) {
			return steps[step] === hash;
		});
	}
	// Its name in this version, if each version has just one step with its words.
	function sureName(step) {
		var found = alike(outline, saved[step]);
		return found.length === 1 && alike(saved, saved[step]).length === 1 ? found[0] : undefined;
	}
	if (!saved[name] || sureName(name)) {
		return sureName(name);
	}
	var before = Object.keys(saved);
	var now = Object.keys(outline);
	var sureNames = before.map(sureName);
	var first = before.indexOf(name);
	var last = first;
	while (first >= 0 && !sureNames[first]) {
		first--;
	}
	while (last < before.length && !sureNames[last]) {
		last++;
	}
	var oldRun = before.slice(first + 1, last);
	var newRun = now.slice(now.indexOf(sureNames[first]) + 1,
		last < before.length ? now.indexOf(sureNames[last]) : now.length).filter(function (step) {
		return sureNames.indexOf(step) < 0;
	});
	var oldTwins = oldRun.filter(function (step) {
		return saved[step] === saved[name];
	});
	var newTwins = newRun.filter(function (step) {
		return outline[step] === saved[name];
	});
	if (newTwins.length >= oldTwins.length) {
		return newTwins[oldTwins.indexOf(name)];
	}
	// It may have been reworded. The names of steps of one kind differ only in their numbers.
	function isOfItsKind(step) {
		return step.replace(/\d+$/, "") === name.replace(/\d+$/, "");
	}
	oldRun = oldRun.filter(isOfItsKind);
	newRun = newRun.filter(isOfItsKind);
	return oldRun.length === newRun.length ? newRun[oldRun.indexOf(name)] : undefined;
};
