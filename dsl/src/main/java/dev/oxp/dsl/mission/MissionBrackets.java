package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.List;

/**
 * Says where each block and list of one mission ends. Indentation counts only where the brackets do
 * not add up, to find the one that is missing or extra.
 */
final class MissionBrackets {
  private final Source source;
  private final TokenCursor cursor;
  private final Faults faults;
  private final Span mission;

  /** How many more closing brackets than opening ones are still unexplained. */
  private int surplus;

  private boolean reported;

  MissionBrackets(Source source, List<MissionToken> tokens, TokenCursor cursor, Faults faults) {
    this.source = source;
    this.cursor = cursor;
    this.faults = faults;
    mission = new Span(tokens.get(0).span().start(), tokens.get(tokens.size() - 1).span().end());
    surplus = tokens.stream().mapToInt(t -> t.closes() ? 1 : t.opens() ? -1 : 0).sum();
  }

  boolean lacksAnOpener() {
    return surplus > 0;
  }

  MissionToken supplyOpener(Type type, int offset, Span span) {
    surplus--;
    report(span, "A `%s` is missing here.".formatted(type.terminal));
    return MissionToken.supplied(type, offset);
  }

  /** Whether the block or list that this bracket opened goes on. Skips extra closing brackets. */
  boolean continues(MissionToken open, boolean isOutermost) {
    while (cursor.hasMore() && isExtra(open, isOutermost)) {
      surplus--;
      MissionToken extra = cursor.take();
      report(extra.span(), "This `%s` closes nothing.".formatted(extra.value()));
    }
    return cursor.hasMore() && !cursor.peek().closes() && (isOutermost || !hasLeft(open));
  }

  /** Takes the matching closing bracket, or supplies one. */
  MissionToken close(MissionToken open, boolean isOutermost) {
    String closer = open.closer().terminal;
    if (!cursor.hasMore() || (!isOutermost && hasLeft(open))) {
      surplus++;
      report(open.span(), "This `%s` has no closing `%s`.".formatted(open.value(), closer));
      return MissionToken.supplied(open.closer(), cursor.end());
    }
    MissionToken close = cursor.take();
    if (!close.value().equals(closer)) {
      report(
          close.span(),
          "Write `%s` here, to close the `%s` on line %d."
              .formatted(closer, open.value(), source.line(open.span().start())));
    }
    return close.as(open.closer());
  }

  /** Reports only the first mistake, and none after a broken string that may hide a bracket. */
  void report(Span span, String message) {
    if (!reported && !faults.isShadowed(mission)) {
      faults.error(MISSION_SYNTAX, span, message);
    }
    reported = true;
  }

  boolean wereMended() {
    return reported;
  }

  private boolean isExtra(MissionToken open, boolean isOutermost) {
    MissionToken next = cursor.peek();
    return surplus > 0
        && next.closes()
        && (!next.is(open.closer()) || (isOutermost && !cursor.isAtLast()));
  }

  private boolean hasLeft(MissionToken open) {
    if (surplus >= 0) {
      return false;
    }
    MissionToken next = cursor.peek();
    int outer = source.indentation(open.span().start());
    int inner = next.startsLine() ? source.indentation(next.span().start()) : Integer.MAX_VALUE;
    if (next.closes()) {
      return !next.is(open.closer()) || inner < outer;
    }
    return (outer > 0 && inner <= outer)
        || (open.is(Type.OPEN_LIST) ? cursor.seesField() : next.opens());
  }
}
