package dev.oxp.cli.game;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.report.TextReport;
import dev.oxp.gamelink.install.InstallFinder;
import dev.oxp.gamelink.install.SetupCheck;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code oxp doctor}. Nothing that it finds missing is an error, since all works without it. */
@Command(name = "doctor", description = "Say which game, packs, logs and Java were found.")
public final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private GameOptions gameOptions;
  @Mixin private FormatOption format;

  @Override
  public Integer call() throws IOException {
    List<SetupCheck> checks =
        new ArrayList<>(
            SetupCheck.of(
                gameOptions.install(), gameOptions.isChosen(), InstallFinder.onThisMachine()));
    for (Pack pack : gameOptions.dependencies()) {
      checks.add(SetupCheck.found("With", pack.location().toString()));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (format.isJson()) {
      FormatOption.print(json(checks), out);
      return Exit.CLEAN;
    }
    for (SetupCheck check : checks) {
      out.printf("%-15s%s%n", check.subject(), TextReport.printable(check.detail()));
      check.advice().ifPresent(advice -> out.printf("%-15s-> %s%n", "", advice));
    }
    return Exit.CLEAN;
  }

  private static JsonObject json(List<SetupCheck> checks) {
    JsonArray list = new JsonArray();
    for (SetupCheck check : checks) {
      JsonObject item = new JsonObject();
      item.addProperty("subject", check.subject());
      item.addProperty("found", check.isFound());
      item.addProperty("detail", check.detail());
      check.advice().ifPresent(advice -> item.addProperty("advice", advice));
      list.add(item);
    }
    JsonObject report = FormatOption.document();
    report.add("checks", list);
    return report;
  }
}
