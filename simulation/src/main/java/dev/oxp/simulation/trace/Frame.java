package dev.oxp.simulation.trace;

import static java.util.Objects.requireNonNull;

import dev.oxp.simulation.journal.ScriptLine;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Scriptable;

/** One entry of a run's call stack. Each kind of code says what can be seen from inside it. */
public class Frame {
  /** What is running. */
  public enum Kind {
    /** The game, which has called a script. It has no place. */
    EVENT,
    /** A function or the top level, of a script or a mission file. */
    SCRIPT,
    /** The entering of an AI's state. */
    AI_STATE,
    AI_HANDLER,
    LEGACY
  }

  private final Kind kind;
  private final String name;
  private @Nullable Frame caller;
  private int depth;
  private Optional<Routine> routine = Optional.empty();
  private @Nullable ScriptLine place;
  private int column;
  private boolean isAtStart;
  private boolean isOnNewLine;

  public Frame(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  final void calledBy(@Nullable Frame outer) {
    caller = outer;
    depth = outer == null ? 1 : outer.depth + (outer.hasPlace() ? 1 : 0);
  }

  final void moveTo(ScriptLine next, int nextColumn) {
    isAtStart = place == null;
    isOnNewLine = !next.equals(place) || nextColumn <= column;
    place = next;
    column = nextColumn;
  }

  public final Kind kind() {
    return kind;
  }

  /** That of the function, the event, the legacy script, or the AI's state or message. */
  public final String name() {
    return name;
  }

  /** The function or AI handler that this is a call of. */
  public final Optional<Routine> routine() {
    return routine;
  }

  /** Says so, before the frame is entered. */
  public final Frame calling(Optional<Routine> written) {
    routine = written;
    return this;
  }

  /** The name, with what else tells it apart in a stack. */
  public String title() {
    return name;
  }

  /** False for an event, for {@code eval}, and for generated code that the author did not write. */
  public final boolean hasPlace() {
    return place != null;
  }

  /** The author's line that is running. */
  public final ScriptLine place() {
    return requireNonNull(place);
  }

  /** Counted from 1, or 0 where only the line is known. */
  public final int column() {
    return column;
  }

  /** Whether this is the first place of this call. */
  public final boolean isAtStart() {
    return isAtStart;
  }

  /** False for the later actions or commands of a line that has several. */
  public final boolean isOnNewLine() {
    return isOnNewLine;
  }

  /** 1, and 1 more for each caller that has a place. */
  public final int depth() {
    return depth;
  }

  /** This and its callers, innermost first. */
  public final Stream<Frame> stack() {
    return Stream.iterate(this, Objects::nonNull, each -> each.caller);
  }

  public final @Nullable Frame caller() {
    return caller;
  }

  /** The innermost scope of a script. */
  public Optional<Scriptable> scope() {
    return Optional.empty();
  }

  /** A script's {@code this}, or the ship that an AI or a legacy script acts for. */
  public Optional<Object> self() {
    return Optional.empty();
  }

  /** For code that has no {@link #scope}. */
  public Map<String, ?> locals() {
    return Map.of();
  }

  /** Changes one of the {@link #locals}. False if that cannot be done. */
  public boolean assign(String local, String value) {
    return false;
  }

  /** For a frame that waits at a place, and is not running. */
  public final Frame waitingAt(Optional<ScriptLine> where) {
    where.ifPresent(line -> moveTo(line, 0));
    return this;
  }
}
