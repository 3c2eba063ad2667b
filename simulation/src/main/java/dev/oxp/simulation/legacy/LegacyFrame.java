package dev.oxp.simulation.legacy;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.trace.Frame;
import java.util.Map;
import java.util.Optional;

/** A legacy script in a run's call stack. */
final class LegacyFrame extends Frame {
  private final Ship actor;
  private final Map<String, String> locals;

  LegacyFrame(String script, Ship actor, Map<String, String> locals) {
    super(Kind.LEGACY, script);
    this.actor = actor;
    this.locals = locals;
  }

  @Override
  public Optional<Object> self() {
    return Optional.of(actor);
  }

  @Override
  public Map<String, ?> locals() {
    return locals;
  }

  @Override
  public boolean assign(String local, String value) {
    locals.put(local, value);
    return true;
  }
}
