package dev.oxp.simulation.trace;

import dev.oxp.dsl.text.Source;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.packs.PackFile;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The call stack of a run, through scripts, AIs and legacy scripts, for an {@link
 * ExecutionListener}. Whoever runs code asks {@link #isFollowed} first, so that a run without a
 * listener makes no frames.
 */
public final class Execution {
  private @Nullable ExecutionListener listener;
  private @Nullable Frame top;
  private @Nullable Throwable lastThrown;

  /** Before the run starts. */
  public void listen(ExecutionListener only) {
    if (listener != null) {
      throw new IllegalStateException("a run has one listener");
    }
    listener = only;
  }

  public boolean isFollowed() {
    return listener != null;
  }

  public @Nullable Frame top() {
    return top;
  }

  public void enter(Frame frame) {
    frame.calledBy(top);
    top = frame;
    if (listener != null) {
      listener.entered(frame);
    }
  }

  /** Makes a frame that was the {@link #top} earlier the top again. */
  public void returnTo(@Nullable Frame frame) {
    top = frame;
  }

  /** Leaves the top frame, if there is one. */
  public void leave() {
    top = top == null ? null : top.caller();
  }

  /** The top frame is about to run a line. */
  public void reach(ScriptLine line) {
    reach(line, 0);
  }

  /** The top frame is about to run what starts at an offset of a file. */
  public void reach(PackFile file, int offset) {
    if (listener != null) {
      Source source = file.source();
      reach(new ScriptLine(file, source.line(offset)), offset - source.lineStart(offset) + 1);
    }
  }

  private void reach(ScriptLine line, int column) {
    if (listener != null && top != null) {
      top.moveTo(line, column);
      listener.reached(top);
    }
  }

  public void debuggerStatement() {
    if (listener != null && top != null) {
      listener.debuggerStatement(top);
    }
  }

  /** An exception is told once, however many functions it passes through. */
  public void thrown(Throwable thrown) {
    if (listener != null && top != null && !thrown.equals(lastThrown)) {
      lastThrown = thrown;
      listener.thrown(top, thrown);
    }
  }

  public void escaped(Throwable thrown) {
    if (listener != null) {
      listener.escaped(thrown);
    }
  }

  /** A mission variable has been assigned, perhaps the value that it had. */
  public void assigned(String variable, @Nullable String before, @Nullable String after) {
    if (listener != null && top != null && !Objects.equals(before, after)) {
      listener.variableChanged(
          top, variable, Optional.ofNullable(before), Optional.ofNullable(after));
    }
  }
}
