package dev.oxp.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.cli.check.CheckTarget;
import dev.oxp.cli.options.Exit;
import dev.oxp.cli.options.GameOptions;
import dev.oxp.cli.report.Problem;
import dev.oxp.dap.GameLaunch;
import dev.oxp.dap.LaunchRequest;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.console.GameConsole;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.install.Machine;
import dev.oxp.gamelink.launch.GameCommand;
import dev.oxp.gamelink.launch.PlayFolder;
import dev.oxp.gamelink.launch.RunningGame;
import dev.oxp.gamelink.launch.StagedPacks;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.saves.WrittenSave;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Checks a pack, builds it and plays it in the real game, for the terminal and the editors. */
public final class GameTrial implements GameLaunch {
  private final PlayOptions options;
  private final GameOptions gameOptions;
  private final StartOptions start;
  private final PlayReport report;
  private final CompletableFuture<Optional<RunningGame>> running = new CompletableFuture<>();
  private Runnable onStart = () -> {};

  GameTrial(PlayOptions options, GameOptions gameOptions, StartOptions start, PlayReport report) {
    this.options = options;
    this.gameOptions = gameOptions;
    this.start = start;
    this.report = report;
  }

  /** For an editor. */
  public static GameLaunch open(LaunchRequest request, PrintWriter out) throws IOException {
    PlayOptions options = PlayOptions.of(request.pack());
    options.seed = request.seed();
    StartOptions start = new StartOptions();
    start.save = request.save().orElse(null);
    start.test = request.test().orElse(null);
    start.spawn = request.spawn().orElse(null);
    return new GameTrial(
        options, DebuggedPack.gameOptions(request), start, new PlayReport(false, out, out));
  }

  void whenStarted(Runnable action) {
    onStart = action;
  }

  @Override
  public int run() throws IOException, InterruptedException {
    try {
      return checkAndPlay();
    } finally {
      running.complete(Optional.empty());
    }
  }

  private int checkAndPlay() throws IOException, InterruptedException {
    start.validate();
    GameCommand command = command();
    CheckTarget given = options.open(gameOptions, report.notices());
    LoadedPacks loaded = load(given);
    Workspace workspace = loaded.played().workspace();
    List<Problem> problems = new ArrayList<>(given.problems(unused -> {}));
    problems.addAll(loaded.problems());
    report.checked(problems, given.workspace().subjects().size());
    if (loaded.isEmpty() || !PlayOptions.missionErrors(loaded.played()).isEmpty()) {
      return report.refuse("Mend the errors first.");
    } else if (!start.ignoresErrors && problems.stream().anyMatch(Problem::isError)) {
      return report.refuse("Mend the errors first, or use `oxp play --ignore-errors`.");
    }
    requireDependencies(workspace);
    Optional<String> role = start.role(workspace);
    Optional<byte[]> save =
        start.test == null ? Optional.of(firstSave(workspace)) : saveAt(start.test, loaded);
    if (save.isEmpty()) {
      return report.refuse("The test fails, so there is no end of it to start from.");
    }
    Path parent = PlayFolder.usualParent(command.machine());
    try (GameConsole console = start.listen(report);
        PlayFolder folder = claim(parent, command)) {
      StagedPacks staged = StagedPacks.in(folder, workspace);
      staged.addSetUp(console.port(), role);
      folder.startFrom(save.get());
      ProcessBuilder process = command.prepare(folder, start.launcher, start.arguments);
      report.starting(
          folder.log(),
          Stream.concat(Stream.of(Path.of(given.path())), gameOptions.with().stream()).toList());
      try (RunningGame game =
          new RunningGame(process, folder, given.workspace(), staged, console, report)) {
        return follow(game, folder.log());
      }
    }
  }

  private int follow(RunningGame game, Path log) throws IOException, InterruptedException {
    running.complete(Optional.of(game));
    onStart.run();
    try {
      game.follow(Duration.ofSeconds(start.timeout));
    } catch (IOException failure) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      report.failed(game.faults(), log, String.valueOf(failure.getMessage()));
      return Exit.FAILED;
    }
    return report.ended(game.faults(), log);
  }

  private GameCommand command() throws IOException {
    GameInstall install =
        gameOptions
            .install()
            .orElseThrow(
                () ->
                    new IOException(
                        "There is no Oolite to start. Install it, or say where it is with --game"
                            + " DIR (in an editor, the setting oxp.game). `oxp doctor` says where"
                            + " it was looked for."));
    GameCommand command = new GameCommand(install, Machine.current());
    command.requireStartable(gameOptions.game(report.notices()).version());
    return command;
  }

  private static PlayFolder claim(Path parent, GameCommand command) throws IOException {
    try {
      return PlayFolder.claim(parent, command.install());
    } catch (IOException failure) {
      throw new IOException(
          "The game's files cannot be put in %s: %s. Set OXP_PLAY_DIR to another folder."
              .formatted(parent, IoErrors.of(failure)),
          failure);
    }
  }

  private LoadedPacks load(CheckTarget given) throws IOException {
    return start.save == null
        ? LoadedPacks.of(given, gameOptions.with())
        : LoadedPacks.of(given, gameOptions.with(), start.save);
  }

  private static void requireDependencies(Workspace workspace) throws IOException {
    for (Pack pack : workspace.subjects()) {
      List<String> absent = workspace.absentDependencies(pack);
      if (!absent.isEmpty()) {
        throw new IOException(
            "The game does not load %s without %s. Install what it requires, or name that with --with, or under `with` in oxp.json."
                .formatted(pack.name(), Wording.series(absent, "and")));
      }
    }
  }

  /** The player's save, a scenario's, or the game's own new game. */
  private byte[] firstSave(Workspace workspace) throws IOException, InterruptedException {
    Optional<PackFile> file =
        workspace.scenario().map(Scenario::save).or(() -> Scenario.standard(workspace.game()));
    if (file.isPresent()) {
      return file.get().bytes();
    }
    // An AppImage's files cannot be read.
    List<WrittenSave> saves = new ArrayList<>();
    Session.play(
        new Session.Setting(
            Workspace.empty(workspace.target(), workspace.game(), List.of()), options.seed, 0),
        session ->
            saves.add(WrittenSave.of(session.world(), SavedGame.of(session.world()), "Jameson")));
    return saves.get(0).text().getBytes(UTF_8);
  }

  private Optional<byte[]> saveAt(String name, LoadedPacks loaded)
      throws IOException, InterruptedException {
    TestCase test = DebuggedPack.find(name, loaded.played(), options);
    TestResult result = TestRunner.runAndSave(loaded.played().workspace(), test, options.seed);
    if (result.failure().isPresent()) {
      new TestReport(loaded.played(), List.of(), false, report.notices())
          .print(List.of(result), TestCommand.Format.TEXT);
      return Optional.empty();
    }
    WrittenSave save = result.saves().get(result.saves().size() - 1);
    save.leftOut().forEach(part -> report.note("Not carried over from the test: " + part + "."));
    return Optional.of(save.text().getBytes(UTF_8));
  }

  @Override
  public GameConsole.Answer evaluate(String code) throws InterruptedException {
    Optional<RunningGame> game = running.join();
    return game.isPresent()
        ? game.get().evaluate(code)
        : new GameConsole.Answer("The game is not running.", true);
  }
}
