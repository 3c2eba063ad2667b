package dev.oxp.simulation.host;

import dev.oxp.simulation.trace.Frame;
import java.util.Optional;

/** The game's call of a script, in a run's call stack. */
final class EventFrame extends Frame {
  private final Optional<ScriptObject> script;

  /** The name is an event's, or a phrase such as "a timer". */
  EventFrame(String name, Optional<ScriptObject> script) {
    super(Kind.EVENT, name);
    this.script = script;
  }

  @Override
  public String title() {
    return name().contains(" ") ? name() : "the event " + name();
  }

  @Override
  public Optional<Object> self() {
    return script.map(Object.class::cast);
  }
}
