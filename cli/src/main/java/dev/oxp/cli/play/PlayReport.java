package dev.oxp.cli.play;

import com.google.gson.JsonObject;
import dev.oxp.cli.game.LogReport;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.JsonReport;
import dev.oxp.cli.report.Problem;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.blame.Diagnosis;
import dev.oxp.gamelink.launch.RunningGame;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** Prints what happens in the real game. As JSON, it prints one document at the end. */
final class PlayReport implements RunningGame.Listener {
  private final boolean isJson;
  private final PrintWriter out;
  private final PrintWriter err;
  private List<Problem> checked = List.of();
  private LogReport faults = new LogReport("", List.of());

  PlayReport(boolean isJson, PrintWriter out, PrintWriter err) {
    this.isJson = isJson;
    this.out = out;
    this.err = err;
  }

  PrintWriter notices() {
    return err;
  }

  void checked(List<Problem> problems, int packs) {
    checked = problems;
    if (!isJson) {
      new TextReport(out).print(problems, Wording.count(packs, "pack"));
      out.flush();
    }
  }

  /** Says why the game is not started, and gives the exit code. */
  int refuse(String reason) {
    if (isJson) {
      JsonReport.print(checked, out);
    }
    note("The game was not started. " + reason);
    return Exit.INPUT_HAS_ERRORS;
  }

  /** Files are named from the paths as the user gave them. */
  void starting(Path log, List<Path> given) {
    faults = new LogReport(PathNames.shown(log), given);
    note("Starting Oolite. Its log is " + log);
  }

  @Override
  public synchronized void fault(Diagnosis diagnosis) {
    if (!isJson) {
      faults.print(diagnosis, out);
      out.flush();
    }
  }

  @Override
  public void note(String text) {
    write(err, text);
  }

  /** What a script logged, or an answer to what was typed. */
  void printed(String text) {
    write(isJson ? err : out, text);
  }

  private synchronized void write(PrintWriter to, String text) {
    text.lines().map(TextReport::printable).forEach(to::println);
    to.flush();
  }

  void failed(List<Diagnosis> all, Path log, String why) {
    if (isJson) {
      ended(all, log);
    }
    note("oxp: " + why);
  }

  /** Sums up, and gives the exit code. */
  synchronized int ended(List<Diagnosis> all, Path log) {
    if (isJson) {
      JsonObject document = JsonReport.of(checked);
      all.forEach(each -> document.getAsJsonArray("diagnostics").add(faults.json(each)));
      document.addProperty("log", log.toString());
      FormatOption.print(document, out);
    } else {
      out.println("Oolite has ended. Its log has " + faults.counts(all) + ".");
    }
    out.flush();
    return all.stream().anyMatch(each -> each.fault().severity() == Severity.ERROR)
        ? Exit.INPUT_HAS_ERRORS
        : Exit.CLEAN;
  }
}
