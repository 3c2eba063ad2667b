package dev.oxp.dsl.generator;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The two functions that a generated script has for each mission. The mission stays in the name of
 * the author's world script, since the board looks up station keys under that name, and saves it.
 * So the functions that record its progress are added to that script.
 */
record MissionFunctions(String name, Mission mission, SystemIds systems) {
  private static final String CONNECT =
      """
      this.$connect_%s = function () {
      	var owner = %s;
      	if (!owner) {
      		log(this.name, "The world script of the mission %s is missing.");
      		return;
      	}
      %s};
      """;

  private static final String OFFER =
      """
      this.$offer_%s = function () {
      	var board = worldScripts.BulletinBoardSystem;
      	var owner = %s;
      	if (!board || !owner || !this.$isDue("%s")) {
      		return;
      	}
      	if (galaxyNumber !== %s) { // The %s galaxy.
      		return;
      	}
      	if (%s) {
      		return;
      	}
      	missionVariables.%s_id = board.$addBBMission(%s);
      	missionVariables.%s_status = "%s";
      };
      """;

  String connect() {
    return CONNECT.formatted(
        name,
        owner(),
        name,
        Arrays.stream(MissionStage.values()).map(this::hook).collect(joining()));
  }

  String offer() {
    Mission object = BoardObject.of(name, mission, systems);
    int galaxy = MissionFields.galaxy(mission).orElseThrow();
    boolean isAccepted = mission.value("accepted").flatMap(Values::bool).orElse(false);
    return OFFER.formatted(
        name,
        owner(),
        name,
        galaxy,
        MissionFields.GALAXIES.get(galaxy),
        String.join(" ||\n\t\t\t", obstacles(object)),
        name,
        JavaScriptWriter.value(object, "\t"),
        name,
        isAccepted ? MissionStage.ACCEPTED.status() : "offered");
  }

  private String owner() {
    return JavaScriptWriter.member("worldScripts", mission.string("worldScript").orElseThrow());
  }

  /** The status is set first, so that it is right even if the author's function throws. */
  private String hook(MissionStage stage) {
    List<String> body = new ArrayList<>();
    body.add("missionVariables.%s_status = \"%s\";".formatted(name, stage.status()));
    function(mission.string(stage.field))
        .ifPresent(function -> body.add(function + ".apply(owner, arguments);"));
    if (stage == MissionStage.COMPLETED) {
      body.add("this.$offerMissions();");
    }
    return "\towner.%s = function () {\n\t\t%s\n\t}%s;\n"
        .formatted(
            stage.hook(name),
            String.join("\n\t\t", body),
            stage == MissionStage.COMPLETED ? ".bind(this)" : "");
  }

  private List<String> obstacles(Mission object) {
    List<String> tests = new ArrayList<>();
    tests.add(
        object
            .value("source")
            .map(source -> "system.ID !== " + JavaScriptWriter.value(source, ""))
            .orElse("system.isInterstellarSpace"));
    MissionFields.after(mission).stream()
        .flatMap(earlier -> Values.string(earlier).stream())
        .map(earlier -> JavaScriptWriter.member("missionVariables", earlier + "_status"))
        .forEach(status -> tests.add(status + " !== \"completed\""));
    function(MissionFields.when(mission).flatMap(Values::string))
        .ifPresent(function -> tests.add("!" + function + "()"));
    return tests;
  }

  /** An empty name means none. */
  private static Optional<String> function(Optional<String> name) {
    return name.filter(text -> !text.isEmpty()).map(text -> JavaScriptWriter.member("owner", text));
  }
}
