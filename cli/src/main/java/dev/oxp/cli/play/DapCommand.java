package dev.oxp.cli.play;

import dev.oxp.cli.options.Exit;
import dev.oxp.dap.DebugAdapter;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code oxp dap}. */
@Command(name = "dap", description = "Run the debug adapter, on standard input and output.")
public final class DapCommand implements Callable<Integer> {
  /** Accepted and ignored, since many clients always pass it. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public Integer call() {
    PrintStream protocol = System.out;
    // Whatever a library prints must not land in the middle of a message.
    System.setOut(System.err);
    DebugAdapter.serve(System.in, protocol, DebuggedPack::open, GameTrial::open);
    return Exit.CLEAN;
  }
}
