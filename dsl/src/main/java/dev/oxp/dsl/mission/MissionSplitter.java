package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Splits a file at the first line of each mission, so that no mistake spreads to the next. */
final class MissionSplitter {
  private MissionSplitter() {}

  /** The tokens of every mission, mended so that they match the grammar. */
  static List<MissionToken> mend(Source source, List<MissionToken> tokens, Faults faults) {
    List<MissionToken> mended = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= tokens.size(); end++) {
      if (end == tokens.size() || startsMission(source, tokens, end)) {
        if (startsMission(source, tokens, start)) {
          mended.addAll(new TokenRepair(source, tokens.subList(start, end), faults).mission());
        } else {
          reportOutside(source, tokens.get(start), faults);
        }
        start = end;
      }
    }
    return mended;
  }

  static void reportOutside(Source source, MissionToken first, Faults faults) {
    int start = first.span().start();
    Span line = new Span(start, source.lineEnd(start));
    if (!faults.isShadowed(line)) {
      faults.error(
          MISSION_SYNTAX,
          line,
          "This is outside any mission. A mission starts with `mission its_name {`, and a comment"
              + " with `//`.");
    }
  }

  private static boolean startsMission(Source source, List<MissionToken> tokens, int index) {
    MissionToken first = tokens.get(index);
    if (!first.is(Type.WORD) || !(first.startsLine() || tokens.get(index - 1).closes())) {
      return false;
    }
    TokenCursor rest = new TokenCursor(tokens.subList(index + 1, tokens.size()));
    if (first.value().equals("mission")) {
      return rest.hasMore() && !rest.sees(0, Type.COLON) && !rest.peek().closes();
    }
    return rest.sees(0, Type.WORD)
        && !rest.peek().startsLine()
        && rest.sees(1, Type.OPEN_BLOCK)
        && source.indentation(first.span().start()) == 0;
  }
}
