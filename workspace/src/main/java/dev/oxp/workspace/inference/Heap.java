package dev.oxp.workspace.inference;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import dev.oxp.workspace.inference.Alternative.Basic;
import dev.oxp.workspace.inference.Alternative.Bound;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.Alternative.Prefixed;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@link Cell}s, and keeps the list of functions that must be walked again because
 * something that they read has grown.
 *
 * <p>A value escapes when it reaches code that we cannot see. An escaped object's members may then
 * be anything, and an escaped function may be called with anything.
 */
final class Heap {
  private static final int MOST_LITERALS = 40;
  private static final int FEW = 2;
  private static final int MOST_OBJECTS = 24;

  /**
   * The function that has had the least work goes first, so a long one waits for the short ones.
   */
  private final Queue<Turn> pending = new PriorityQueue<>();

  private record Turn(long work, ScriptFunction function) implements Comparable<Turn> {
    @Override
    public int compareTo(Turn other) {
      return work == other.work
          ? Integer.compare(function.order, other.function.order)
          : Long.compare(work, other.work);
    }
  }

  private final Deque<Alternative> escaping = new ArrayDeque<>();
  private @Nullable ScriptFunction current;
  private boolean isSettling;
  private boolean isEscaping;

  /** The next function to walk. */
  @Nullable ScriptFunction next() {
    Turn next = pending.poll();
    // One that was walked out of turn is still in the queue.
    while (next != null && !next.function.isQueued) {
      next = pending.poll();
    }
    return next == null ? null : next.function;
  }

  /**
   * Puts all reads down to a function from now on, and gives the one that they were put down to.
   */
  @Nullable ScriptFunction readAs(@Nullable ScriptFunction function) {
    ScriptFunction before = current;
    current = function;
    return before;
  }

  void queue(ScriptFunction function) {
    if (!function.isQueued) {
      function.isQueued = true;
      pending.add(new Turn(function.work, function));
    }
  }

  /** From now on, a place that nothing at hand has filled is taken to hold the unknown. */
  void settle() {
    isSettling = true;
  }

  /** A stored value; if there is none, then in the end whatever another pack may have put there. */
  InferredType orUnknown(InferredType stored) {
    if (!stored.isOnlyAbsent()) {
      return stored;
    } else if (isSettling) {
      return stored.or(InferredType.UNKNOWN);
    }
    requireNonNull(current).metNothing = true;
    return stored;
  }

  InferredType read(Cell cell) {
    if (current != null && !current.equals(cell.lastReader)) {
      if (cell.readers == null) {
        cell.readers = new LinkedHashSet<>(2);
      }
      cell.readers.add(current);
      cell.lastReader = current;
    }
    return cell.type;
  }

  /** What was tested where a value was stored says nothing of where it is read. */
  void write(Cell cell, InferredType value) {
    pass(cell, value.withoutHazards());
  }

  /** The same for an argument, whose hazards go with it. */
  void pass(Cell cell, InferredType value) {
    InferredType grown = cell.type.or(fitted(cell, value));
    if (grown.equals(cell.type)) {
      return;
    }
    if (grown.size() > MOST_OBJECTS) {
      cell.hasManyLiterals |=
          grown.alternatives().stream().filter(Heap::isLiteral).count() > MOST_LITERALS;
      cell.hasManyObjects |=
          grown.alternatives().stream().filter(Heap::isAuthors).count() > MOST_OBJECTS;
      grown = fitted(cell, grown);
    }
    cell.type = grown;
    notifyReaders(cell);
    if (cell.escapes) {
      escape(value);
    }
  }

  void notifyReaders(Cell cell) {
    if (cell.readers != null) {
      cell.readers.forEach(this::queue);
    }
  }

  private InferredType fitted(Cell cell, InferredType value) {
    // Numbers matter only as constants, and a constant has one value.
    InferredType fitted =
        cell.type.isEmpty()
                || !value.hasNumberLiteral()
                || cell.type.alternatives().containsAll(value.alternatives())
            ? value
            : value.map(
                each ->
                    each instanceof Literal number
                            && number.value() instanceof Double
                            && !cell.type.has(each)
                            && cell.type.size() > FEW
                        ? Basic.NUMBER
                        : each);
    if (cell.hasManyLiterals) {
      fitted =
          fitted.map(
              each -> isLiteral(each) ? Basic.valueOf(Ascii.toUpperCase(each.category())) : each);
    }
    if (cell.hasManyObjects) {
      escape(fitted);
      fitted = fitted.map(each -> isAuthors(each) ? Basic.UNKNOWN : each);
    }
    return fitted;
  }

  private static boolean isLiteral(Alternative each) {
    return each instanceof Literal || each instanceof Prefixed;
  }

  private static boolean isAuthors(Alternative each) {
    return each instanceof ObjectShape || each instanceof Bound;
  }

  Cell member(ObjectShape shape, String name) {
    Cell cell = shape.members.get(name);
    if (cell == null) {
      cell = new Cell();
      cell.escapes = !shape.isScript() && !shape.changes.type.isEmpty();
      shape.members.put(name, cell);
    }
    return cell;
  }

  /** All that is in any member of an object. */
  InferredType anyMember(ObjectShape shape) {
    if (shape.anyMember == null) {
      Cell any = new Cell();
      shape.anyMember = any;
      List.copyOf(shape.members.values()).forEach(cell -> write(any, cell.type));
    }
    return read(shape.anyMember);
  }

  void escape(Cell cell) {
    if (!cell.escapes) {
      cell.escapes = true;
      escape(cell.type);
    }
  }

  void escape(InferredType value) {
    for (int i = 0; i < value.size(); i++) {
      Alternative each = value.get(i);
      if (isAuthors(each)) {
        escaping.add(each);
      }
    }
    if (isEscaping) {
      return;
    }
    isEscaping = true;
    while (!escaping.isEmpty()) {
      Alternative each = escaping.pop();
      if (each instanceof Bound bound) {
        callFromOutside(bound.function());
      } else if (each instanceof ObjectShape shape && shape.changes.type.isEmpty()) {
        escape(shape);
      }
    }
    isEscaping = false;
  }

  /** Any pack can reach a script's members anyway, so handing it out changes none of them. */
  private void escape(ObjectShape shape) {
    pass(shape.changes, InferredType.UNKNOWN);
    if (!shape.isScript()) {
      List.copyOf(shape.members.values()).forEach(this::escape);
      escape(shape.items);
      escape(shape.prototype);
    }
    if (shape.function != null) {
      callFromOutside(shape.function);
      pass(shape.function.self, InferredType.UNKNOWN);
      escaping.add(shape.function.instances());
    }
  }

  /** It is called with arguments of which nothing is known, by code that keeps what it returns. */
  void callFromOutside(ScriptFunction function) {
    start(function);
    function.parameters.forEach(parameter -> pass(parameter, InferredType.UNKNOWN));
    escape(function.result);
  }

  private void start(ScriptFunction function) {
    if (!function.isCalled && function.work == 0) {
      queue(function);
    }
    function.isCalled = true;
  }

  /** Hands a function its arguments, and the situations that may hold as it starts. */
  void call(ScriptFunction function, IntFunction<InferredType> arguments, int situations) {
    start(function);
    for (int i = 0; i < function.parameters.size(); i++) {
      pass(function.parameters.get(i), arguments.apply(i));
    }
    if ((situations & ~function.situations) != 0) {
      function.situations |= situations;
      queue(function);
    }
  }
}
