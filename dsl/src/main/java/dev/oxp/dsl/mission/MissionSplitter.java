package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.NearestWord;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Splits a file at the first line of each mission and story, so that no mistake spreads to the
 * next.
 */
final class MissionSplitter {
  /** The tokens of each mission. */
  final List<List<MissionToken>> missions = new ArrayList<>();

  final List<List<MissionToken>> stories = new ArrayList<>();

  private final Source source;
  private final List<MissionToken> tokens;

  MissionSplitter(Source source, List<MissionToken> tokens, Faults faults) {
    this.source = source;
    this.tokens = tokens;
    int start = 0;
    int depth = 0;
    for (int end = 1; end <= tokens.size(); end++) {
      MissionToken last = tokens.get(end - 1);
      depth += last.opens() ? 1 : last.closes() ? -1 : 0;
      boolean isInStory = depth > 0 && startsStory(start, 0);
      if (end == tokens.size() || startsStory(end, depth) || startsMission(end, isInStory)) {
        if (startsStory(start, 0) || (startsMission(start, false) && hasStage(start, end))) {
          stories.add(tokens.subList(start, end));
        } else if (startsMission(start, false)) {
          missions.add(tokens.subList(start, end));
        } else {
          reportOutside(source, tokens.get(start), faults);
        }
        start = end;
        depth = 0;
      }
    }
  }

  static void reportOutside(Source source, MissionToken first, Faults faults) {
    int start = first.span().start();
    Span line = new Span(start, source.lineEnd(start));
    if (!faults.isShadowed(line)) {
      faults.error(
          MISSION_SYNTAX,
          line,
          "This is outside any mission. A mission starts with `mission its_name {`, a story with"
              + " `story its_name {`, and a comment with `//`.");
    }
  }

  /** Inside brackets, `story` can be a field, an item or a name like any other. */
  private boolean startsStory(int index, int depth) {
    if (!mayStart(index)) {
      return false;
    }
    String word = tokens.get(index).value();
    return (word.equals("story") && depth <= 0)
        ? isFollowedByName(index)
        : isHeading(index) && NearestWord.to(word, Stream.of("story")).isPresent();
  }

  /** A story's own blocks need not be indented, and `mission` can be the name of its ship. */
  private boolean startsMission(int index, boolean isInStory) {
    if (!mayStart(index)) {
      return false;
    }
    boolean isKeyword = tokens.get(index).value().equals("mission");
    if (isInStory) {
      return isKeyword && isHeading(index);
    }
    return isKeyword ? isFollowedByName(index) : isHeading(index);
  }

  /** Only a story has a stage among its own lines, whatever word it starts with. */
  private boolean hasStage(int start, int end) {
    int depth = 0;
    for (int i = start; i < end; i++) {
      MissionToken token = tokens.get(i);
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      if (depth == 1
          && token.startsLine()
          && token.value().equals("stage")
          && after(i).sees(0, Type.WORD)
          && after(i).sees(1, Type.OPEN_BLOCK)) {
        return true;
      }
    }
    return false;
  }

  private boolean mayStart(int index) {
    MissionToken first = tokens.get(index);
    return first.is(Type.WORD) && (first.startsLine() || tokens.get(index - 1).closes());
  }

  private boolean isFollowedByName(int index) {
    TokenCursor rest = after(index);
    return rest.hasMore() && !rest.sees(0, Type.COLON) && !rest.peek().closes();
  }

  /** Two words and a brace, at the margin. */
  private boolean isHeading(int index) {
    TokenCursor rest = after(index);
    return rest.sees(0, Type.WORD)
        && !rest.peek().startsLine()
        && rest.sees(1, Type.OPEN_BLOCK)
        && source.indentation(tokens.get(index).span().start()) == 0;
  }

  private TokenCursor after(int index) {
    return new TokenCursor(tokens.subList(index + 1, tokens.size()));
  }
}
