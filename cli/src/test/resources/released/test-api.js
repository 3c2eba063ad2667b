// Each test fails on purpose, with a list of the names that one part of the test API has.
// An encounter lists them itself when it is given a name that it does not know.

function list(object) {
	throw new Error("The choices are `" + Object.getOwnPropertyNames(object).join("`, `") + "`");
}

function opponent(settings) {
	settings.like = settings.like || "bystander";
	game.encounter({ ships: { a: settings } });
}

function tactic(parts) {
	parts["do"] = parts["do"] || "stand";
	opponent({ tactics: [parts] });
}

function result() {
	return game.encounter({ seconds: 1, ships: { a: { like: "bystander" } } });
}

test("file", function () { throw new Error("The choices are `" + ["test", "expect", "game", "beforeEach", "include"].filter(function (name) { return eval("typeof " + name) !== "undefined"; }).join("`, `") + "`"); });
test("game", function () { list(game); });
test("game.screen", function () { mission.runScreen({ title: "a", message: "b" }); list(game.screen); });
test("game.save()", function () { list(game.save()); });
test("expect()", function () { list(expect(0)); });
test("expect().not", function () { list(expect(0).not); });
test("fly", function () { game.fly(0, { zzzzzz: 1 }); });
test("fly player", function () { game.fly(0, { player: "zzzzzz" }); });
test("encounter", function () { game.encounter({ zzzzzz: 1 }); });
test("encounter at", function () { game.encounter({ at: "zzzzzz", ships: { a: { like: "bystander" } } }); });
test("encounter result", function () { list(result()); });
test("encounter result ship", function () { list(result().ships.a); });
test("ship", function () { opponent({ zzzzzz: 1 }); });
test("ship like", function () { opponent({ like: "zzzzzz" }); });
test("ship relations", function () { opponent({ relations: { others: "zzzzzz" } }); });
test("ship state", function () { opponent({ states: { calm: { zzzzzz: 1 } } }); });
test("ship view", function () { opponent({ views: [{ zzzzzz: 1 }] }); });
test("tactic", function () { tactic({ zzzzzz: 1 }); });
test("tactic do", function () { tactic({ "do": "zzzzzz" }); });
test("tactic goTo", function () { tactic({ goTo: "zzzzzz" }); });
test("tactic is", function () { tactic({ when: "energy", is: "zzzzzz", value: 1 }); });
test("tactic target", function () { tactic({ target: "zzzzzz" }); });
test("tactic when", function () { tactic({ when: "zzzzzz" }); });
