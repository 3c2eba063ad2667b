package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import com.google.common.base.Splitter;
import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.mission.StoryLines.Line;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.NearestWord;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says what is wrong with a line of a story that the grammar does not match. */
record LineAdvice(Line line, Form container, Map<Form, List<String>> declared, Faults faults) {
  private static final int MOST_LISTED = 16;

  /** What people write for the language's words. */
  private static final Map<String, String> OTHER_WORDS =
      Splitter.on(", ")
          .withKeyValueSeparator(':')
          .split(
              "else:otherwise, goto:go to, end:end with, t:tons, tonnes:tons, kg:kilograms,"
                  + " cr:credits, percent:%, pay:give, deliver:carry, kill:destroy, at:in, in:at,"
                  + " >:is above, <:is below, =:is");

  private static final Set<String> FILLERS = Set.of("the", "a", "stage", "ending", "ship", ":");

  /** The form is that of its words, if only its block is wrong. */
  void report(Optional<Form> form) {
    if (form.isPresent()) {
      error(
          line.heading(),
          line.hasBlock()
              ? "This line takes no `{ }`."
              : "This line needs a block: put `{` after it, and `}` below its lines.");
      return;
    }
    LineMatcher matcher = new LineMatcher(line.tokens(), declared, false);
    matcher.match(group());
    if (!reportThousands()
        && !reportMisplaced()
        && !reportFiller()
        && !reportSlip(matcher)
        && !reportUnquoted()) {
      reportExpected(matcher);
    }
  }

  private Form group() {
    return container.block().orElseThrow();
  }

  /** A comma counts as a space, so that `1,000` is two numbers. */
  private boolean reportThousands() {
    for (int i = 1; i < line.tokens().size(); i++) {
      MissionToken first = line.tokens().get(i - 1);
      MissionToken second = line.tokens().get(i);
      int start = first.span().end();
      int end = second.span().start();
      Span gap = new Span(start, end);
      if (first.is(Type.NUMBER) && second.value().matches("\\d{3}") && fitsWith(i, 1)) {
        return fix(
            gap,
            "Write a number with nothing between its digits, as in `1000`.",
            "Join the digits",
            new Edit(gap, ""));
      }
    }
    return false;
  }

  private boolean reportFiller() {
    for (int i = 1; i < line.tokens().size(); i++) {
      MissionToken token = line.tokens().get(i);
      if (!token.is(Type.STRING) && FILLERS.contains(token.value()) && fitsWith(i, 1)) {
        String extra = Wording.code(token.value());
        return fix(
            token.span(),
            "This line takes no " + extra + " here.",
            "Remove " + extra,
            new Edit(token.span(), ""));
      }
    }
    return false;
  }

  /** The end of a line, which would do as a text. */
  private boolean reportUnquoted() {
    List<MissionToken> tokens = line.tokens();
    for (int at = tokens.size() - 1; at > 0 && !tokens.get(at).is(Type.STRING); at--) {
      List<MissionToken> quoted = new ArrayList<>(tokens.subList(0, at));
      boolean takesText =
          !fits(quoted, group())
              && (tokens.get(at - 1).is(Type.COLON)
                  || at == 1
                  || tokens.get(at - 1).value().matches("says|with|as"));
      quoted.add(tokens.get(at).as(Type.STRING));
      if (takesText && fits(quoted, group())) {
        Span text = new Span(tokens.get(at).span().start(), line.heading().end());
        List<Edit> quotes = List.of(Edit.insert(text.start(), "\""), Edit.insert(text.end(), "\""));
        faults.error(
            MISSION_SYNTAX, text, "Put this in double quotes.", new Fix("Add the quotes", quotes));
        return true;
      }
    }
    return false;
  }

  private boolean reportMisplaced() {
    Optional<Form> home =
        Stream.of(Form.STAGE, Form.STORY, Form.SHIP, Form.SCREEN, Form.TALK, Form.ENDING)
            .filter(other -> fits(line.tokens(), other.block().orElseThrow()))
            .findFirst();
    home.ifPresent(
        other ->
            error(
                line.heading(),
                "This line belongs directly in the `{ }` of %s, not of %s."
                    .formatted(block(other), block(container))));
    return home.isPresent();
  }

  private static String block(Form form) {
    return form == Form.OBJECTIVE
        ? "an objective"
        : Wording.code(form.syntax().replaceFirst(" [A-Z\\[{].*", ""));
  }

  /** One keyword that is misspelt, missing or extra, where mending it makes the line right. */
  private boolean reportSlip(LineMatcher matcher) {
    int at = Math.min(matcher.furthest, line.tokens().size() - 1);
    MissionToken token = line.tokens().get(at);
    for (int i = at; i >= 0; i--) {
      if (reportMisspelt(i)) {
        return true;
      }
    }
    if (matcher.furthest > at || at == 0) {
      return false;
    } else if (token.value().equals("=") && fitsWith(at, 1, ":")) {
      return fix(token.span(), "Write `:` here.", "Write `:`", new Edit(token.span(), ":"));
    }
    List<String> missing =
        matcher.words.keySet().stream()
            .filter(word -> !word.equals("from") && fitsWith(at, 0, word))
            .toList();
    if (missing.size() != 1) {
      return false;
    }
    MissionToken before = line.tokens().get(at - 1);
    String word = missing.get(0);
    return fix(
        before.span(),
        "%s is missing after %s.".formatted(Wording.code(word), Wording.code(before.value())),
        "Add " + Wording.code(word),
        Edit.insert(before.span().end(), word.equals(":") ? word : " " + word));
  }

  private boolean reportMisspelt(int at) {
    MissionToken token = line.tokens().get(at);
    LineMatcher start = new LineMatcher(line.tokens().subList(0, at), declared, false);
    start.match(group());
    Stream<String> fitting = start.words.keySet().stream().filter(word -> fitsWith(at, 1, word));
    Optional<String> meant =
        Optional.ofNullable(OTHER_WORDS.get(token.value().toLowerCase(Locale.ROOT)))
            .filter(words -> fitsWith(at, 1, words.split(" ")))
            .or(
                () ->
                    token.is(Type.WORD)
                        ? NearestWord.to(token.value(), fitting)
                        : Optional.empty());
    meant.ifPresent(
        word ->
            fix(
                token.span(),
                "%s means nothing here. Did you mean %s?"
                    .formatted(Wording.code(token.value()), Wording.code(word)),
                "Write " + Wording.code(word),
                new Edit(token.span(), word)));
    return meant.isPresent();
  }

  private void reportExpected(LineMatcher matcher) {
    List<MissionToken> tokens = line.tokens();
    List<String> expected = new ArrayList<>();
    matcher.operands.forEach(form -> expected.addAll(describe(form)));
    matcher.ownWords.forEach(word -> expected.add(Wording.code(word)));
    Span span = tokens.get(Math.min(matcher.furthest, tokens.size() - 1)).span();
    if (matcher.furthest == 0) {
      error(
          span,
          "No line of %s starts with %s.%s"
              .formatted(
                  block(container),
                  Wording.code(tokens.get(0).value()),
                  expected.size() > MOST_LISTED
                      ? " A comment starts with `//`."
                      : " Start with " + Wording.series(matcher.ownWords, "or") + "."));
    } else if (matcher
        .attempted
        .filter(form -> form == Form.GIVE || form == Form.TAKE)
        .isPresent()) {
      error(
          line.heading(),
          "After %s, write %s."
              .formatted(Wording.code(tokens.get(0).value()), describe(Form.GOODS).get(0)));
    } else if (matcher.furthest < tokens.size()
        && fits(tokens.subList(0, matcher.furthest), group())) {
      error(
          new Span(span.start(), line.heading().end()),
          tokens.get(matcher.furthest - 1).is(Type.STRING)
                  && !tokens.get(matcher.furthest).startsLine()
              ? "Something follows the closing quote. For a quote inside text, write `\\\"`."
              : "The line is complete without this. Put each step on a line of its own, and text in"
                  + " quotes.");
    } else {
      String last = expected.remove(expected.size() - 1);
      error(
          span,
          "After %s, write %s."
              .formatted(
                  Wording.code(tokens.get(matcher.furthest - 1).value()),
                  expected.isEmpty() ? last : String.join(", ", expected) + " or " + last));
    }
  }

  private static List<String> describe(Form form) {
    if (!form.wordings().isEmpty()) {
      return form.wordings().stream().map(Wording::code).toList();
    }
    return List.of(
        switch (form) {
          case TEXT -> "text in quotes";
          case TIME, TIME_TERM -> "a length of time such as `2 days 6 hours`";
          case GOODS -> "`100 credits`, `5 tons of food`, `equipment EQ_ECM` or the like";
          case CARGO -> "cargo such as `5 tons of food`";
          case CONDITION, ALL_OF, TEST -> "a condition such as `rank is at least poor`";
          case EVENT -> "an event such as `time runs out`";
          case TERM, FACTOR -> "a number";
          case CHANGEABLE -> "a variable, `credits`, `bounty`, `kills`, `fuel`";
          case OTHER_STORY -> "the name of a story";
          case PER -> "`per`";
          case SPOT -> Wording.code(form.syntax());
          default -> ("aeio".indexOf(form.noun().charAt(0)) < 0 ? "a " : "an ") + form.noun();
        });
  }

  /** Whether the line matches once some tokens have given way to these words. */
  private boolean fitsWith(int at, int removed, String... words) {
    List<MissionToken> tokens = new ArrayList<>(line.tokens());
    tokens.subList(at, at + removed).clear();
    tokens.addAll(
        at,
        Stream.of(words)
            .map(word -> new MissionToken(Type.JUNK, Span.START, word, false))
            .toList());
    return fits(tokens, group());
  }

  private boolean fits(List<MissionToken> tokens, Form group) {
    return new LineMatcher(tokens, declared, false).match(group).isPresent();
  }

  private boolean fix(Span span, String message, String title, Edit edit) {
    faults.error(MISSION_SYNTAX, span, message, new Fix(title, edit));
    return true;
  }

  private void error(Span span, String message) {
    faults.error(MISSION_SYNTAX, span, message);
  }
}
