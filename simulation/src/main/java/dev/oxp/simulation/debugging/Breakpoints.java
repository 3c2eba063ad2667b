package dev.oxp.simulation.debugging;

import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Where the user wants a run to stop. They may be changed while it runs. */
public final class Breakpoints {
  /**
   * One of them.
   *
   * @param condition an expression that must hold, or empty
   * @param message to write instead of stopping, with expressions in braces; or empty
   */
  public record Breakpoint(int id, String condition, String message) {
    /** It refuses a condition that cannot be what was meant. */
    public Breakpoint {
      if (!condition.isBlank()) {
        Expressions.checkCondition(condition);
      }
    }
  }

  private static final String VARIABLE_PREFIX = "^(missionVariables\\.|mission_)";

  private final Map<PackFile, Map<Integer, List<Breakpoint>>> lines = new ConcurrentHashMap<>();
  private volatile Map<String, List<Breakpoint>> names = Map.of();
  private volatile Map<String, List<Breakpoint>> variables = Map.of();
  private volatile boolean stopsAtEveryThrow;
  private volatile boolean stopsAtUncaught;

  /** By lines that {@link BreakpointLines} has given. */
  public void setLines(PackFile file, Map<Integer, List<Breakpoint>> byLine) {
    lines.put(file, Map.copyOf(byLine));
  }

  /**
   * By the name of a function, an AI's state or message, or a legacy script. A mission variable may
   * be named too, as scripts spell it, since it need not exist yet.
   */
  public void setNames(Map<String, List<Breakpoint>> byName) {
    names = Map.copyOf(byName);
  }

  /** By a mission variable's bare name. */
  public void setVariables(Map<String, List<Breakpoint>> byName) {
    variables = Map.copyOf(byName);
  }

  /** The bare name of the mission variable that a script or a legacy script spells so. */
  public static Optional<String> variableSpelt(String text) {
    String bare = text.strip().replaceFirst(VARIABLE_PREFIX, "");
    return Optional.of(bare).filter(name -> !name.equals(text.strip()) && name.matches("[\\w$-]+"));
  }

  public void setExceptions(boolean everyThrow, boolean uncaught) {
    stopsAtEveryThrow = everyThrow;
    stopsAtUncaught = uncaught;
  }

  boolean stopsAtEveryThrow() {
    return stopsAtEveryThrow;
  }

  boolean stopsAtUncaught() {
    return stopsAtUncaught;
  }

  /** Whether the moment needs a closer look. It is asked at every one. */
  boolean concern(Moment moment) {
    return switch (moment.kind()) {
      case LINE -> !atLine(moment).isEmpty() || !atName(moment).isEmpty();
      case VARIABLE_CHANGE -> !atVariable(moment).isEmpty();
      case THROW -> stopsAtEveryThrow;
      case RUNAWAY -> stopsAtEveryThrow || stopsAtUncaught;
      case DEBUGGER_STATEMENT -> true;
    };
  }

  List<Breakpoint> atLine(Moment moment) {
    ScriptLine place = moment.frame().place();
    return moment.frame().isOnNewLine()
        ? lines.getOrDefault(place.file(), Map.of()).getOrDefault(place.line(), List.of())
        : List.of();
  }

  List<Breakpoint> atName(Moment moment) {
    return moment.isStep() && moment.frame().isAtStart()
        ? names.getOrDefault(moment.frame().name(), List.of())
        : List.of();
  }

  List<Breakpoint> atVariable(Moment moment) {
    String name = moment.variable();
    return Stream.of(
            variables.get(name),
            names.get("missionVariables." + name),
            names.get("mission_" + name))
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .toList();
  }
}
