package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import com.google.common.base.Splitter;
import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.story.Form;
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

/** Known slips in a line of a story. Each method reports one, and says whether it did. */
record LineRepairs(BrokenLine broken) {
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

  private static final Set<Form> KEYS = Set.of(Form.COMMODITY, Form.EQUIPMENT, Form.ROLE);

  /** A comma counts as a space, so that `1,000` is two numbers. */
  boolean reportThousands() {
    for (int i = 1; i < broken.line().tokens().size(); i++) {
      MissionToken first = broken.line().tokens().get(i - 1);
      MissionToken second = broken.line().tokens().get(i);
      int start = first.span().end();
      int end = second.span().start();
      Span gap = new Span(start, end);
      if (first.is(Type.NUMBER) && second.value().matches("\\d{3}") && broken.fitsWith(i, 1)) {
        return broken.fix(
            gap,
            "Write a number with nothing between its digits, as in `1000`.",
            "Join the digits",
            new Edit(gap, ""));
      }
    }
    return false;
  }

  /** In `dock at the station`, dropping `the` would make a system of `station`. */
  boolean reportSpot() {
    List<MissionToken> tokens = broken.line().tokens();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      int last = broken.isWord(i + 1, "main") ? i + 2 : i + 1;
      if (!broken.isWord(i, "the") || !broken.isWord(last, "station|planet|sun|witchpoint")) {
        continue;
      }
      Span before = tokens.get(i - 1).span();
      if (broken.isWord(i - 1, "at|in|by") && broken.fitsWith(i - 1, 1, "near")) {
        return broken.fix(before, "Write `near` here.", "Write `near`", new Edit(before, "near"));
      }
      List<MissionToken> named = new ArrayList<>(tokens);
      named.subList(i, last + 1).clear();
      named.add(i, tokens.get(i).as(Type.STRING));
      if (broken.fits(named, broken.group()) && broken.expectedAt(i).values.contains(Form.SYSTEM)) {
        boolean isOptional = broken.isWord(last, "station") && broken.isWord(0, "dock|escort");
        broken.error(
            broken.spanOf(i, last),
            "Name a system here, such as `Lave`."
                + (isOptional ? " Without one, the line already means a station." : ""));
        return true;
      }
    }
    return false;
  }

  /** `is competent or better`, which the language writes as `is at least competent`. */
  boolean reportOrMore() {
    List<MissionToken> tokens = broken.line().tokens();
    int verb = -1;
    for (int i = 0; i < tokens.size(); i++) {
      verb = broken.isWord(i, "is|are") ? i : verb;
      boolean isMore = broken.isWord(i + 1, "better|more|higher|above");
      if (verb < 0
          || !broken.isWord(i, "or")
          || !(isMore || broken.isWord(i + 1, "worse|less|fewer|lower|below"))) {
        continue;
      }
      String bound = isMore ? "least" : "most";
      List<MissionToken> mended = new ArrayList<>(tokens);
      mended.subList(i, i + 2).clear();
      mended.addAll(verb + 1, BrokenLine.keywords("at", bound));
      if (broken.fits(mended, broken.group())) {
        String words = Wording.code("at " + bound);
        int valueEnd = tokens.get(i - 1).span().end();
        Span tail = broken.spanOf(i, i + 1);
        broken
            .faults()
            .error(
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
  boolean reportSplitKey() {
    int size = broken.line().tokens().size();
    for (int first = 1; first < size; first++) {
      for (int last = first + 1;
          last < Math.min(size, first + 4) && broken.isWord(first, ".*");
          last++) {
        if (broken.isWord(last, "to|from|shown")
            || broken.line().tokens().get(last).is(Type.STRING)) {
          break;
        }
        Optional<Form> key =
            broken.fitsWith(first + 1, last - first)
                ? broken.expectedAt(first).values.stream().filter(KEYS::contains).findFirst()
                : Optional.empty();
        if (key.isPresent()) {
          broken.error(
              broken.spanOf(first, last), "Only one word goes here. " + key.get().meaning());
          return true;
        }
      }
    }
    return false;
  }

  boolean reportFiller() {
    for (int i = 1; i < broken.line().tokens().size(); i++) {
      MissionToken token = broken.line().tokens().get(i);
      if (!token.is(Type.STRING) && FILLERS.contains(token.value()) && broken.fitsWith(i, 1)) {
        String extra = Wording.code(token.value());
        return broken.fix(
            token.span(),
            "This line takes no " + extra + " here.",
            "Remove " + extra,
            new Edit(token.span(), ""));
      }
    }
    return false;
  }

  /** The end of a line, which would do as a text. */
  boolean reportUnquoted() {
    List<MissionToken> tokens = broken.line().tokens();
    for (int at = tokens.size() - 1; at > 0 && !tokens.get(at).is(Type.STRING); at--) {
      List<MissionToken> quoted = new ArrayList<>(tokens.subList(0, at));
      boolean takesText =
          !broken.fits(quoted, broken.group())
              && (tokens.get(at - 1).is(Type.COLON)
                  || at == 1
                  || tokens.get(at - 1).value().matches("says|with|as"));
      quoted.add(tokens.get(at).as(Type.STRING));
      if (takesText && broken.fits(quoted, broken.group())) {
        Span text = new Span(tokens.get(at).span().start(), broken.line().heading().end());
        List<Edit> quotes = List.of(Edit.insert(text.start(), "\""), Edit.insert(text.end(), "\""));
        broken
            .faults()
            .error(
                MISSION_SYNTAX,
                text,
                "Put this in double quotes.",
                new Fix("Add the quotes", quotes));
        return true;
      }
    }
    return false;
  }

  /** One keyword that is misspelt, missing or extra, where mending it makes the line right. */
  boolean reportSlip(LineMatcher matcher) {
    int at = Math.min(matcher.furthest, broken.line().tokens().size() - 1);
    MissionToken token = broken.line().tokens().get(at);
    for (int i = at; i >= 0; i--) {
      if (reportMisspelt(i)) {
        return true;
      }
    }
    if (matcher.furthest > at || at == 0) {
      return false;
    } else if (token.value().equals("=") && broken.fitsWith(at, 1, ":")) {
      return broken.fix(token.span(), "Write `:` here.", "Write `:`", new Edit(token.span(), ":"));
    } else if (token.is(Type.COLON) && broken.fitsWith(at, 1, "at")) {
      return broken.fix(
          token.span(),
          "Write `at` in place of this.",
          "Write `at`",
          new Edit(token.span(), " at" + (broken.touchesNext(at) ? " " : "")));
    }
    List<String> missing =
        matcher.words.keySet().stream()
            .filter(word -> !word.equals("from") && broken.fitsWith(at, 0, word))
            .toList();
    if (missing.size() != 1) {
      return false;
    }
    MissionToken before = broken.line().tokens().get(at - 1);
    String word = missing.get(0);
    return broken.fix(
        before.span(),
        "%s is missing after %s.".formatted(Wording.code(word), Wording.code(before.value())),
        "Add " + Wording.code(word),
        Edit.insert(before.span().end(), word.equals(":") ? word : " " + word));
  }

  private boolean reportMisspelt(int at) {
    MissionToken token = broken.line().tokens().get(at);
    Stream<String> fitting =
        broken.expectedAt(at).words.keySet().stream().filter(word -> broken.fitsWith(at, 1, word));
    Optional<String> meant =
        Optional.ofNullable(OTHER_WORDS.get(token.value().toLowerCase(Locale.ROOT)))
            .filter(words -> broken.fitsWith(at, 1, words.split(" ")))
            .or(
                () ->
                    token.is(Type.WORD)
                        ? NearestWord.to(token.value(), fitting)
                        : Optional.empty());
    meant.ifPresent(
        word ->
            broken.fix(
                token.span(),
                "%s means nothing here. Did you mean %s?"
                    .formatted(Wording.code(token.value()), Wording.code(word)),
                "Write " + Wording.code(word),
                new Edit(token.span(), word)));
    return meant.isPresent();
  }
}
