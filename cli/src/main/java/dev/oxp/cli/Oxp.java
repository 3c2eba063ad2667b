package dev.oxp.cli;

import dev.oxp.cli.galaxy.GalaxyCommand;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.Subcommands;
import dev.oxp.cli.play.RunCommand;
import dev.oxp.cli.play.TestCommand;
import dev.oxp.cli.report.Terminal;
import dev.oxp.workspace.game.Facts;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code oxp} command. */
@Command(
    name = "oxp",
    description = "Finds the mistakes in Oolite expansion packs.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Oxp.Release.class,
    footer =
        "%nExit codes: 0 no error, 1 the input has errors, 2 the command could not do its job.")
public final class Oxp {
  private static final List<Class<?>> COMMANDS =
      List.of(
          NewCommand.class,
          CheckCommand.class,
          RunCommand.class,
          TestCommand.class,
          AiCommand.class,
          PreviewCommand.class,
          FormatCommand.class,
          BuildCommand.class,
          ExplainCommand.class,
          ConvertCommand.class,
          GalaxyCommand.class,
          TypingsCommand.class,
          LspCommand.class);

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace on failure.")
  private boolean debug;

  private Oxp() {}

  public static void main(String[] arguments) {
    ClassArchive.renewIfRefused();
    Charset charset = Terminal.charset();
    System.exit(
        run(arguments, writer(FileDescriptor.out, charset), writer(FileDescriptor.err, charset)));
  }

  static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    // No option takes a date, and picocli would load all of their classes to be ready for one.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
    Oxp oxp = new Oxp();
    CommandLine commandLine =
        withCommands(new CommandLine(oxp), arguments)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((misuse, unused) -> reportMisuse(misuse, err))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> oxp.reportFailure(failure, err));
    try {
      return commandLine.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
      return oxp.reportFailure(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandLine withCommands(CommandLine oxp, String... arguments) {
    Subcommands.needed(COMMANDS, arguments.length > 0 ? arguments[0] : "")
        .forEach(oxp::addSubcommand);
    return oxp;
  }

  /** Prints the script that completes {@code oxp} in bash and zsh, for a release. */
  static final class Completions {
    private Completions() {}

    public static void main(String[] unused) {
      CommandLine oxp = withCommands(new CommandLine(new Oxp()));
      // This makes the galaxy's own commands appear.
      oxp.parseArgs("galaxy", "--help");
      System.out.print(AutoComplete.bash("oxp", oxp).replace("\r\n", "\n"));
    }
  }

  private static PrintWriter writer(FileDescriptor descriptor, Charset charset) {
    return new PrintWriter(new FileOutputStream(descriptor), false, charset);
  }

  private static int reportMisuse(ParameterException misuse, PrintWriter err) {
    CommandLine command = misuse.getCommandLine();
    err.println("oxp: " + misuse.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(misuse, err)) {
      command.usage(err);
    }
    return Exit.FAILED;
  }

  private int reportFailure(Throwable failure, PrintWriter err) {
    if (failure instanceof IOException) {
      err.println("oxp: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      err.println("oxp: out of memory. Check fewer packs at once, or set OXP_JAVA_OPTS=-Xmx2g.");
    } else {
      err.println("oxp: this is a bug in OXP Workbench: " + failure + ". --debug shows where.");
    }
    if (debug) {
      failure.printStackTrace(err);
    }
    return Exit.FAILED;
  }

  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version =
          Objects.toString(Oxp.class.getPackage().getImplementationVersion(), "(unpackaged)");
      return new String[] {
        "OXP Workbench " + version + ", for Oolite " + Facts.OLDEST + " to " + Facts.NEWEST
      };
    }
  }
}
