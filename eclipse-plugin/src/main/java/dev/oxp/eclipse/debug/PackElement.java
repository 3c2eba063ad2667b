package dev.oxp.eclipse.debug;

import org.eclipse.debug.core.model.DebugElement;
import org.jspecify.annotations.Nullable;

/** What the run, its thread, its frames and its variables have in common. */
abstract class PackElement extends DebugElement {
  static final String MODEL = "dev.oxp.eclipse.debug";

  /** The run itself is given none. */
  PackElement(@Nullable PackTarget target) {
    super(target);
  }

  @Override
  public String getModelIdentifier() {
    return MODEL;
  }

  PackTarget target() {
    return (PackTarget) getDebugTarget();
  }

  // The Debug view offers these for the run, the thread and each frame alike.

  public boolean canTerminate() {
    return !isTerminated();
  }

  public boolean isTerminated() {
    return target().adapter().hasEnded();
  }

  public void terminate() {
    target().adapter().stop();
  }

  public boolean isSuspended() {
    return !isTerminated() && target().thread().isStopped();
  }

  public boolean canResume() {
    return isSuspended();
  }

  public void resume() {
    target().thread().move(Move.RESUME);
  }

  public boolean canSuspend() {
    return !isTerminated() && !isSuspended();
  }

  public void suspend() {
    target().thread().pause();
  }

  public boolean isStepping() {
    return target().thread().isInAStep();
  }

  public boolean canStepInto() {
    return isSuspended();
  }

  public void stepInto() {
    target().thread().move(Move.INTO);
  }

  public boolean canStepOver() {
    return isSuspended();
  }

  public void stepOver() {
    target().thread().move(Move.OVER);
  }

  public boolean canStepReturn() {
    return isSuspended();
  }

  public void stepReturn() {
    target().thread().move(Move.OUT);
  }
}
