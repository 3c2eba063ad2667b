package dev.oxp.dap;

import dev.oxp.simulation.debugging.DebugOutput;
import dev.oxp.simulation.debugging.EditorWording;
import dev.oxp.simulation.debugging.Stop;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;

/** What the adapter tells its client unasked. */
final class ClientEvents implements DebugOutput {
  /** A run has one thread. */
  static final int THREAD = 1;

  private static final int COULD_NOT_RUN = 2;

  private final IDebugProtocolClient client;

  ClientEvents(IDebugProtocolClient client) {
    this.client = client;
  }

  void initialized() {
    client.initialized();
  }

  void changed(BreakpointEventArguments breakpoint) {
    client.breakpoint(breakpoint);
  }

  @Override
  public void fromRun(String text) {
    write(OutputEventArgumentsCategory.STDOUT, text);
  }

  @Override
  public void note(String text) {
    write(OutputEventArgumentsCategory.CONSOLE, EditorWording.of(text));
  }

  /** A debug console obeys escape codes, as a terminal does, and a pack's text must stay text. */
  private void write(String category, String text) {
    OutputEventArguments output = new OutputEventArguments();
    output.setCategory(category);
    output.setOutput(plain(text) + "\n");
    client.output(output);
  }

  static String plain(String text) {
    return text.stripTrailing().replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", "?");
  }

  void stopped(Stop stop) {
    StoppedEventArguments event = new StoppedEventArguments();
    event.setThreadId(THREAD);
    event.setAllThreadsStopped(true);
    event.setReason(
        switch (stop.reason()) {
          case START -> StoppedEventArgumentsReason.ENTRY;
          case STEP -> StoppedEventArgumentsReason.STEP;
          case PAUSE -> StoppedEventArgumentsReason.PAUSE;
          case BREAKPOINT -> StoppedEventArgumentsReason.BREAKPOINT;
          case NAME -> StoppedEventArgumentsReason.FUNCTION_BREAKPOINT;
          case VARIABLE -> StoppedEventArgumentsReason.DATA_BREAKPOINT;
          case EXCEPTION -> StoppedEventArgumentsReason.EXCEPTION;
        });
    if (!stop.text().isEmpty()) {
      event.setDescription(stop.text());
      event.setText(stop.text());
    }
    event.setHitBreakpointIds(stop.breakpoints().toArray(Integer[]::new));
    client.stopped(event);
  }

  /** The exit code is the command line's. */
  void ended(String report, int exitCode) {
    write(
        exitCode == 0 ? OutputEventArgumentsCategory.STDOUT : OutputEventArgumentsCategory.STDERR,
        EditorWording.of(report));
    ExitedEventArguments exited = new ExitedEventArguments();
    exited.setExitCode(exitCode);
    client.exited(exited);
    terminated();
  }

  void failed(Throwable failure) {
    ended(FailureText.of(failure), COULD_NOT_RUN);
  }

  void terminated() {
    client.terminated(new TerminatedEventArguments());
  }
}
