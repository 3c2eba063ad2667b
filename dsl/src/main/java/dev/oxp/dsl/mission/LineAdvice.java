package dev.oxp.dsl.mission;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says what is wrong with a line of a story that the grammar does not match. */
record LineAdvice(BrokenLine broken) {
  private static final int MOST_LISTED = 16;

  /** Words that can follow any number, and so say nothing about the line. */
  private static final Set<String> ARITHMETIC = Set.of("per", "times", "plus", "minus");

  /** The form is that of its words, if only its block is wrong. */
  void report(Optional<Form> form) {
    if (form.isPresent()) {
      broken.error(
          broken.line().heading(),
          broken.line().hasBlock()
              ? "This line takes no `{ }`."
              : "This line needs a block: put `{` after it, and `}` below its lines.");
      return;
    }
    LineMatcher matcher = new LineMatcher(broken.line().tokens(), broken.declared(), false);
    matcher.match(broken.group());
    LineRepairs repairs = new LineRepairs(broken);
    if (!repairs.reportThousands()
        && !reportMisplaced()
        && !repairs.reportSpot()
        && !repairs.reportFiller()
        && !repairs.reportOrMore()
        && !repairs.reportSlip(matcher)
        && !repairs.reportUnquoted()
        && !repairs.reportSplitKey()) {
      reportExpected(matcher);
    }
  }

  private boolean reportMisplaced() {
    Optional<Form> home =
        Stream.of(Form.STAGE, Form.STORY, Form.SHIP, Form.SCREEN, Form.TALK, Form.ENDING)
            .filter(other -> broken.fits(broken.line().tokens(), other.block().orElseThrow()))
            .findFirst();
    home.ifPresent(
        other ->
            broken.error(
                broken.line().heading(),
                "This line belongs directly in the `{ }` of %s, not of %s.%s"
                    .formatted(
                        block(other),
                        block(broken.container()),
                        broken.isWord(0, "if") && broken.fitsWith(0, 1, "when")
                            ? " To act as soon as this happens, write `when`."
                            : "")));
    return home.isPresent();
  }

  private static String block(Form form) {
    return form == Form.OBJECTIVE
        ? "an objective"
        : Wording.code(form.syntax().replaceFirst(" [A-Z\\[{].*", ""));
  }

  private void reportExpected(LineMatcher matcher) {
    List<MissionToken> tokens = broken.line().tokens();
    List<String> expected = new ArrayList<>();
    matcher.operands.forEach(form -> expected.addAll(describe(form)));
    matcher.ownWords.stream()
        .filter(word -> !matcher.ownWords.contains(word + "s"))
        .forEach(word -> expected.add(Wording.code(word)));
    List<String> arithmetic = ARITHMETIC.stream().map(Wording::code).toList();
    if (!arithmetic.containsAll(expected)) {
      expected.removeAll(arithmetic);
    }
    Span span = tokens.get(Math.min(matcher.furthest, tokens.size() - 1)).span();
    if (matcher.furthest == 0) {
      broken.error(
          span,
          "No line of %s starts with %s.%s"
              .formatted(
                  block(broken.container()),
                  Wording.code(tokens.get(0).value()),
                  expected.size() > MOST_LISTED
                      ? " A comment starts with `//`."
                      : " Start with " + Wording.series(matcher.ownWords, "or") + "."));
    } else if (matcher
        .attempted
        .filter(form -> form == Form.GIVE || form == Form.TAKE)
        .isPresent()) {
      broken.error(
          broken.line().heading(),
          "After %s, write %s."
              .formatted(Wording.code(tokens.get(0).value()), describe(Form.GOODS).get(0)));
    } else if (matcher.furthest < tokens.size()
        && broken.fits(tokens.subList(0, matcher.furthest), broken.group())) {
      broken.error(
          new Span(span.start(), broken.line().heading().end()),
          tokens.get(matcher.furthest - 1).is(Type.STRING)
                  && !tokens.get(matcher.furthest).startsLine()
              ? "Something follows the closing quote. For a quote inside text, write `\\\"`."
              : "The line is complete without this. Put each step on a line of its own, and text in"
                  + " quotes.");
    } else {
      String last = expected.remove(expected.size() - 1);
      broken.error(
          span,
          "After %s, write %s%s."
              .formatted(
                  Wording.code(tokens.get(matcher.furthest - 1).value()),
                  expected.isEmpty() ? last : String.join(", ", expected) + " or " + last,
                  LineExamples.startingWith(tokens.get(0).value())
                      .map(example -> ", as in " + Wording.code(example))
                      .orElse("")));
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
}
