package dev.oxp.simulation.debugging;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Aside;
import dev.oxp.simulation.host.FaultAttribution;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.RunawayError;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.trace.Frame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.RhinoException;
import org.mozilla.javascript.Scriptable;

/**
 * Reads and changes a run at the moment where it waits, on the run's own thread. It notes whether
 * its reading may have left a trace, since even a property of the game's may roll dice or start an
 * AI when it is first read.
 */
final class Inspector {
  private static final int MOST_PARTS = 1000;

  /** How far the run may differ from one that nobody looked at. */
  enum Disturbance {
    NONE,
    /** Only in how it would go on. */
    UNSEEN,
    /** In values that another look might show. */
    VISIBLE
  }

  private record Shown(Frame frame, boolean isSuspended) {}

  private final Session session;
  private final Moment moment;
  private final List<Shown> frames = new ArrayList<>();
  private final Map<Frame, FrameScopes> scopes = new HashMap<>();
  private final List<@Nullable Object> results = new ArrayList<>();
  private Aside aside;
  private int changes;
  private volatile Disturbance disturbance = Disturbance.NONE;

  Inspector(Session session, Moment moment) {
    this.session = session;
    this.moment = moment;
    aside = new Aside(moment.position());
    List<Frame> running =
        moment
            .frame()
            .stack()
            .filter(it -> it.hasPlace() || it.kind() == Frame.Kind.EVENT)
            .toList();
    Map<Ship, Frame> outermost = new LinkedHashMap<>();
    running.forEach(frame -> shipFlownBy(frame).ifPresent(ship -> outermost.put(ship, frame)));
    for (Frame frame : running) {
      frames.add(new Shown(frame, false));
      outermost.keySet().stream()
          .filter(ship -> frame.equals(outermost.get(ship)))
          .flatMap(ship -> session.world().flight().suspendedAis(ship).stream())
          .forEach(waiting -> frames.add(new Shown(waiting, true)));
    }
  }

  /** The ship whose AI a frame belongs to, whether that is a plist or a script. */
  private Optional<Ship> shipFlownBy(Frame frame) {
    return switch (frame.kind()) {
      case AI_STATE, AI_HANDLER -> frame.self().map(Ship.class::cast);
      case SCRIPT, EVENT ->
          frame
              .self()
              .flatMap(
                  self ->
                      session
                          .world()
                          .space
                          .all(Ship.class)
                          .filter(ship -> ship.aiScript.filter(self::equals).isPresent())
                          .findFirst());
      case LEGACY -> Optional.empty();
    };
  }

  Disturbance disturbance() {
    return disturbance;
  }

  /** A script or an AI has run for what is being looked at. */
  void codeRan() {
    disturb(Disturbance.VISIBLE);
  }

  private void disturb(Disturbance how) {
    if (how.compareTo(disturbance) > 0) {
      disturbance = how;
    }
  }

  List<StackEntry> stack() {
    List<StackEntry> stack = new ArrayList<>();
    for (Shown shown : frames) {
      Frame frame = shown.frame;
      stack.add(
          new StackEntry(
              frame.title(),
              frame.hasPlace() ? Optional.of(frame.place()) : Optional.empty(),
              Math.max(1, frame.column()),
              shown.isSuspended));
    }
    boolean isInTest =
        frames.stream().anyMatch(it -> it.frame.hasPlace() && it.frame.place().file().isTest());
    if (!isInTest) {
      String step = Iterables.getLast(session.journal().steps(), "start a new game");
      stack.add(new StackEntry("the run's step: " + step, Optional.empty(), 1, false));
    }
    return stack;
  }

  List<ShownVariable> scopes(int frame) {
    return look(
        false,
        () ->
            scopesOf(frame).all().keySet().stream()
                .map(
                    name ->
                        new ShownVariable(
                            name,
                            "",
                            "",
                            Optional.of(
                                new ValuePath(frame, ValuePath.Root.SCOPE, name, List.of()))))
                .toList());
  }

  List<ShownVariable> partsOf(ValuePath path) {
    return look(
        !path.isMissionVariables(),
        () -> {
          ShownMembers members = membersAt(path);
          List<String> names = members.names();
          List<ShownVariable> parts = new ArrayList<>();
          names.stream().limit(MOST_PARTS).forEach(name -> parts.add(part(members, path, name)));
          if (names.size() > MOST_PARTS) {
            parts.add(
                new ShownVariable(
                    "...", names.size() - MOST_PARTS + " more", "", Optional.empty()));
          }
          return parts;
        });
  }

  private ShownVariable part(ShownMembers members, ValuePath path, String name) {
    try {
      int gaps = aside.notModelled();
      Object value = members.get(name);
      return aside.notModelled() > gaps
          ? new ShownVariable(name, "<not modelled>", "", Optional.empty())
          : shown(name, value, path.and(name));
    } catch (RhinoException thrown) {
      return new ShownVariable(
          name, "<" + FaultAttribution.messageOf(thrown) + ">", "", Optional.empty());
    }
  }

  ShownVariable watch(int frame, String expression) {
    ValuePath path = new ValuePath(frame, ValuePath.Root.EXPRESSION, expression, List.of());
    return look(true, () -> shown(expression, evaluate(frame, expression), path));
  }

  boolean holds(String condition) {
    return look(false, () -> Context.toBoolean(evaluate(0, condition)));
  }

  /** As a log point writes it: a string has no quotes. */
  String textOf(String expression) {
    return look(
        false,
        () -> {
          Object value = evaluate(0, expression);
          return value instanceof CharSequence ? value.toString() : ValueText.of(value);
        });
  }

  ShownVariable execute(int frame, String code) {
    return change(
        () -> {
          results.add(evaluate(frame, code));
          String number = String.valueOf(results.size() - 1);
          return shown(
              code,
              Iterables.getLast(results),
              new ValuePath(frame, ValuePath.Root.RESULT, number, List.of()));
        });
  }

  ShownVariable assign(ValuePath path, String name, String expression) {
    return change(
        () -> {
          if (path.root() == ValuePath.Root.EXPRESSION && Expressions.mayWrite(path.start())) {
            throw new DebuggerException(
                "This came from a watch that makes a call. Change it in the console.");
          }
          ShownMembers members = membersAt(path);
          members.set(name, evaluate(path.frame(), expression));
          return part(members, path, name);
        });
  }

  /** One that fails may have got halfway, so it leaves the run disturbed. */
  private ShownVariable change(Supplier<ShownVariable> work) {
    disturb(Disturbance.VISIBLE);
    // The looks before it are not repeated in a later playing, so they must not decide its dice.
    aside = new Aside(moment.position() * 31 + ++changes);
    ShownVariable result = look(false, work);
    disturbance = Disturbance.NONE;
    return result;
  }

  /**
   * Does the work outside the run's budgets and dice.
   *
   * @param isWary whether any use of the game's API counts as a disturbance. A condition is not, as
   *     it may be asked thousands of times.
   */
  private <T> T look(boolean isWary, Supplier<T> work) {
    Journal journal = session.journal();
    int calls = aside.calls();
    long entries = journal.entries();
    int rolls = aside.rolls();
    int gaps = aside.notModelled();
    try {
      return session.sandbox().aside(aside, work);
    } catch (RhinoException thrown) {
      throw new DebuggerException(FaultAttribution.messageOf(thrown));
    } catch (RunawayError | StackOverflowError | OutOfMemoryError runaway) {
      disturb(Disturbance.VISIBLE);
      throw new DebuggerException("That does not come to an end, and has been given up.");
    } finally {
      if (journal.entries() > entries
          || aside.notModelled() > gaps
          || (aside.calls() > calls && (isWary || aside.rolls() > rolls))) {
        disturb(Disturbance.UNSEEN);
      }
    }
  }

  private @Nullable Object evaluate(int frame, String code) {
    if (Expressions.mayWrite(code)) {
      disturb(Disturbance.VISIBLE);
    }
    FrameScopes seen = scopesOf(frame);
    Context cx = Context.getCurrentContext();
    return cx.compileString(code, "console", 1, null).exec(cx, seen.forExpressions(), seen.self());
  }

  private FrameScopes scopesOf(int index) {
    Frame frame = index < frames.size() ? frames.get(index).frame : moment.frame();
    return scopes.computeIfAbsent(frame, unused -> new FrameScopes(session.world(), frame));
  }

  private ShownMembers membersAt(ValuePath path) {
    ShownMembers members =
        switch (path.root()) {
          case SCOPE -> requireNonNull(scopesOf(path.frame()).all().get(path.start())).get();
          case EXPRESSION -> membersOf(evaluate(path.frame(), path.start()));
          case RESULT -> membersOf(results.get(Integer.parseInt(path.start())));
        };
    for (String name : path.names()) {
      members = membersOf(members.get(name));
    }
    return members;
  }

  private static ShownMembers membersOf(@Nullable Object value) {
    if (value instanceof Scriptable object && !Js.isNothing(value)) {
      return new ShownMembers.OfObject(object);
    }
    throw new DebuggerException("This is no longer an object.");
  }

  private static ShownVariable shown(String name, @Nullable Object value, ValuePath path) {
    return new ShownVariable(
        name,
        ValueText.of(value),
        ValueText.typeOf(value),
        Optional.of(path).filter(any -> ValueText.hasParts(value)));
  }
}
