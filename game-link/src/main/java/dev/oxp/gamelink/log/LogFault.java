package dev.oxp.gamelink.log;

import dev.oxp.dsl.text.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One fault in a log, however often the game wrote it. It knows nothing of the packs' files. */
public final class LogFault {
  private static final int DEEPEST_STACK = 20;
  private static final int LONGEST_TEXT = 500;
  private static final Pattern ADDRESS = Pattern.compile(" ?0x\\p{XDigit}{4,16}");
  private static final Pattern STATE =
      Pattern.compile(" (?:position|nextTime): [^]}]{0,200}(?=[]}])");

  /** A line of a script, which the game gives only with its debug pack. */
  public record Frame(LoggedPath path, int line) {}

  private final String messageClass;
  private final MessageKind kind;
  private final String text;
  private final Map<String, String> clues;
  private final long line;
  private final boolean isDuringStartUp;
  private final List<Frame> frames = new ArrayList<>();
  private Optional<LoggedPath> unloadedScript = Optional.empty();
  private long count = 1;

  LogFault(
      String messageClass,
      MessageKind kind,
      String text,
      Map<String, String> clues,
      long line,
      boolean isDuringStartUp) {
    this.messageClass = messageClass;
    this.kind = kind;
    this.text = text;
    this.clues = clues;
    this.line = line;
    this.isDuringStartUp = isDuringStartUp;
  }

  /** A message without the addresses and positions that make each repeat of it differ. */
  static String steady(String text) {
    String plain = text.contains("0x") ? ADDRESS.matcher(text).replaceAll("") : text;
    return plain.contains(" position: ") ? STATE.matcher(plain).replaceAll("") : plain;
  }

  /** The game's name for this kind of message. */
  public String messageClass() {
    return messageClass;
  }

  public Severity severity() {
    return kind.severity().orElseThrow();
  }

  /** What the game said. */
  public String text() {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
  }

  public String advice() {
    return MessagePattern.fill(kind.advice(), clues);
  }

  /** A part of the message, by its name in messages.tsv. */
  public Optional<String> clue(String name) {
    return Optional.ofNullable(clues.get(name)).filter(value -> !value.isEmpty());
  }

  /** What to look for in a pack, from the outside in. */
  public List<SearchStep> steps() {
    return Stream.of(kind.steps().split(" > "))
        .filter(step -> !step.isEmpty())
        .map(step -> SearchStep.of(step, clues))
        .toList();
  }

  /** The file or pack that the log gives by its path or name. */
  public Optional<LoggedPath> path() {
    return unloadedScript.or(() -> clue("path").or(() -> clue("pack")).map(LoggedPath::of));
  }

  /** Where it was thrown, and then the calls that led there. */
  public List<Frame> frames() {
    return List.copyOf(frames);
  }

  /** Whether it kept its script from loading. */
  public boolean isAtLoad() {
    return unloadedScript.isPresent();
  }

  public boolean isDuringStartUp() {
    return isDuringStartUp;
  }

  /** The line of the log where it first stands. */
  public long line() {
    return line;
  }

  /** How often it has been logged so far. */
  public long count() {
    return count;
  }

  boolean isScriptError() {
    return messageClass.startsWith("script.javaScript.e");
  }

  /** Equal for two messages of one fault. */
  Object identity() {
    return List.of(
        messageClass,
        kind.advice(),
        clues.isEmpty() ? text : clues,
        frames.isEmpty() ? "" : frames.get(0),
        unloadedScript);
  }

  /** About how many characters it holds. */
  int size() {
    return 2 * text.length() + frames.stream().mapToInt(frame -> frame.path.inner().length()).sum();
  }

  void repeat() {
    count++;
  }

  void add(Frame frame) {
    if (frames.size() < DEEPEST_STACK) {
      frames.add(frame);
    }
  }

  void keptFromLoading(LoggedPath script) {
    unloadedScript = Optional.of(script);
  }
}
