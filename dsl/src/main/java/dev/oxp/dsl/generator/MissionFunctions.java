package dev.oxp.dsl.generator;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The two functions that a generated script has for each mission. The mission stays in the name of
 * the author's world script, since the board looks up station keys under that name, and saves it.
 * So the functions that record its progress are added to that script.
 */
record MissionFunctions(String name, Entry heading, Mission mission, SystemIds systems) {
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
      	%sif (galaxyNumber !== %s) { // The %s galaxy.
      		return;
      	}
      %s	%smissionVariables.%s_id = board.$addBBMission(%s);
      	missionVariables.%s_status = "%s";
      };
      """;

  MissionFunctions(Entry declaration, SystemIds systems) {
    this(declaration.name(), declaration, (Mission) declaration.getValue(), systems);
  }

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
        from("galaxy"),
        galaxy,
        MissionFields.GALAXIES.get(galaxy),
        obstacles(object).stream()
            .map(test -> "\tif (" + test + ") {\n\t\treturn;\n\t}\n")
            .collect(joining()),
        GeneratedScript.from(heading),
        name,
        JavaScriptWriter.value(object, "\t"),
        name,
        isAccepted ? MissionStage.ACCEPTED.status() : "offered");
  }

  /** Marks a line as a field's, or as the whole mission's if the field is left out. */
  private String from(String field) {
    return GeneratedScript.from(mission.entry(field).orElse(heading));
  }

  private String owner() {
    return JavaScriptQuoting.member("worldScripts", mission.string("worldScript").orElseThrow());
  }

  /** The status is set first, so that it is right even if the author's function throws. */
  private String hook(MissionStage stage) {
    List<String> body = new ArrayList<>();
    body.add(
        from(stage.field) + "missionVariables.%s_status = \"%s\";".formatted(name, stage.status()));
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
            .map(source -> from("source") + "system.ID !== " + JavaScriptWriter.value(source, ""))
            .orElse("system.isInterstellarSpace"));
    for (Value earlier : MissionFields.after(mission)) {
      Values.string(earlier)
          .map(other -> JavaScriptQuoting.member("missionVariables", other + "_status"))
          .ifPresent(
              status -> tests.add(GeneratedScript.from(earlier) + status + " !== \"completed\""));
    }
    MissionFields.when(mission)
        .ifPresent(
            when ->
                function(Values.string(when))
                    .ifPresent(
                        function -> tests.add(GeneratedScript.from(when) + "!" + function + "()")));
    return tests;
  }

  /** An empty name means none. */
  private static Optional<String> function(Optional<String> name) {
    return name.filter(text -> !text.isEmpty())
        .map(text -> JavaScriptQuoting.member("owner", text));
  }
}
