package dev.oxp.cli.play;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.report.Terminal;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code oxp play}. */
@Command(
    name = "play",
    description = "Start the real game with a pack, and report its faults as they happen.")
public final class PlayCommand implements Callable<Integer> {
  private static final Duration LAST_WORDS = Duration.ofSeconds(8);

  @Spec private CommandSpec spec;
  @Mixin private PlayOptions options;
  @Mixin private GameOptions gameOptions;
  @Mixin private StartOptions start;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    PlayReport report = new PlayReport(format.isJson(), out, err);
    GameTrial trial = new GameTrial(options, gameOptions, start, report);
    Thread reader = new Thread(() -> evaluateInput(trial, report), "terminal");
    reader.setDaemon(true);
    CountDownLatch reported = new CountDownLatch(1);
    // Ctrl+C ends the game, and its last faults are still to be printed.
    Thread atExit =
        new Thread(
            () -> {
              var unused = Uninterruptibles.awaitUninterruptibly(reported, LAST_WORDS);
            });
    trial.whenStarted(
        () -> {
          reader.start();
          Runtime.getRuntime().addShutdownHook(atExit);
        });
    try {
      return trial.run();
    } finally {
      reported.countDown();
    }
  }

  /** The end of the input does not end the game, which may have been started without any. */
  private static void evaluateInput(GameTrial trial, PlayReport report) {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, Terminal.charset()));
    try {
      String code = "";
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        code += line + "\n";
        if (line.isBlank() || !isUnfinished(code)) {
          if (!code.isBlank()) {
            report.printed(trial.evaluate(code).text());
          }
          code = "";
        }
      }
    } catch (IOException | InterruptedException closed) {
      // There is no more to read.
    }
  }

  private static boolean isUnfinished(String code) {
    try (Context context = new ContextFactory().enterContext()) {
      return !context.stringIsCompilableUnit(code);
    }
  }
}
