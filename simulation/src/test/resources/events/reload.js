// Shows a mission screen and stores mission variables. The player answers it, saves, and loads that game.
STEPS.startUp = function () {
	say("# saved: " + typeof missionVariables.number + " " + typeof missionVariables.flag + " " + missionVariables.text);
};
STEPS.startUpComplete = function () {
	if (missionVariables.number) return;
	inTurn([["screen", function () {
		missionVariables.number = 1.5; missionVariables.flag = true; missionVariables.text = "12 monkeys";
		mission.runScreen({message: "Text", choices: {A: "Yes"}}, function (choice) { say("# chose " + choice); });
	}]]);
};
