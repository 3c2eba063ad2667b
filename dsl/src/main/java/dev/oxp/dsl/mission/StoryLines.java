package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Cuts one story's tokens into lines and blocks. Indentation counts only where the braces do not
 * add up, to find the one that is missing or extra.
 */
final class StoryLines {
  /** The tokens up to a line break or a brace, and the block that follows them. */
  record Line(List<MissionToken> tokens, boolean hasBlock, List<Line> lines, Span span) {
    Span heading() {
      return new Span(span.start(), tokens.get(tokens.size() - 1).span().end());
    }

    Stream<Line> all() {
      return Stream.concat(Stream.of(this), lines.stream().flatMap(Line::all));
    }
  }

  private static final int DEEPEST = 32;

  private final Source source;
  private final TokenCursor cursor;
  private final Faults faults;
  private final Span whole;

  /** How many more closing braces than opening ones are still unexplained. */
  private int surplus;

  private boolean wereMended;

  StoryLines(Source source, List<MissionToken> tokens, Faults faults) {
    this.source = source;
    this.faults = faults;
    cursor = new TokenCursor(tokens);
    whole = new Span(tokens.get(0).span().start(), tokens.get(tokens.size() - 1).span().end());
    for (MissionToken token : tokens) {
      surplus += token.is(Type.CLOSE_BLOCK) ? 1 : token.is(Type.OPEN_BLOCK) ? -1 : 0;
    }
  }

  Line story() {
    Line story = line(0);
    if (cursor.hasMore() && !wereMended) {
      MissionSplitter.reportOutside(source, cursor.peek(), faults);
    }
    return story;
  }

  /** Whether a brace was missing or extra, so that a line may be in the wrong block. */
  boolean wereMended() {
    return wereMended;
  }

  private Line line(int depth) {
    List<MissionToken> tokens = new ArrayList<>(List.of(cursor.peek()));
    if (!cursor.sees(0, Type.OPEN_BLOCK)) {
      cursor.take();
      while (cursor.hasMore() && !seesBrace() && (!cursor.peek().startsLine() || goesOn(tokens))) {
        tokens.add(cursor.take());
      }
    }
    int start = tokens.get(0).span().start();
    Span heading = new Span(start, tokens.get(tokens.size() - 1).span().end());
    boolean hasBlock = true;
    List<Line> lines = List.of();
    if (cursor.sees(0, Type.OPEN_BLOCK) && depth == DEEPEST) {
      report(
          cursor.peek().span(),
          "Blocks nest more than " + DEEPEST + " deep here, which is too deep.");
      cursor.takeGroup();
    } else if (cursor.sees(0, Type.OPEN_BLOCK)) {
      lines = block(cursor.take().span(), source.indentation(start), depth);
    } else if (depth == 0
        || (surplus > 0 && depth < DEEPEST && isNextIndented(source.indentation(start)))) {
      surplus--;
      report(heading, "A `{` is missing after this.");
      lines = block(heading, source.indentation(start), depth);
    } else {
      hasBlock = false;
    }
    return new Line(tokens, hasBlock, lines, new Span(start, cursor.end()));
  }

  /** A long line can be broken after a word that cannot end one, and before a text. */
  private boolean goesOn(List<MissionToken> tokens) {
    MissionToken last = tokens.get(tokens.size() - 1);
    return cursor.sees(0, Type.STRING)
        || (last.is(Type.WORD)
            && List.of("and", "or", "plus", "minus").contains(last.value().toLowerCase(Locale.ROOT))
            && isNextIndented(source.indentation(tokens.get(0).span().start())));
  }

  private List<Line> block(Span open, int indentation, int depth) {
    List<Line> lines = new ArrayList<>();
    boolean isIndented = depth > 0 && isNextIndented(indentation);
    while (cursor.hasMore() && !(isIndented && hasLeft(indentation))) {
      if (!cursor.sees(0, Type.CLOSE_BLOCK)) {
        lines.add(line(depth + 1));
      } else if (surplus > 0 && (depth == 0 ? !cursor.isAtLast() : isNextIndented(indentation))) {
        surplus--;
        report(cursor.take().span(), "This `}` closes nothing.");
      } else {
        cursor.take();
        return lines;
      }
    }
    surplus++;
    report(open, "This `{` has no closing `}`.");
    return lines;
  }

  private boolean hasLeft(int indentation) {
    if (surplus >= 0 || !cursor.peek().startsLine()) {
      return false;
    }
    int next = source.indentation(cursor.peek().span().start());
    return cursor.sees(0, Type.CLOSE_BLOCK) ? next < indentation : next <= indentation;
  }

  private boolean isNextIndented(int indentation) {
    return cursor.hasMore()
        && cursor.peek().startsLine()
        && source.indentation(cursor.peek().span().start()) > indentation;
  }

  private boolean seesBrace() {
    return cursor.sees(0, Type.OPEN_BLOCK) || cursor.sees(0, Type.CLOSE_BLOCK);
  }

  /** Reports only the first mistake, and none after a broken string that may hide a brace. */
  private void report(Span span, String message) {
    if (!wereMended && !faults.isShadowed(whole)) {
      faults.error(MISSION_SYNTAX, span, message);
    }
    wereMended = true;
  }
}
