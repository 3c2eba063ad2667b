package dev.oxp.dsl.generator;

import static dev.oxp.dsl.generator.StoryExpressions.literal;
import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.StepNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes a story's stages, endings and reactions as functions. Each runs up to the next step at
 * which the story waits, and names the function that goes on from there, since a saved game can
 * hold a name but not a place in a function.
 */
final class StorySteps {
  private final StoryExpressions values;
  private final StoryEffects effects;
  private final StepNames names;
  private final List<Phrase> waits;
  private final Map<String, ScriptLines> functions = new LinkedHashMap<>();

  StorySteps(StoryExpressions values, StepNames names) {
    this.values = values;
    this.names = names;
    effects = new StoryEffects(values);
    waits = values.story().phrase().all().filter(each -> each.form().waits()).toList();
  }

  /** The members of an object, by the names of the steps. */
  List<String> all() {
    for (Phrase part : values.story().phrase().all().toList()) {
      if (part.is(Form.STAGE) || part.is(Form.ENDING) || part.is(Form.WHEN)) {
        ScriptLines out = function(names.of(part));
        out.add(part, "story.note(" + quote(names.of(part)) + ");");
        part.line(Form.DEADLINE)
            .ifPresent(
                line ->
                    out.add(
                        line,
                        "story.progress.stageDeadline = clock.adjustedSeconds + "
                            + values.of(line, "time")
                            + ";"));
        block(part.steps(), Optional.empty(), out);
      }
    }
    return functions.entrySet().stream()
        .map(each -> each.getValue().asFunction(quote(each.getKey())))
        .toList();
  }

  private ScriptLines function(String name) {
    return functions.computeIfAbsent(name, unused -> new ScriptLines());
  }

  /** Writes steps, after which the story goes on at the given function, if there is one. */
  private void block(List<Phrase> steps, Optional<String> afterwards, ScriptLines out) {
    ScriptLines current = out;
    for (int i = 0; i < steps.size(); i++) {
      Phrase step = steps.get(i);
      if (step.is(Form.GO_TO) || step.is(Form.END_WITH)) {
        current.add(step, "return " + leave(step) + ";");
        return;
      }
      int end = i + 1;
      while (end < steps.size() && steps.get(end).is(Form.OTHERWISE)) {
        end++;
      }
      List<Phrase> chain = steps.subList(i, end);
      i = end - 1;
      boolean mayWait = chain.stream().flatMap(Phrase::all).anyMatch(each -> each.form().waits());
      String rest = names.after(step);
      if (step.is(Form.IF)) {
        branches(chain, mayWait ? Optional.of(rest) : Optional.empty(), current);
      } else if (mayWait) {
        waitAt(step, rest, current);
      } else {
        current.add(step, effects.statement(step));
      }
      if (mayWait) {
        current = function(rest);
      }
    }
    ScriptLines last = current;
    afterwards.ifPresent(next -> last.add("return story.goOnWith(" + quote(next) + ");"));
  }

  private String leave(Phrase step) {
    if (step.is(Form.GO_TO)) {
      return "story.goTo(" + literal(step, "stage") + ")";
    }
    Phrase ending =
        values.story().declaration(Form.ENDING_NAME, step.get("ending").string()).orElseThrow();
    boolean isFailure = ending.line(Form.OUTCOME).filter(line -> line.has("failure")).isPresent();
    return "story.endWith(%s, %s)"
        .formatted(literal(step, "ending"), quote(isFailure ? "failed" : "completed"));
  }

  private void branches(List<Phrase> chain, Optional<String> afterwards, ScriptLines out) {
    for (Phrase branch : chain) {
      String test =
          branch.part("condition").map(each -> "if (" + values.of(each) + ") ").orElse("");
      out.add(branch, (branch.is(Form.IF) ? "" : "} else ") + test + "{");
      ScriptLines inner = new ScriptLines();
      block(branch.steps(), afterwards, inner);
      out.addIndented(inner);
    }
    out.add("}");
    if (chain.get(chain.size() - 1).has("if")) {
      block(List.of(), afterwards, out);
    }
  }

  private void waitAt(Phrase step, String rest, ScriptLines out) {
    if (step.is(Form.SCREEN)) {
      out.add(step, "return story.waitToShow(" + quote(names.of(step)) + ");");
      screen(step, rest, function(names.of(step)));
      return;
    }
    boolean isGroup = step.is(Form.IN_ANY_ORDER) || step.is(Form.WHICHEVER);
    List<String> goals = new ArrayList<>();
    for (Phrase goal : isGroup ? step.lines() : List.of(step)) {
      goals.add(goal.is(Form.TALK) ? talk(goal, rest) : objective(goal));
    }
    out.add(
        step,
        "return story.%s([%s], %s, %s);"
            .formatted(
                step.is(Form.WHICHEVER) ? "waitForOneOf" : "waitFor",
                isGroup ? ScriptLines.listed(goals) : goals.get(0),
                quote(rest),
                Math.floor(100.0 * waits.indexOf(step) / waits.size()) / 100));
  }

  private void screen(Phrase screen, String rest, ScriptLines out) {
    List<String> fields = new ArrayList<>(List.of("title: " + literal(screen, "text")));
    for (Phrase line : screen.lines()) {
      switch (line.form()) {
        case SCREEN_TEXT -> fields.add("message: " + literal(line, "text"));
        case SCREEN_MODEL ->
            fields.add("model: " + values.of(line.part("role").orElseGet(() -> roleOf(line))));
        case SCREEN_PICTURE -> fields.add("overlay: " + values.of(line, "picture"));
        case SCREEN_MUSIC -> fields.add("music: " + values.of(line, "music"));
        default -> {}
      }
    }
    out.add(
        screen.line(Form.SCREEN_TEXT).orElseThrow(),
        "story.show({%s}, %s, %s);"
            .formatted(
                ScriptLines.listed(fields), options(screen.lines(Form.CHOICE), rest), quote(rest)));
  }

  private Phrase roleOf(Phrase line) {
    return values
        .story()
        .declaration(Form.SHIP_NAME, line.get("ship").string())
        .flatMap(ship -> ship.line(Form.SHIP_TYPE))
        .orElseThrow()
        .get("role");
  }

  private String talk(Phrase talk, String rest) {
    return "{ kind: \"talk\", ship: %s, options: %s }"
        .formatted(values.of(talk, "ship"), options(talk.lines(), rest));
  }

  /** The choices of a screen, or what the player can say. */
  private String options(List<Phrase> options, String rest) {
    List<String> items = new ArrayList<>();
    for (Phrase option : options) {
      ScriptLines out = function(names.of(option));
      out.add(option, "story.note(" + quote(names.of(option)) + ");");
      block(option.steps(), Optional.of(rest), out);
      items.add(
          option.part("condition").map(test -> "(" + values.of(test) + ") && ").orElse("")
              + "{ text: %s, step: %s }"
                  .formatted(literal(option, "text"), quote(names.of(option))));
    }
    boolean mayLack = options.stream().anyMatch(option -> option.has("if"));
    return "[" + ScriptLines.listed(items) + "]" + (mayLack ? ".filter(Boolean)" : "");
  }

  private String objective(Phrase objective) {
    Phrase goal = objective.get("goal");
    List<String> fields = new ArrayList<>(List.of("kind: " + quote(kind(goal))));
    for (Phrase part : goal.children().toList()) {
      fields.add(field(goal, part));
    }
    objective.part("text").ifPresent(text -> fields.add("text: " + quote(text.string())));
    if (!objective.steps().isEmpty()) {
      block(objective.steps(), Optional.empty(), function(names.of(objective)));
    }
    // Even without a block, since a later version of the story may give it one.
    fields.add("step: " + quote(names.of(objective)));
    return fields.stream().collect(joining(", ", "{ ", " }"));
  }

  private static String kind(Phrase goal) {
    return switch (goal.form()) {
      case HAIL -> "talk";
      case CARRY_PASSENGER -> "passenger";
      case WAIT_UNTIL -> "until";
      default -> goal.form().noun();
    };
  }

  private String field(Phrase goal, Phrase part) {
    return switch (part.role()) {
      case "place" -> "system: " + values.of(part);
      case "amount" -> "amount: " + values.whole(goal);
      case "time" -> "until: clock.adjustedSeconds + " + values.of(part);
      case "text" ->
          goal.is(Form.HAIL)
              ? "options: [{ text: " + quote(part.string()) + " }]"
              : "name: " + values.of(part);
      case "cargo" ->
          "amount: %s, unit: %s, commodity: %s"
              .formatted(
                  values.whole(part),
                  quote(
                      part.wording().startsWith("ton")
                          ? "t"
                          : part.wording().startsWith("kilo") ? "kg" : "g"),
                  values.of(part, "commodity"));
      case "condition" -> {
        function(names.of(goal)).add(goal, "return " + values.of(part) + ";");
        yield "test: " + quote(names.of(goal));
      }
      default -> part.role() + ": " + values.of(part);
    };
  }
}
