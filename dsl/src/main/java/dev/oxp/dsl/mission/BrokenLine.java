package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.mission.StoryLines.Line;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A line of a story that the grammar does not match, with ways to try changes to it. */
record BrokenLine(Line line, Form container, Map<Form, List<String>> declared, Faults faults) {
  Form group() {
    return container.block().orElseThrow();
  }

  /** Whether the line matches once some tokens have given way to these words. */
  boolean fitsWith(int at, int removed, String... words) {
    List<MissionToken> tokens = new ArrayList<>(line.tokens());
    tokens.subList(at, at + removed).clear();
    tokens.addAll(at, keywords(words));
    return fits(tokens, group());
  }

  static List<MissionToken> keywords(String... words) {
    return Stream.of(words)
        .map(word -> new MissionToken(Type.JUNK, Span.START, word, false))
        .toList();
  }

  /** A matcher that has read the tokens before this one. */
  LineMatcher expectedAt(int at) {
    LineMatcher start = new LineMatcher(line.tokens().subList(0, at), declared, false);
    start.match(group());
    return start;
  }

  boolean isWord(int at, String pattern) {
    return at < line.tokens().size()
        && line.tokens().get(at).is(Type.WORD)
        && line.tokens().get(at).value().toLowerCase(Locale.ROOT).matches(pattern);
  }

  boolean touchesNext(int at) {
    return at + 1 < line.tokens().size()
        && line.tokens().get(at).span().end() == line.tokens().get(at + 1).span().start();
  }

  Span spanOf(int first, int last) {
    return new Span(line.tokens().get(first).span().start(), line.tokens().get(last).span().end());
  }

  boolean fits(List<MissionToken> tokens, Form group) {
    return new LineMatcher(tokens, declared, false).match(group).isPresent();
  }

  boolean fix(Span span, String message, String title, Edit edit) {
    faults.error(MISSION_SYNTAX, span, message, new Fix(title, edit));
    return true;
  }

  void error(Span span, String message) {
    faults.error(MISSION_SYNTAX, span, message);
  }
}
