package dev.oxp.dap;

import com.google.common.base.Throwables;
import dev.oxp.simulation.debugging.DebuggerException;
import dev.oxp.simulation.debugging.EditorWording;
import java.io.IOException;

/** Puts a failure in words for the user. */
final class FailureText {
  private FailureText() {}

  static String of(Throwable failure) {
    for (Throwable cause : Throwables.getCausalChain(failure)) {
      if (cause instanceof DebuggerException || cause instanceof IOException) {
        return EditorWording.of(String.valueOf(cause.getMessage()));
      } else if (cause instanceof UnsupportedOperationException) {
        return "OXP Workbench's debugger cannot do that.";
      }
    }
    return "The debugger failed ("
        + Throwables.getRootCause(failure)
        + "). This is a bug in OXP Workbench.";
  }
}
