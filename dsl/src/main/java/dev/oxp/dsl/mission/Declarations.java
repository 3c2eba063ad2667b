package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.Token.Type;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Splits a file at the first line of each mission, so that no mistake spreads to the next. */
final class Declarations {
  private Declarations() {}

  /** The tokens of every mission, mended so that they match the grammar. */
  static List<Token> mend(Source source, List<Token> tokens, Faults faults) {
    List<Token> mended = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= tokens.size(); end++) {
      if (end == tokens.size() || startsMission(source, tokens, end)) {
        if (startsMission(source, tokens, start)) {
          mended.addAll(new Mender(source, tokens.subList(start, end), faults).mission());
        } else {
          reportOutside(source, tokens.get(start), faults);
        }
        start = end;
      }
    }
    return mended;
  }

  static void reportOutside(Source source, Token first, Faults faults) {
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

  private static boolean startsMission(Source source, List<Token> tokens, int index) {
    Token first = tokens.get(index);
    if (!first.is(Type.WORD) || !(first.startsLine() || tokens.get(index - 1).closes())) {
      return false;
    }
    Cursor rest = new Cursor(tokens.subList(index + 1, tokens.size()));
    if (first.value().equals("mission")) {
      return rest.hasMore() && !rest.sees(0, Type.COLON) && !rest.peek().closes();
    }
    return rest.sees(0, Type.WORD)
        && !rest.peek().startsLine()
        && rest.sees(1, Type.OPEN_BLOCK)
        && source.indentation(first.span().start()) == 0;
  }
}
