package dev.oxp.dsl.openstep;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.openstep.PlistToken.Type;
import dev.oxp.dsl.text.Source;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest changes that balance a file's brackets. Every way of reading the tokens is
 * charged for its changes, for separators that make no sense in it, and for lines whose indentation
 * contradicts it; the cheapest readings are carried forward, and the cheapest at the end wins.
 */
final class BracketSearch {
  private static final int CHANGE = 40;
  private static final int NONSENSE = 12;
  private static final int MISALIGNED = 1;
  private static final int HOPELESS = 3 * CHANGE;
  private static final int READINGS_KEPT = 40;
  private static final int CLOSERS_AT_ONCE = 3;
  private static final int NONE = -1;

  enum Change {
    INSERT_BEFORE,
    DELETE,
    REPLACE
  }

  /**
   * One change, at a token's index.
   *
   * @param opener the index of the bracket that was open there, or -1 if the author wrote none
   */
  record Repair(Change change, int index, Type bracket, int opener, @Nullable Repair earlier) {}

  /** What a container expects next. */
  private enum Expect {
    MEMBER,
    EQUALS,
    VALUE,
    SEPARATOR,
    /** After a repair, the separator may have been lost or gained with the bracket. */
    MEMBER_OR_SEPARATOR
  }

  /** An open container. The file itself has no parent. The shape is a hash of the open brackets. */
  private record Frame(
      @Nullable Frame parent, Type type, int opener, int indent, int memberIndent, long shape) {
    Frame child(Type bracket, int index, int indentation) {
      long childShape = shape * 31 + (bracket == Type.OPEN_BRACE ? 1 : 2);
      return new Frame(this, bracket, index, indentation, NONE, childShape);
    }
  }

  private record Reading(Frame frame, Expect expect, int cost, @Nullable Repair repairs) {
    Reading then(Frame nextFrame, Expect next, int extra) {
      return new Reading(nextFrame, next, cost + extra, repairs);
    }

    Reading repaired(Change change, int index, Type bracket) {
      Repair repair = new Repair(change, index, bracket, frame.opener, repairs);
      return new Reading(frame, expect, cost + CHANGE, repair);
    }

    boolean isNested() {
      return frame.parent != null;
    }

    boolean inDictionary() {
      return frame.type == Type.OPEN_BRACE;
    }
  }

  private record Signature(long shape, Expect expect) {}

  private final Source source;
  private final List<PlistToken> tokens;
  private final Map<Signature, Reading> next = new LinkedHashMap<>();
  private int index;
  private int indent;
  private boolean startsLine;

  /** Whether the token opens a tidy block, which is taken whole, as one value. */
  private boolean isTidy;

  private BracketSearch(Source source, List<PlistToken> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  /** The changes, in the order of the text. */
  static List<Repair> repairs(Source source, List<PlistToken> tokens) {
    Deque<Repair> repairs = new ArrayDeque<>();
    Reading best = new BracketSearch(source, tokens).cheapest();
    for (Repair repair = best.repairs; repair != null; repair = repair.earlier) {
      repairs.addFirst(repair);
    }
    return List.copyOf(repairs);
  }

  private Reading cheapest() {
    Frame file = new Frame(null, Type.JUNK, NONE, NONE, NONE, 0);
    List<Reading> readings = List.of(new Reading(file, Expect.VALUE, 0, null));
    Map<Integer, Integer> tidy = TidyBlocks.in(source, tokens);
    for (index = 0; index < tokens.size(); index = tidy.getOrDefault(index, index) + 1) {
      isTidy = tidy.containsKey(index);
      int start = tokens.get(index).start();
      startsLine = index == 0 || !source.onOneLine(tokens.get(index - 1).end(), start);
      indent = startsLine ? source.indentation(start) : indent;
      next.clear();
      readings.forEach(this::advance);
      List<Reading> sorted =
          next.values().stream().sorted(Comparator.comparingInt(Reading::cost)).toList();
      int limit = sorted.get(0).cost + HOPELESS;
      readings = sorted.stream().limit(READINGS_KEPT).filter(r -> r.cost <= limit).toList();
    }
    return readings.stream()
        .map(this::closeAll)
        .min(Comparator.comparingInt(Reading::cost))
        .orElseThrow();
  }

  private Reading closeAll(Reading reading) {
    Reading closed = reading;
    while (closed.isNested()) {
      closed = insertCloser(closed);
    }
    return closed;
  }

  private void advance(Reading reading) {
    Type type = tokens.get(index).type();
    take(reading, type);
    Reading closed = reading;
    for (int i = 0; i < CLOSERS_AT_ONCE && closed.isNested(); i++) {
      closed = insertCloser(closed);
      take(closed, type);
    }
    if (reading.expect == Expect.VALUE || (reading.isNested() && !reading.inDictionary())) {
      insertOpener(reading, Type.OPEN_BRACE, type);
      insertOpener(reading, Type.OPEN_PAREN, type);
    }
    if (isTidy) {
      return;
    }
    if (type.opens()) {
      Type other = type == Type.OPEN_BRACE ? Type.OPEN_PAREN : Type.OPEN_BRACE;
      take(reading.repaired(Change.REPLACE, index, other), other);
    } else if (type.closes() && reading.isNested() && type != reading.frame.type.closer()) {
      Type closer = reading.frame.type.closer();
      take(reading.repaired(Change.REPLACE, index, closer), closer);
    }
    if (type.opens() || type.closes()) {
      boolean between = reading.expect == Expect.MEMBER && type.closes();
      Expect expect = between ? Expect.MEMBER_OR_SEPARATOR : reading.expect;
      // People lose a bracket more often than they add one, unless they type it twice.
      PlistToken before = tokens.get(Math.max(0, index - 1));
      boolean doubled = before.is(type) && before.end() == tokens.get(index).start();
      int cost = doubled ? 0 : 2 * MISALIGNED;
      keep(reading.repaired(Change.DELETE, index, type).then(reading.frame, expect, cost));
    }
  }

  private void insertOpener(Reading reading, Type bracket, Type following) {
    // A lost opening bracket belonged to the line before, so it has that line's indentation.
    int owner = index == 0 ? NONE : source.indentation(tokens.get(index - 1).start());
    Frame frame = reading.frame.child(bracket, NONE, owner);
    int cost = reading.expect == Expect.SEPARATOR ? NONSENSE : 0;
    take(
        reading.repaired(Change.INSERT_BEFORE, index, bracket).then(frame, Expect.MEMBER, cost),
        following);
  }

  private Reading insertCloser(Reading reading) {
    return reading
        .repaired(Change.INSERT_BEFORE, index, reading.frame.type.closer())
        .then(
            requireNonNull(reading.frame.parent),
            Expect.MEMBER_OR_SEPARATOR,
            closingCost(reading) + MISALIGNED);
  }

  private static int closingCost(Reading reading) {
    return reading.expect == Expect.EQUALS || reading.expect == Expect.VALUE ? NONSENSE : 0;
  }

  private void take(Reading reading, Type type) {
    if (type.closes()) {
      close(reading, type);
    } else if (type.startsValue()) {
      value(reading, type);
    } else {
      separator(reading, type);
    }
  }

  private void close(Reading reading, Type type) {
    Frame frame = reading.frame;
    if (frame.parent != null && type == frame.type.closer()) {
      boolean misaligned = startsLine && frame.indent != NONE && indent != frame.indent;
      int cost = closingCost(reading) + (misaligned ? 2 * MISALIGNED : 0);
      keep(reading.then(frame.parent, Expect.SEPARATOR, cost));
    }
  }

  private void value(Reading reading, Type type) {
    Frame frame = reading.frame;
    Expect expect = reading.expect;
    boolean isMember = expect != Expect.VALUE && expect != Expect.EQUALS;
    boolean isKey = isMember && reading.inDictionary();
    int cost = expect == Expect.EQUALS || expect == Expect.SEPARATOR ? NONSENSE : 0;
    if (isMember && (!reading.isNested() || (isKey && type.opens()))) {
      cost += NONSENSE;
    }
    if (isMember && startsLine && reading.isNested()) {
      if (frame.memberIndent == NONE) {
        cost +=
            indent <= frame.indent && requireNonNull(frame.parent).parent != null ? MISALIGNED : 0;
        frame =
            new Frame(frame.parent, frame.type, frame.opener, frame.indent, indent, frame.shape);
      } else if (indent != frame.memberIndent) {
        cost += indent <= frame.indent ? 2 * MISALIGNED : MISALIGNED;
      }
    }
    if (isTidy) {
      keep(reading.then(frame, Expect.SEPARATOR, cost));
      return;
    }
    keep(
        type.opens()
            ? reading.then(frame.child(type, index, indent), Expect.MEMBER, cost)
            : reading.then(frame, isKey ? Expect.EQUALS : Expect.SEPARATOR, cost));
  }

  private void separator(Reading reading, Type type) {
    Expect expect = reading.expect;
    boolean fits;
    if (type == Type.EQUALS) {
      fits = expect == Expect.EQUALS;
    } else {
      boolean isDue = expect == Expect.SEPARATOR || expect == Expect.MEMBER_OR_SEPARATOR;
      Type due = reading.inDictionary() ? Type.SEMICOLON : Type.COMMA;
      fits = isDue && reading.isNested() && type == due;
    }
    Expect after = type == Type.EQUALS && reading.isNested() ? Expect.VALUE : Expect.MEMBER;
    keep(reading.then(reading.frame, after, fits ? 0 : NONSENSE));
  }

  private void keep(Reading reading) {
    next.merge(
        new Signature(reading.frame.shape, reading.expect),
        reading,
        (kept, rival) -> rival.cost < kept.cost ? rival : kept);
  }
}
