package dev.oxp.dsl.generator;

import static dev.oxp.dsl.generator.StoryExpressions.literal;
import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.StepNames;
import dev.oxp.dsl.story.Story;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes one story as the object that the runner in a generated script follows. */
final class StoryDefinition {
  private static final String BOARD_CALLBACKS =
      """
      this.$accept_%1$s = function () {
      	this.$storyNamed("%1$s").accept();
      };
      this.$giveUp_%1$s = function () {
      	this.$storyNamed("%1$s").giveUp();
      };
      """;

  /** The board's number for a destination that is no system. */
  private static final String ANYWHERE = "256";

  private final Story story;
  private final StoryExpressions values;
  private final StepNames names;

  StoryDefinition(Story story, SystemIds systems) {
    this.story = story;
    values = new StoryExpressions(story, systems);
    names = new StepNames(story);
  }

  String text() {
    List<String> members = new ArrayList<>();
    members.add("name: " + quote(story.name()));
    members.add("title: " + quote(story.title()));
    members.add(
        "briefing: "
            + story
                .fact(Form.BRIEFING)
                .map(line -> literal(line, "text"))
                .orElse(quote(story.title())));
    members.add("isOnBoard: " + story.isOnBoard());
    members.add("firstStage: " + quote(story.stages().get(0).name()));
    members.add(
        story.phrase().lines(Form.VARIABLE).stream()
            .map(variable -> quote(variable.name()))
            .collect(joining(", ", "variables: [", "]")));
    members.add(conditions().asFunction("mayBeOffered"));
    members.add(declarations().asFunction("declare", "isLoading"));
    members.add(terms().asFunction("setTerms"));
    pause().ifPresent(time -> members.add(returning("repeatsAfter", time)));
    if (story.isOnBoard()) {
      members.add(returning("destination", destination()));
    }
    members.add(
        "ships: {" + ScriptLines.listed(story.ships().stream().map(this::ship).toList()) + "}");
    members.add(returning("reactions", "[" + ScriptLines.listed(reactions()) + "]"));
    members.add("outlines: {" + ScriptLines.listed(outlines()) + "}");
    members.add("steps: {" + ScriptLines.listed(new StorySteps(values, names).all()) + "}");
    return "this.$story_%s = {%s};\n".formatted(story.name(), ScriptLines.listed(members))
        + (story.isOnBoard() ? BOARD_CALLBACKS.formatted(story.name()) : "");
  }

  private static String returning(String key, String value) {
    return new ScriptLines().add("return " + value + ";").asFunction(key);
  }

  private ScriptLines conditions() {
    ScriptLines out = new ScriptLines();
    for (Phrase line : story.phrase().lines()) {
      Stream<Phrase> parts = line.children();
      String obstacle =
          switch (line.form()) {
            case GALAXY -> "galaxyNumber !== " + values.of(line, "galaxy");
            case OFFERED_AT ->
                parts.map(each -> "system.ID !== " + values.of(each)).collect(joining(" && "));
            case OFFERED_AFTER ->
                parts
                    .map(
                        each ->
                            StoryExpressions.variable(each.string(), "status")
                                + " !== \"completed\"")
                    .collect(joining(" || "));
            default -> "";
          };
      if (!obstacle.isEmpty()) {
        out.add(line, "if (" + obstacle + ") {\n\treturn false;\n}");
      }
    }
    Optional<Phrase> condition = story.fact(Form.OFFERED_IF);
    return out.add(
        condition.orElse(story.phrase()),
        "return " + condition.map(line -> values.of(line, "condition")).orElse("true") + ";");
  }

  /**
   * Places come first, and then variables, since each can be used by what follows. A game that is
   * being loaded gets only those that it lacks.
   */
  private ScriptLines declarations() {
    ScriptLines out = new ScriptLines();
    for (Phrase place : story.phrase().lines(Form.CHOSEN_PLACE)) {
      String wanted =
          Stream.concat(
                  place.children().skip(1).map(part -> part.role() + ": " + values.of(part)),
                  Stream.of("farthest: " + values.of(place, "nearest"))
                      .filter(unused -> place.part("farthest").isEmpty()))
              .collect(joining(", "));
      out.add(
          place,
          "if (!story.pickPlace(%s, { %s })) {\n\treturn false;\n}"
              .formatted(quote(place.name()), wanted));
    }
    for (Phrase variable : story.phrase().lines(Form.VARIABLE)) {
      out.add("if (!isLoading || " + values.of(variable, "name") + " === null) {");
      out.addIndented(
          new ScriptLines()
              .add(
                  variable,
                  values.of(variable, "name") + " = " + values.of(variable, "value") + ";"));
      out.add("}");
    }
    return out.add("return true;");
  }

  private ScriptLines terms() {
    ScriptLines out = new ScriptLines();
    story
        .fact(Form.REWARD)
        .ifPresent(line -> out.add(line, "story.progress.reward = " + credits(line) + ";"));
    story
        .fact(Form.DEADLINE)
        .ifPresent(
            line ->
                out.add(
                    line,
                    "story.progress.deadline = clock.adjustedSeconds + "
                        + values.of(line, "time")
                        + ";"));
    return out;
  }

  private List<String> outlines() {
    return Stream.concat(story.stages().stream(), story.endings().stream())
        .map(part -> quote(names.of(part)) + ": {" + ScriptLines.listed(outline(part)) + "}")
        .toList();
  }

  /** The steps that a saved game can name, in order, each with a hash of its words. */
  private List<String> outline(Phrase part) {
    return part.all()
        .filter(step -> step.form().waits() || step.is(Form.SAY) || step.is(Form.WAIT_UNTIL))
        .map(step -> quote(names.of(step)) + ": " + quote(StepWords.hash(step)))
        .toList();
  }

  /** A sum that is worked out is rounded, and one that is written out is not. */
  private String credits(Phrase line) {
    String amount = values.of(line, "amount");
    return amount.matches("[\\d.]+") ? amount : values.whole(line);
  }

  private Optional<String> pause() {
    return story
        .fact(Form.REPEATS)
        .filter(line -> line.part("truth").filter(truth -> truth.has("no")).isEmpty())
        .map(line -> line.part("time").map(values::of).orElse("0"));
  }

  /** The board lists one system: the first that the story sends the player to. */
  private String destination() {
    return story.stages().stream()
        .flatMap(Phrase::all)
        .filter(each -> each.role().equals("goal") || each.is(Form.APPEARS))
        .flatMap(each -> each.part("place").stream())
        .findFirst()
        .map(values::of)
        .orElse(ANYWHERE);
  }

  private String ship(Phrase ship) {
    List<String> fields = new ArrayList<>(ship.lines().stream().map(this::field).toList());
    if (ship.line(Form.SHIP_COUNT).isEmpty()) {
      fields.add("count: 1");
    }
    if (ship.line(Form.SHIP_POD).isEmpty()) {
      fields.add(
          "hasPod: "
              + story
                  .all(Form.CAPTURE)
                  .anyMatch(goal -> goal.get("ship").string().equals(ship.name())));
    }
    return new ScriptLines()
        .add(ship, "return {" + ScriptLines.listed(fields) + "};")
        .asFunction(quote(ship.name()));
  }

  private String field(Phrase line) {
    return switch (line.form()) {
      case SHIP_TYPE -> "role: " + values.of(line, "role");
      case SHIP_TITLE -> "name: " + values.of(line, "text");
      case SHIP_PILOT -> "pilot: " + values.of(line, "text");
      case SHIP_COUNT -> "count: " + values.whole(line);
      case SHIP_BOUNTY -> "bounty: " + values.whole(line);
      case SHIP_AI -> "ai: " + values.of(line, "ai");
      case SHIP_ATTITUDE -> "attitude: " + quote(line.get("attitude").wording());
      case SHIP_POD -> "hasPod: " + line.get("truth").has("yes");
      case SHIP_ESCORTS ->
          "escorts: { count: %s, role: %s }".formatted(values.whole(line), values.of(line, "role"));
      case SHIP_EQUIPMENT ->
          line.children().map(values::of).collect(joining(", ", "equipment: [", "]"));
      case SHIP_CARGO ->
          "cargo: { amount: %s, commodity: %s }"
              .formatted(
                  values.whole(line.get("cargo")), values.of(line.get("cargo"), "commodity"));
      default -> throw new IllegalArgumentException(line.form() + " is not a ship's.");
    };
  }

  /** Those of the stages come first, and so have the first say. */
  private List<String> reactions() {
    return Stream.concat(story.stages().stream(), Stream.of(story.phrase()))
        .flatMap(owner -> owner.lines(Form.WHEN).stream().map(when -> reaction(when, owner)))
        .toList();
  }

  private String reaction(Phrase when, Phrase owner) {
    Phrase event = when.get("event");
    List<String> fields = new ArrayList<>(List.of("event: " + quote(event.form().noun())));
    if (owner.is(Form.STAGE)) {
      fields.add("stage: " + quote(owner.name()));
    }
    event.part("ship").ifPresent(ship -> fields.add("ship: " + values.of(ship)));
    event.part("place").ifPresent(place -> fields.add("system: " + values.of(place)));
    if (event.has("by")) {
      fields.add("by: " + quote(StoryExpressions.lastWord(event)));
    }
    fields.add("step: " + quote(names.of(when)));
    return "{ " + String.join(", ", fields) + " }";
  }
}
