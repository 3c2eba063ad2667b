package dev.oxp.simulation.journal;

import com.google.common.base.Ascii;
import dev.oxp.dsl.text.Severity;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What happened in one run, through all its reloads. */
public final class Journal {
  /** How much of a stack is kept. */
  public static final int MOST_FRAMES = 20;

  private static final int MOST_LINES = 5000;
  private static final int MOST_ENCOUNTERS = 10;

  private static final int LONGEST_TEXT = 2000;

  /** Where a line would have reached the player. */
  public enum Channel {
    LOG,
    CONSOLE,
    COMMS,
    SCREEN,
    REPORT,
    SOUND;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A line of the log, a message, or a sound's name. */
  public record Line(Channel channel, String text) {}

  /** An event handler of one script file. */
  public record Handler(PackFile file, String event) {}

  private final Map<Object, RunFinding> findings = new LinkedHashMap<>();
  private final Deque<Line> lines = new ArrayDeque<>();
  private final List<String> steps = new ArrayList<>();
  private final Map<Handler, Integer> handlers = new LinkedHashMap<>();
  private final Deque<EncounterOutcome> encounters = new ArrayDeque<>();

  private final Set<PackFile> loaded = new HashSet<>();
  private Optional<String> forced = Optional.empty();
  private Consumer<Line> watcher = line -> {};
  private long entries;
  private long calls;
  private long callsNotModelled;

  public void step(String step) {
    steps.add(step);
  }

  /**
   * From now on the game is in a state that the player may never bring about, so that an error is
   * reported as a warning that says so.
   *
   * @param how finishes the sentence "This was found after the run ...", as in "set `x` to 3"
   */
  public void force(String how) {
    forced = Optional.of(how);
  }

  /** The forced state is gone, as when an earlier game has been loaded. */
  public void endForcing() {
    forced = Optional.empty();
  }

  public void report(RunFinding.Kind kind, String message, Optional<ScriptLine> place) {
    report(kind, message, place, List.of());
  }

  /** A repeat is dropped, unless the first came from a forced state and this does not. */
  public void report(
      RunFinding.Kind kind, String message, Optional<ScriptLine> place, List<ScriptLine> stack) {
    entries++;
    Optional<String> how =
        forced.filter(
            any -> kind.severity() == Severity.ERROR && kind != RunFinding.Kind.SIMULATION_FAILURE);
    Severity severity = how.isPresent() ? Severity.WARNING : kind.severity();
    Object identity = new RunFinding(kind, severity, message, place, List.of()).identity();
    RunFinding earlier = findings.get(identity);
    boolean isNews = earlier == null || (severity == Severity.ERROR && !earlier.isError());
    if (isNews && (findings.size() < MOST_LINES || kind.severity() == Severity.ERROR)) {
      String told =
          shortened(message)
              + how.map(
                      deed ->
                          " This was found after the run "
                              + deed
                              + ", which may never happen in play.")
                  .orElse("");
      findings.put(
          identity,
          new RunFinding(
              kind,
              severity,
              told,
              place,
              List.copyOf(steps),
              stack.stream().limit(MOST_FRAMES).toList()));
    }
  }

  public void write(Channel channel, String text) {
    if (lines.size() == MOST_LINES) {
      lines.removeFirst();
    }
    Line line = new Line(channel, shortened(text));
    lines.add(line);
    entries++;
    watcher.accept(line);
  }

  /** Has each line passed on as it is written. */
  public void watch(Consumer<Line> only) {
    watcher = only;
  }

  /** How many lines have been written and findings reported, with those that were dropped. */
  public long entries() {
    return entries;
  }

  public void loaded(PackFile script) {
    loaded.add(script);
  }

  public boolean hasLoaded(PackFile script) {
    return loaded.contains(script);
  }

  /** Notes that a script has a handler, so that one that never runs can be named. */
  public void defined(Handler handler) {
    handlers.putIfAbsent(handler, 0);
  }

  public void ran(Handler handler) {
    handlers.merge(handler, 1, Integer::sum);
  }

  /** Counts one reading, assignment or call of the script API. */
  public void countCall() {
    calls++;
  }

  public void countNotModelled() {
    callsNotModelled++;
  }

  public void flown(EncounterOutcome outcome) {
    if (encounters.size() == MOST_ENCOUNTERS) {
      encounters.removeFirst();
    }
    encounters.add(outcome);
  }

  /** The latest few, oldest first. */
  public List<EncounterOutcome> encounters() {
    return List.copyOf(encounters);
  }

  public List<RunFinding> findings() {
    return List.copyOf(findings.values());
  }

  /** The latest lines, oldest first. */
  public List<Line> lines() {
    return List.copyOf(lines);
  }

  public List<String> steps() {
    return List.copyOf(steps);
  }

  /** How often each ran. */
  public Map<Handler, Integer> handlers() {
    return Collections.unmodifiableMap(handlers);
  }

  public long calls() {
    return calls;
  }

  public long callsNotModelled() {
    return callsNotModelled;
  }

  private static String shortened(String text) {
    return Ascii.truncate(text, LONGEST_TEXT, "...");
  }
}
