package dev.oxp.cli;

import dev.oxp.cli.options.Exit;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Says why a command could not do its job. As lambdas, these handlers would keep picocli out of the
 * {@link ClassArchive}.
 */
final class FailureHandlers implements IParameterExceptionHandler, IExecutionExceptionHandler {
  private final PrintWriter err;
  private final BooleanSupplier debug;

  FailureHandlers(PrintWriter err, BooleanSupplier debug) {
    this.err = err;
    this.debug = debug;
  }

  @Override
  public int handleParseException(ParameterException misuse, String[] arguments) {
    err.println("oxp: " + misuse.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(misuse, err)) {
      misuse.getCommandLine().usage(err);
    }
    return Exit.FAILED;
  }

  @Override
  public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) {
    return report(failure);
  }

  int report(Throwable failure) {
    if (failure instanceof IOException) {
      err.println("oxp: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println("oxp: out of memory. Check fewer packs at once, or set OXP_JAVA_OPTS=-Xmx2g.");
    } else {
      err.println("oxp: this is a bug in OXP Workbench: " + failure + ". --debug shows where.");
    }
    if (debug.getAsBoolean()) {
      failure.printStackTrace(err);
    }
    return Exit.FAILED;
  }
}
