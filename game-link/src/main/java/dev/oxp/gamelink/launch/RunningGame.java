package dev.oxp.gamelink.launch;

import com.google.common.base.Stopwatch;
import dev.oxp.dsl.text.Wording;
import dev.oxp.gamelink.blame.Diagnosis;
import dev.oxp.gamelink.blame.FaultLocator;
import dev.oxp.gamelink.console.GameConsole;
import dev.oxp.gamelink.console.LiveScript;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.LogReader;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;

/** Follows a game that was started with some packs: its log, and the author's edits. */
public final class RunningGame implements AutoCloseable {
  public static final String NO_CONSOLE =
      "This game has no debug console. To evaluate JavaScript and replace functions, use a test"
          + " release of Oolite with its Basic-debug.oxp in AddOns.";

  private static final Duration POLL = Duration.ofMillis(250);
  private static final int POLLS_BETWEEN_LOOKS = 2;

  /** Hears of what happens, on the thread that follows the game. */
  public interface Listener {
    void fault(Diagnosis diagnosis);

    void note(String sentence);
  }

  private final PlayFolder folder;
  private final StagedPacks staged;
  private final GameConsole console;
  private final Listener listener;
  private final GameProcess process;
  private final GrowingFile logFile;
  private final List<LogFault> unplaced = new ArrayList<>();
  private final LogReader log = new LogReader(unplaced::add);
  private final CountDownLatch started = new CountDownLatch(1);
  private Workspace workspace;
  private Workspace lastSeen;
  private String lastLine = "";
  private boolean hasLoaded;

  /** Starts the game. The workspace is as it was opened, and its edits are sent to the game. */
  public RunningGame(
      ProcessBuilder command,
      PlayFolder folder,
      Workspace workspace,
      StagedPacks staged,
      GameConsole console,
      Listener listener)
      throws IOException {
    this.folder = folder;
    this.workspace = workspace;
    this.staged = staged;
    this.console = console;
    this.listener = listener;
    lastSeen = workspace;
    logFile = new GrowingFile(folder.log());
    process = new GameProcess(command, folder);
  }

  /**
   * Returns when the game has ended. Throws, with a message for the user, if it did not end well.
   *
   * @param patience how long its log may stay silent while it loads
   */
  public void follow(Duration patience) throws IOException, InterruptedException {
    Stopwatch silence = Stopwatch.createStarted();
    try {
      for (int poll = 0; !process.hasEndedWithin(POLL); poll++) {
        if (logFile.read(this::accept)) {
          silence.reset().start();
        } else {
          log.flush();
        }
        placeFaults();
        if (!hasLoaded && silence.elapsed().compareTo(patience) > 0) {
          throw failure(
              "Oolite had not started after "
                  + Wording.count(patience.toSeconds(), "second")
                  + " of silence, so it was stopped. If it is only slow, raise --timeout.");
        } else if (hasLoaded && started.getCount() > 0) {
          announce();
        } else if (hasLoaded && poll % POLLS_BETWEEN_LOOKS == 0) {
          takeEdits(lastSeen.refreshed(Map.of()));
        }
      }
      logFile.finish(this::accept);
      log.flush();
      placeFaults();
    } finally {
      started.countDown();
    }
    if (!process.wasStopped() && (process.exitCode() != 0 || !hasLoaded)) {
      int code = process.exitCode();
      throw failure(
          (hasLoaded ? "Oolite crashed" : "Oolite ended before it had started")
              + " (exit code "
              + (code < 0 ? "0x%08X".formatted(code) : code)
              + ").");
    }
  }

  private void accept(String line) {
    hasLoaded |= line.contains("[startup.complete]");
    lastLine = line.isBlank() ? lastLine : line;
    log.accept(staged.inAuthorsTerms(line));
  }

  private IOException failure(String what) throws IOException {
    List<String> lines = new ArrayList<>(List.of(what));
    lines.add(lastLine.isEmpty() ? "It wrote no log." : "Its log, " + folder.log() + ", ends:");
    Stream.of(lastLine).filter(line -> !line.isEmpty()).forEach(line -> lines.add("  " + line));
    List<String> output = process.lastOutput();
    if (!output.isEmpty()) {
      lines.add("It last printed:");
      output.forEach(line -> lines.add("  " + line));
    }
    return new IOException(String.join("\n", lines));
  }

  private void announce() {
    listener.note(
        console.isConnected()
            ? "Oolite is running. Type JavaScript to evaluate it there; saving a script replaces"
                + " its changed functions."
            : "Oolite is running. " + NO_CONSOLE);
    started.countDown();
  }

  private void placeFaults() {
    if (!unplaced.isEmpty()) {
      FaultLocator locator = locator();
      unplaced.forEach(fault -> locator.diagnose(fault).forEach(listener::fault));
      unplaced.clear();
    }
  }

  private FaultLocator locator() {
    return new FaultLocator(log.game(), workspace.packs(), workspace.game());
  }

  /** All the faults so far, with their counts. It is for the thread that follows the game. */
  public List<Diagnosis> faults() {
    return locator().diagnose(log.faults());
  }

  /** Waits until two looks agree, since an editor may empty a file before it writes it. */
  private void takeEdits(Workspace now) throws InterruptedException {
    boolean isSettled = now.isSameAs(lastSeen);
    lastSeen = now;
    if (!isSettled || now.isSameAs(workspace)) {
      return;
    }
    for (Pack pack : now.subjects()) {
      Optional<Pack> before =
          workspace.subjects().stream()
              .filter(old -> old.location().equals(pack.location()))
              .findFirst();
      for (PackFile file : pack.files()) {
        if (before.filter(old -> old.holds(file)).isEmpty() && isPlayed(file)) {
          replace(pack, file).forEach(note -> listener.note(file.path() + ": " + note));
        }
      }
    }
    workspace = now;
  }

  private static boolean isPlayed(PackFile file) {
    return !file.isTest() && (file.isInReach() || MissionFiles.counts(file));
  }

  private List<String> replace(Pack pack, PackFile file) throws InterruptedException {
    Optional<LiveScript> script = staged.script(pack, file);
    return script.isPresent() && console.isConnected()
        ? script.get().update(file, console::evaluate)
        : List.of("The game reads this only as it starts. Start it again to have the change.");
  }

  /** From any thread. It waits until the game has loaded. */
  public GameConsole.Answer evaluate(String code) throws InterruptedException {
    started.await();
    return console.isConnected()
        ? console.evaluate(code)
        : new GameConsole.Answer(NO_CONSOLE, true);
  }

  /** Ends the game, from any thread. */
  @Override
  public void close() {
    process.close();
  }
}
