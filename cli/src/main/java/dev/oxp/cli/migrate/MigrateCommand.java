package dev.oxp.cli.migrate;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.gson.JsonObject;
import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.FormatOption;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.options.PathNames;
import dev.oxp.cli.report.TextReport;
import dev.oxp.cli.report.UnifiedDiff;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.Migrations;
import dev.oxp.migration.Migrator;
import dev.oxp.migration.Outcome;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.plists.OpenStepMigration;
import dev.oxp.migration.writing.FolderWriter;
import dev.oxp.migration.writing.NewFolder;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code oxp migrate}. */
@Command(name = "migrate", description = "Rewrite what is outdated in a pack, and list the rest.")
public final class MigrateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private GameOptions gameOptions;
  @Mixin private FormatOption output;

  @Option(names = "--diff", description = "Only show the changes, as a unified diff.")
  private boolean diff;

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "KIND",
      completionCandidates = KindNames.class,
      description = "Make only these kinds of rewrite: ${COMPLETION-CANDIDATES}.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--openstep", description = "Also write XML and binary plists as OpenStep.")
  private boolean openStep;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "The new folder for an OXZ (default: beside it, with .oxp for .oxz).")
  private @Nullable Path destination;

  @Parameters(paramLabel = "PACK", description = "A pack's folder, or an .oxz.")
  private String path;

  static final class KindNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Migrations.ALL.stream().map(Migration::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Migration> kinds = kinds();
    Workspace workspace = open();
    Pack pack = workspace.subjects().get(0);
    Optional<Path> newFolder = newFolder(pack);
    FolderWriter writer = new FolderWriter(pack.location());
    if (writer.isUnfinished()) {
      finish(writer);
      workspace = workspace.refreshed(Map.of());
      pack = workspace.subjects().get(0);
    }
    Outcome outcome;
    Optional<Path> backup = Optional.empty();
    try {
      outcome = Migrator.migrate(workspace, pack, kinds);
      if (!diff && newFolder.isPresent()) {
        NewFolder.write(outcome.after().pack(), newFolder.get().toAbsolutePath().normalize());
      } else if (!diff) {
        backup = writer.write(outcome.files()).map(pack.location()::relativize);
      }
    } catch (IOException e) {
      throw failure(e, writer);
    }
    String shown =
        newFolder.map(PathNames::shown).orElse(PathNames.shown(path)).replaceFirst("(?<=.)/+$", "");
    print(
        new MigrationReport(outcome, new CheckTarget(path, workspace), shown),
        backup.map(folder -> shown + "/" + PathNames.shown(folder)),
        newFolder.isPresent());
    return diff && !outcome.files().isEmpty() ? Exit.INPUT_HAS_ERRORS : Exit.CLEAN;
  }

  private List<Migration> kinds() {
    List<String> names = Migrations.ALL.stream().map(Migration::name).toList();
    for (String name : only) {
      if (!names.contains(name)) {
        throw new ParameterException(
            spec.commandLine(),
            "There is no kind "
                + Wording.code(name)
                + ". --only takes "
                + Wording.series(names, "or")
                + ".");
      }
    }
    return Migrations.ALL.stream()
        .filter(
            kind ->
                (only.isEmpty() ? !kind.isOnRequest() : only.contains(kind.name()))
                    || (openStep && kind instanceof OpenStepMigration))
        .toList();
  }

  /** The packs inside the one that was named are migrated on their own. */
  private Workspace open() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Workspace workspace = gameOptions.open(PathNames.parse(path), err);
    Pack pack = workspace.subjects().get(0);
    if (pack.failure().isPresent()) {
      throw new IOException(path + ": " + pack.failure().get() + ".");
    }
    if (pack.storage() == Pack.Storage.LONE_FILE || !pack.location().equals(workspace.target())) {
      throw new IOException(path + ": name one whole pack, a folder or an .oxz.");
    }
    workspace.subjects().stream()
        .skip(1)
        .forEach(
            inner ->
                err.println(
                    TextReport.printable(
                        "Left out " + inner.name() + ", which is a pack of its own.")));
    return workspace.refreshed(List.of(pack.location()), Map.of());
  }

  private Optional<Path> newFolder(Pack pack) throws IOException {
    if (pack.storage() != Pack.Storage.ARCHIVE) {
      if (destination != null) {
        throw new ParameterException(
            spec.commandLine(), "--output is for an .oxz. A folder is migrated in place.");
      }
      return Optional.empty();
    }
    Path folder =
        destination != null
            ? destination
            : PathNames.parse(path).resolveSibling(pack.name().replaceFirst("(?i)\\.oxz$", ".oxp"));
    if (!diff && Files.exists(folder, NOFOLLOW_LINKS)) {
      throw new IOException(
          PathNames.shown(folder)
              + ": this is there already. Migrate it, or name a new folder with --output.");
    }
    return Optional.of(folder);
  }

  private void finish(FolderWriter writer) throws IOException {
    if (diff) {
      throw new IOException(
          path + ": a migration of this was stopped. Run it without --diff to finish it.");
    }
    try {
      writer.finish();
    } catch (IOException e) {
      throw new IOException(path + ": " + IoErrors.of(e) + ".", e);
    }
    spec.commandLine().getErr().println("Finished a migration that had been stopped.");
  }

  private IOException failure(IOException cause, FolderWriter writer) {
    return new IOException(path + ": " + writer.explain(cause), cause);
  }

  private void print(MigrationReport report, Optional<String> backup, boolean isNewFolder) {
    PrintWriter out = spec.commandLine().getOut();
    if (output.isJson()) {
      JsonObject document = report.json();
      if (diff) {
        document.addProperty("diff", report.diff());
      } else {
        document.addProperty("output", report.destination());
      }
      backup.ifPresent(folder -> document.addProperty("backup", folder));
      FormatOption.print(document, out);
    } else if (diff) {
      UnifiedDiff.print(report.diff(), out);
      out.flush();
      report.printLeftovers(spec.commandLine().getErr());
      spec.commandLine().getErr().println(report.outcome().summary("Would make"));
    } else {
      report.printRewrites(out);
      report.printLeftovers(out);
      out.println(
          (report.outcome().made().isEmpty() ? "" : System.lineSeparator())
              + report.outcome().summary("Made"));
      backup.ifPresent(folder -> out.println("The old files are in " + folder));
      if (isNewFolder) {
        out.println(
            "Wrote " + report.destination() + ". Keep only it or the OXZ in AddOns, not both.");
      }
    }
  }
}
