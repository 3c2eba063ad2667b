package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.NearestWord;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the language asks of a story beyond the wording of each line. A story that passes has a
 * script, once its systems are known.
 *
 * @param lostWords those of lines that could not be read, and may have declared them
 */
record StoryChecks(Source source, Story story, Set<String> lostWords, Faults faults) {
  private static final List<String> NUMBERS =
      List.of(
          "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

  void check() {
    story.phrase().all().forEach(this::check);
  }

  private void check(Phrase phrase) {
    checkLines(phrase);
    if (phrase.isDeclaration()) {
      checkDeclaration(phrase);
    } else if (phrase.form().isLocalName()) {
      checkReference(phrase);
    } else if (phrase.form().waits()) {
      checkMayWait(phrase);
    }
    switch (phrase.form()) {
      case STORY -> {
        require(phrase, Form.TITLE, "a title, as in `title: \"The Black Widow\"`");
        require(phrase, Form.STAGE, "a stage, as in `stage delivery { }`");
        if (story.all(Form.SYSTEM).findAny().isPresent()) {
          require(phrase, Form.GALAXY, "a galaxy, as in `galaxy: first`, since it names a system");
        }
        if (story.all(Form.CALL).findAny().isPresent()) {
          require(
              phrase, Form.WORLD_SCRIPT, "a `worldScript:` line, to say whose function to `call`");
        }
      }
      case SHIP -> require(phrase, Form.SHIP_TYPE, "a type, as in `type: pirate`");
      case SCREEN -> require(phrase, Form.SCREEN_TEXT, "a text, as in `text: \"Welcome.\"`");
      case TALK -> require(phrase, Form.SAY, "something to say, as in `say \"Hello.\"`");
      case IN_ANY_ORDER, WHICHEVER ->
          require(phrase, Form.OBJECTIVE, "an objective, such as `dock`");
      case TITLE, CHOICE, SAY, HAIL -> {
        if (phrase.get("text").string().isBlank()) {
          error(
              phrase.get("text").span(),
              "The player has to pick this by its text, so it cannot be empty.");
        }
      }
      case OFFERED_AFTER, SHIP_EQUIPMENT -> checkHasNoOr(phrase);
      case GO_TO, END_WITH -> {
        if (phrase.ancestors().anyMatch(outer -> outer.is(Form.ENDING))) {
          error(
              phrase.span(), "An ending cannot lead anywhere else. Make it a stage, if it should.");
        }
      }
      default -> {}
    }
  }

  /** Between the items of a list, `or` would be read as one more. */
  private void checkHasNoOr(Phrase list) {
    List<Phrase> items =
        list.all().filter(item -> item.is(Form.OTHER_STORY) || item.is(Form.EQUIPMENT)).toList();
    for (int i = 1; i < items.size() - 1; i++) {
      if (source.text(items.get(i).span()).equalsIgnoreCase("or")) {
        error(
            items.get(i).span(), "This line means all that it lists, so it takes `and`, not `or`.");
        return;
      }
    }
  }

  private void checkLines(Phrase block) {
    Map<String, Phrase> seen = new HashMap<>();
    boolean followsIf = false;
    for (Phrase line : block.lines()) {
      if (line.is(Form.OTHERWISE) && !followsIf && !block.node().isGuessed()) {
        error(heading(line), "`otherwise` has to come straight after the `}` of an `if`.");
      }
      followsIf = line.is(Form.IF) || (line.is(Form.OTHERWISE) && line.has("if"));
      if (line.form().isFact() || !line.name().isEmpty()) {
        // A text shows a place and a variable alike, so they cannot share a name.
        Form kind = line.is(Form.CHOSEN_PLACE) ? Form.VARIABLE : line.form();
        Phrase earlier = seen.putIfAbsent(kind + " " + line.name(), line);
        if (earlier != null) {
          String name =
              line.name().isEmpty() ? line.wording().replaceFirst(" ?:.*", "") : line.name();
          error(
              line.part("name").map(Phrase::span).orElse(heading(line)),
              "%s is already on line %d. Remove or rename one of them."
                  .formatted(Wording.code(name), source.line(earlier.span().start())));
        }
      }
    }
  }

  private void checkDeclaration(Phrase name) {
    if (!TokenRepair.NAME.matcher(name.string()).matches()) {
      error(
          name.span(), "A name starts with an English letter, and has only those, digits and `_`.");
    } else if (name.is(Form.VARIABLE_NAME) && Story.STATE.contains(name.string())) {
      error(
          name.span(),
          "The story keeps its own %s under this name. Call the variable something else."
              .formatted(name.string()));
    }
  }

  private void checkReference(Phrase name) {
    String written = name.string();
    if (story.declaration(name.form(), written).isPresent() || lostWords.contains(written)) {
      return;
    }
    List<String> known =
        story.all(name.form()).filter(Phrase::isDeclaration).map(Phrase::string).toList();
    String kind = name.form().noun().replace(" name", "");
    String message = "This story has no %s called %s.".formatted(kind, Wording.code(written));
    Optional<String> meant = NearestWord.to(written, known.stream());
    int number = NUMBERS.indexOf(written.toLowerCase(Locale.ROOT));
    if (number >= 0
        && meant.isEmpty()
        && name.is(Form.VARIABLE_NAME)
        && !name.role().equals("target")) {
      error(name.span(), "Write a number in digits, as in `%d`.".formatted(number));
    } else if (meant.isPresent()) {
      String right = Wording.code(meant.get());
      faults.error(
          MISSION_SYNTAX,
          name.span(),
          message + " Did you mean " + right + "?",
          new Fix("Write " + right, new Edit(name.span(), meant.get())));
    } else {
      error(name.span(), message + " " + advice(name, kind));
    }
  }

  private String advice(Phrase name, String kind) {
    String written = name.string();
    if (name.is(Form.STAGE_NAME) && story.declaration(Form.ENDING_NAME, written).isPresent()) {
      return "For the ending, write " + Wording.code("end with " + written) + ".";
    } else if (name.is(Form.ENDING_NAME)
        && story.declaration(Form.STAGE_NAME, written).isPresent()) {
      return "For the stage, write " + Wording.code("go to " + written) + ".";
    } else if (name.is(Form.STAGE_NAME) && Character.isUpperCase(written.charAt(0))) {
      return "To send the player to a system, write " + Wording.code("reach " + written) + ".";
    }
    String rest = name.is(Form.VARIABLE_NAME) ? ": 0" : " { }";
    return "Add one with " + Wording.code(kind + " " + written + rest) + ".";
  }

  private void checkMayWait(Phrase step) {
    step.ancestors()
        .filter(outer -> outer.is(Form.WHEN) || outer.is(Form.OBJECTIVE))
        .findFirst()
        .filter(
            unused ->
                step.parent()
                    .filter(outer -> outer.form().block().equals(Optional.of(Form.OBJECTIVE)))
                    .isEmpty())
        .ifPresent(
            outer ->
                error(
                    heading(step),
                    "The story cannot wait inside %s. Put this in a stage of its own, and `go to` that."
                        .formatted(outer.is(Form.WHEN) ? "a `when`" : "an objective's block")));
  }

  private void require(Phrase block, Form line, String what) {
    if (block.line(line).isEmpty() && !block.node().isGuessed()) {
      error(
          block.part("name").map(Phrase::span).orElse(heading(block)), "This needs " + what + ".");
    }
  }

  private Span heading(Phrase line) {
    int start = line.span().start();
    return new Span(start, Math.min(line.span().end(), source.lineEnd(start)));
  }

  private void error(Span span, String message) {
    faults.error(MISSION_SYNTAX, span, message);
  }
}
