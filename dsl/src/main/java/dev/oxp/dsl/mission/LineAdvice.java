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
                  + " >:is above, <:is below, =:is, dies:is destroyed, killed:destroyed,"
                  + " attacks:turns hostile, flees:turns fleeing");

  private static final Set<String> FILLERS = Set.of("the", "a", "stage", "ending", "ship", ":");

  /** Words that can follow any number, and so say nothing about the line. */
  private static final Set<String> ARITHMETIC = Set.of("per", "times", "plus", "minus");

  private static final Set<Form> KEYS = Set.of(Form.COMMODITY, Form.EQUIPMENT, Form.ROLE);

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
        && !reportSpot()
        && !reportFiller()
        && !reportOrMore()
        && !reportSlip(matcher)
        && !reportUnquoted()
        && !reportSplitKey()) {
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

  /** In `dock at the station`, dropping `the` would make a system of `station`. */
  private boolean reportSpot() {
    List<MissionToken> tokens = line.tokens();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      int last = isWord(i + 1, "main") ? i + 2 : i + 1;
      if (!isWord(i, "the") || !isWord(last, "station|planet|sun|witchpoint")) {
        continue;
      }
      Span before = tokens.get(i - 1).span();
      if (isWord(i - 1, "at|in|by") && fitsWith(i - 1, 1, "near")) {
        return fix(before, "Write `near` here.", "Write `near`", new Edit(before, "near"));
      }
      List<MissionToken> named = new ArrayList<>(tokens);
      named.subList(i, last + 1).clear();
      named.add(i, tokens.get(i).as(Type.STRING));
      if (fits(named, group()) && expectedAt(i).values.contains(Form.SYSTEM)) {
        boolean isOptional = isWord(last, "station") && isWord(0, "dock|escort");
        error(
            spanOf(i, last),
            "Name a system here, such as `Lave`."
                + (isOptional ? " Without one, the line already means a station." : ""));
        return true;
      }
    }
    return false;
  }

  /** `is competent or better`, which the language writes as `is at least competent`. */
  private boolean reportOrMore() {
    List<MissionToken> tokens = line.tokens();
    int verb = -1;
    for (int i = 0; i < tokens.size(); i++) {
      verb = isWord(i, "is|are") ? i : verb;
      boolean isMore = isWord(i + 1, "better|more|higher|above");
      if (verb < 0
          || !isWord(i, "or")
          || !(isMore || isWord(i + 1, "worse|less|fewer|lower|below"))) {
        continue;
      }
      String bound = isMore ? "least" : "most";
      List<MissionToken> mended = new ArrayList<>(tokens);
      mended.subList(i, i + 2).clear();
      mended.addAll(verb + 1, keywords("at", bound));
      if (fits(mended, group())) {
        String words = Wording.code("at " + bound);
        int valueEnd = tokens.get(i - 1).span().end();
        Span tail = spanOf(i, i + 1);
        faults.error(
            MISSION_SYNTAX,
            tail,
            "In place of this, write %s after %s."
                .formatted(words, Wording.code(tokens.get(verb).value())),
            new Fix(
                "Write " + words,
                List.of(
                    Edit.insert(tokens.get(verb).span().end(), " at " + bound),
                    new Edit(new Span(valueEnd, tail.end()), ""))));
        return true;
      }
    }
    return false;
  }

  /**
   * A name such as `alien items` in place of a key. There is no fix, as the key is not known here.
   */
  private boolean reportSplitKey() {
    int size = line.tokens().size();
    for (int first = 1; first < size; first++) {
      for (int last = first + 1; last < Math.min(size, first + 4) && isWord(first, ".*"); last++) {
        if (isWord(last, "to|from|shown") || line.tokens().get(last).is(Type.STRING)) {
          break;
        }
        Optional<Form> key =
            fitsWith(first + 1, last - first)
                ? expectedAt(first).values.stream().filter(KEYS::contains).findFirst()
                : Optional.empty();
        if (key.isPresent()) {
          error(spanOf(first, last), "Only one word goes here. " + key.get().meaning());
          return true;
        }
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
                "This line belongs directly in the `{ }` of %s, not of %s.%s"
                    .formatted(
                        block(other),
                        block(container),
                        isWord(0, "if") && fitsWith(0, 1, "when")
                            ? " To act as soon as this happens, write `when`."
                            : "")));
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
    } else if (token.is(Type.COLON) && fitsWith(at, 1, "at")) {
      return fix(
          token.span(),
          "Write `at` in place of this.",
          "Write `at`",
          new Edit(token.span(), " at" + (touchesNext(at) ? " " : "")));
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
    Stream<String> fitting =
        expectedAt(at).words.keySet().stream().filter(word -> fitsWith(at, 1, word));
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
    matcher.ownWords.stream()
        .filter(word -> !matcher.ownWords.contains(word + "s"))
        .forEach(word -> expected.add(Wording.code(word)));
    List<String> arithmetic = ARITHMETIC.stream().map(Wording::code).toList();
    if (!arithmetic.containsAll(expected)) {
      expected.removeAll(arithmetic);
    }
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

  /** Whether the line matches once some tokens have given way to these words. */
  private boolean fitsWith(int at, int removed, String... words) {
    List<MissionToken> tokens = new ArrayList<>(line.tokens());
    tokens.subList(at, at + removed).clear();
    tokens.addAll(at, keywords(words));
    return fits(tokens, group());
  }

  private static List<MissionToken> keywords(String... words) {
    return Stream.of(words)
        .map(word -> new MissionToken(Type.JUNK, Span.START, word, false))
        .toList();
  }

  /** A matcher that has read the tokens before this one. */
  private LineMatcher expectedAt(int at) {
    LineMatcher start = new LineMatcher(line.tokens().subList(0, at), declared, false);
    start.match(group());
    return start;
  }

  private boolean isWord(int at, String pattern) {
    return at < line.tokens().size()
        && line.tokens().get(at).is(Type.WORD)
        && line.tokens().get(at).value().toLowerCase(Locale.ROOT).matches(pattern);
  }

  private boolean touchesNext(int at) {
    return at + 1 < line.tokens().size()
        && line.tokens().get(at).span().end() == line.tokens().get(at + 1).span().start();
  }

  private Span spanOf(int first, int last) {
    return new Span(line.tokens().get(first).span().start(), line.tokens().get(last).span().end());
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
