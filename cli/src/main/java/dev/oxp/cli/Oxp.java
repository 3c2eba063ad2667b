package dev.oxp.cli;

import dev.oxp.cli.diff.DiffCommand;
import dev.oxp.cli.folder.ConflictsCommand;
import dev.oxp.cli.folder.PacksCommand;
import dev.oxp.cli.folder.ShowCommand;
import dev.oxp.cli.galaxy.GalaxyCommand;
import dev.oxp.cli.game.DoctorCommand;
import dev.oxp.cli.game.LogCommand;
import dev.oxp.cli.migrate.MigrateCommand;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.Subcommands;
import dev.oxp.cli.options.ToolVersion;
import dev.oxp.cli.play.DapCommand;
import dev.oxp.cli.play.PlayCommand;
import dev.oxp.cli.play.RunCommand;
import dev.oxp.cli.play.TestCommand;
import dev.oxp.cli.report.Terminal;
import dev.oxp.workspace.game.Facts;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code oxp} command. */
@Command(
    name = "oxp",
    description = "Finds the mistakes in Oolite expansion packs.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Oxp.VersionProvider.class,
    footer =
        "%nExit codes: 0 no error, 1 the input has errors, 2 the command could not do its job.")
public final class Oxp {
  private static final List<Class<?>> COMMANDS =
      List.of(
          NewCommand.class,
          CheckCommand.class,
          PacksCommand.class,
          ConflictsCommand.class,
          ShowCommand.class,
          RunCommand.class,
          TestCommand.class,
          PlayCommand.class,
          AiCommand.class,
          PreviewCommand.class,
          FormatCommand.class,
          MigrateCommand.class,
          BuildCommand.class,
          DiffCommand.class,
          ExplainCommand.class,
          ConvertCommand.class,
          GalaxyCommand.class,
          TypingsCommand.class,
          LogCommand.class,
          DoctorCommand.class,
          LspCommand.class,
          DapCommand.class);

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace on failure.")
  private boolean debug;

  private Oxp() {}

  public static void main(String[] arguments) {
    ClassArchive.renewIfRefused();

    FileOutputStream results = new FileOutputStream(FileDescriptor.out);
    Terminal.Writers writers = Terminal.writers(results, new FileOutputStream(FileDescriptor.err));
    PrintWriter out = writers.out();
    PrintWriter err = writers.err();
    int exit;
    try {
      exit = run(Arguments.of(arguments).toArray(new String[0]), out, err);
    } catch (IOException spoilt) {
      exit = new FailureHandlers(err, () -> false).report(spoilt);
      err.flush();
    }
    if (out.checkError() && isFile(results)) {
      err.println("oxp: the output could not all be written. Is the disk full?");
      err.flush();
      exit = Exit.FAILED;
    }
    System.exit(exit);
  }

  /** Whether output goes to a file. A write to a pipe may fail harmlessly, as with {@code head}. */
  private static boolean isFile(FileOutputStream stream) {
    try {
      return stream.getChannel().position() >= 0;
    } catch (IOException pipe) {
      return false;
    }
  }

  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    // No option takes a date, and picocli would load all of their classes to be ready for one.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
    Oxp oxp = new Oxp();
    FailureHandlers failures = new FailureHandlers(err, () -> oxp.debug);
    CommandLine commandLine =
        withCommands(new CommandLine(oxp), arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(failures)
            .setExecutionExceptionHandler(failures);
    try {
      return commandLine.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
      return failures.report(failure);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine withCommands(CommandLine oxp, String... arguments) {
    // A loop, since a method reference would keep picocli's class out of the ClassArchive.
    for (Class<?> command :
        Subcommands.needed(COMMANDS, arguments.length > 0 ? arguments[0] : "")) {
      oxp.addSubcommand(command);
    }
    return oxp;
  }

  static CommandLine withEveryCommand() {
    CommandLine oxp = withCommands(new CommandLine(new Oxp()));
    // This makes the galaxy's own commands appear.
    oxp.parseArgs("galaxy", "--help");
    return oxp;
  }

  /** Prints the script that completes {@code oxp} in bash and zsh, for a release. */
  static final class Completions {
    private Completions() {}

    public static void main(String[] unused) {
      System.out.print(AutoComplete.bash("oxp", withEveryCommand()).replace("\r\n", "\n"));
    }
  }

  static final class VersionProvider implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = ToolVersion.get();
      return new String[] {
        "OXP Workbench " + version + ", for Oolite " + Facts.OLDEST + " to " + Facts.NEWEST
      };
    }
  }
}
