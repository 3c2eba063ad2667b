package dev.oxp.gamelink.log;

import dev.oxp.dsl.text.Severity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns a log's lines into faults, as they come. The game may take several messages to tell of one
 * fault, so a fault is known only at the next message, or at {@link #flush}. It is not thread-safe.
 */
public final class LogReader {
  static final int LONGEST_LINE = 100_000;
  static final int LONGEST_LIST = 5000;
  static final int MOST_FAULTS = 5000;

  private static final int LONGEST_MESSAGE = 10_000;
  private static final int MOST_CHARACTERS = 10_000_000;
  private static final int MOST_CLASSES = 2000;
  private static final int MOST_FOLLOWING_LINES = 8;

  private static final Pattern MARK =
      Pattern.compile(
          "^(?:[\\d-]{10} .{1,100}? In \\w+ )?[-* ]{0,8}(?:(?:SCRIPT |GLSL"
              + " )?(?:ERROR|Error|WARNING|Warning|FATAL) ?: ?[-* ]{0,8}){0,2}");
  private static final Pattern LOCATION = Pattern.compile("^(.{1,500}?), line (\\d{1,8})[.:]");
  private static final Pattern STACK_FRAME = Pattern.compile("^\\d+ \\((.{1,200}?):(\\d{1,8})\\)");

  private final Consumer<LogFault> onNewFault;
  private final LoadedGame game = new LoadedGame();
  private final Map<Object, LogFault> faults = new LinkedHashMap<>();
  private final Map<String, List<MessageKind>> kinds = new HashMap<>();
  private final List<String> following = new ArrayList<>();
  private @Nullable LogLine message;
  private @Nullable LogFault pending;
  private long lineNumber;
  private long messageLine;
  private long omitted;
  private int characters;
  private boolean isLog;
  private boolean isStartingUp;

  public LogReader() {
    this(fault -> {});
  }

  /** The listener hears of each fault once, when it is first seen. */
  public LogReader(Consumer<LogFault> onNewFault) {
    this.onNewFault = onNewFault;
  }

  /** Takes the next whole line, without its line break. */
  public void accept(String line) {
    lineNumber++;
    String text = LogLine.unquoted(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
    int from = 0;
    for (int next = LogLine.nextStart(text, 0); next > 0; next = LogLine.nextStart(text, from)) {
      acceptPart(text.substring(from, next).strip());
      from = next;
    }
    acceptPart(text.substring(from));
  }

  /** Says that no more has been written for now, so that the last fault is complete. */
  public void flush() {
    endMessage();
    endFault();
  }

  /** In the order in which they first came. */
  public List<LogFault> faults() {
    return List.copyOf(faults.values());
  }

  public LoadedGame game() {
    return game;
  }

  /** How many messages were passed over, since there were too many different faults. */
  public long omitted() {
    return omitted;
  }

  boolean isLog() {
    return isLog;
  }

  private void acceptPart(String text) {
    Optional<LogLine> start = LogLine.parse(text);
    if (start.isPresent()) {
      endMessage();
      message = start.get();
      messageLine = lineNumber;
      isLog |= LogLine.isTimed(text) || message.messageClass().contains(".");
    } else if (game.readOpening(text)) {
      flush();
      isLog = true;
    } else if (LogLine.isTimed(text) || (text.isEmpty() && !spansEmptyLines())) {
      endMessage();
    } else if (message != null
        && !text.isEmpty()
        && following.size() < (isList(message) ? LONGEST_LIST : MOST_FOLLOWING_LINES)) {
      following.add(text.substring(0, Math.min(text.length(), LONGEST_MESSAGE / 10)));
    }
  }

  /**
   * A list may have been pasted with an empty line after each item, and a model's errors have one.
   */
  private boolean spansEmptyLines() {
    return message == null || isList(message) || message.messageClass().equals("mesh.error");
  }

  private static boolean isList(LogLine line) {
    return line.messageClass().equals(LoadedGame.PACK_LIST)
        || line.messageClass().equals(LoadedGame.SCRIPT_LIST);
  }

  private void endMessage() {
    LogLine ended = message;
    message = null;
    if (ended != null && !addsToPending(ended)) {
      switch (ended.messageClass()) {
        case LoadedGame.PACK_LIST -> {
          following.add(0, ended.text());
          game.readPacks(following);
        }
        case LoadedGame.SCRIPT_LIST -> {
          game.readScripts(following.subList(0, Math.min(following.size(), count(ended))));
          isStartingUp = true;
        }
        case "startup.complete" -> isStartingUp = false;
        default -> {}
      }
      LogFault next = classify(ended).orElse(null);
      if (next == null || !isEcho(next)) {
        endFault();
        pending = next;
      }
    }
    following.clear();
  }

  private static int count(LogLine list) {
    String digits = list.text().replaceAll("\\D", "");
    return digits.isEmpty() || digits.length() > 4 ? 0 : Integer.parseInt(digits);
  }

  /** With the debug pack, a script's error is followed by its line and its stack. */
  private boolean addsToPending(LogLine line) {
    boolean isStack = line.messageClass().equals("script.javaScript.stackTrace");
    boolean isSecondLine =
        line.messageClass().startsWith("script.javaScript.")
            && !line.text().contains("JavaScript ")
            && line.text().contains(", line ");
    if (pending != null && (isStack || isSecondLine)) {
      Matcher frame = (isStack ? STACK_FRAME : LOCATION).matcher(line.text());
      if (frame.find()) {
        pending.add(
            new LogFault.Frame(LoggedPath.of(frame.group(1)), Integer.parseInt(frame.group(2))));
      }
    }
    return isStack || isSecondLine;
  }

  /** Whether a message only tells what came of the fault before it. */
  private boolean isEcho(LogFault next) {
    if (pending == null) {
      return false;
    }
    LogFault cause = pending;
    Optional<String> file = cause.path().map(LoggedPath::fileName).or(() -> cause.clue("file"));
    return switch (next.messageClass()) {
      case "script.javaScript.load.failed" -> {
        boolean isItsCause =
            cause.isScriptError() && !cause.isAtLoad() && !next.text().contains("could not load");
        next.path().filter(unused -> isItsCause).ifPresent(cause::keptFromLoading);
        yield isItsCause;
      }
      case "script.load.notFound", "ai.load.failed.unknownAI", "PlayerEntity.switchHudTo.failed" ->
          file.isPresent() && next.clue("name").equals(file);
      case "script.commodityScript.error" -> cause.isScriptError();
      case "shader.load.failed" -> cause.messageClass().startsWith("shader.");
      default ->
          next.text().endsWith("Unbalanced ] in string.")
              && cause.text().contains("Unknown expansion key");
    };
  }

  private Optional<LogFault> classify(LogLine line) {
    if (kinds.size() > MOST_CLASSES) {
      kinds.clear();
    }
    List<MessageKind> possible = kinds.computeIfAbsent(line.messageClass(), MessageKind::ofClass);
    boolean isStarred = line.text().startsWith("*****");
    if (possible.isEmpty() && !isStarred) {
      return Optional.empty();
    }
    String first = line.text().substring(0, Math.min(line.text().length(), LONGEST_MESSAGE));
    first = LogFault.steady(MARK.matcher(first).replaceFirst(""));
    // The game breaks a few messages over lines, and a forum may have broken any.
    String text = first;
    for (int i = 0; i <= following.size(); i++) {
      for (MessageKind kind : possible) {
        Optional<Map<String, String>> clues =
            kind.isCatchAll() ? Optional.empty() : kind.pattern().match(text);
        if (clues.isPresent()) {
          return fault(line, kind, withReason(line, text), clues.get());
        }
      }
      if (i < following.size()) {
        text = LogFault.steady(text + " " + following.get(i));
      }
    }
    for (MessageKind kind : possible) {
      Optional<Map<String, String>> clues = kind.pattern().match(first);
      if (clues.isPresent()) {
        return fault(line, kind, first, clues.get());
      }
    }
    return isStarred ? fault(line, MessageKind.OTHER, first, Map.of()) : Optional.empty();
  }

  private String withReason(LogLine line, String text) {
    return line.messageClass().equals("plist.parse.failed") && !following.isEmpty()
        ? text + " " + following.get(0)
        : text;
  }

  private Optional<LogFault> fault(
      LogLine line, MessageKind kind, String text, Map<String, String> clues) {
    return kind.severity()
        .map(
            unused ->
                new LogFault(line.messageClass(), kind, text, clues, messageLine, isStartingUp))
        .filter(fault -> !isTheGamesOwn(fault));
  }

  /** The game grumbles about a few of its own images. */
  private static boolean isTheGamesOwn(LogFault fault) {
    return fault.severity() == Severity.INFO
        && fault.path().filter(LoggedPath::isInTheGame).isPresent();
  }

  private void endFault() {
    LogFault ended = pending;
    pending = null;
    if (ended == null) {
      return;
    }
    Object identity = ended.identity();
    LogFault known = faults.get(identity);
    if (known != null) {
      known.repeat();
    } else if (faults.size() >= MOST_FAULTS || characters > MOST_CHARACTERS) {
      omitted++;
    } else {
      characters += ended.size();
      faults.put(identity, ended);
      onNewFault.accept(ended);
    }
  }
}
