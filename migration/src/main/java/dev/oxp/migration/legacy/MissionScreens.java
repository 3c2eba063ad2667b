package dev.oxp.migration.legacy;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.legacy.LegacyStatement.Branch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Gathers the commands that make up a mission screen into a call of {@code mission.runScreen}. A
 * screen belongs to the list of statements that opens it.
 */
final class MissionScreens {
  static final String OPEN = "setGuiToMissionScreen";
  static final String TEXT = "addMissionText:";
  static final String LITERAL = "addLiteralMissionText:";
  static final String CHOICES = "setMissionChoices:";

  private static final String MODEL = "showShipModel:";
  private static final String CLEAR = "clearMissionScreen";

  /** What a screen takes over from before it opens, and the names of its parameters for them. */
  private static final List<Map.Entry<String, String>> LASTING =
      List.of(Map.entry("setMissionImage:", "overlay"), Map.entry("setMissionMusic:", "music"));

  /**
   * A screen that a list opens.
   *
   * @param shownAt the command that becomes the call, or, if it is built in steps, its start
   * @param isBuiltInSteps whether a condition decides on its model or its choices
   * @param folded the commands that become parameters
   */
  private record Screen(
      LegacyCommand shownAt,
      boolean isBuiltInSteps,
      Map<String, String> parameters,
      Set<LegacyStatement> folded,
      boolean hasChoices) {}

  private final NewScript script;
  private final Queries queries;
  private final CommandArguments arguments;

  /** The screen of the list that is being written, or of one around it. */
  private Optional<Screen> screen = Optional.empty();

  private boolean isOpen;
  private boolean isOnTheDataScreen;

  MissionScreens(NewScript script, Queries queries, CommandArguments arguments) {
    this.script = script;
    this.queries = queries;
    this.arguments = arguments;
  }

  /** Says that the function runs just once, as the system data screen opens. */
  void runsOnTheDataScreen() {
    isOnTheDataScreen = true;
  }

  /** Writes a list, which may open a screen. */
  List<String> within(List<LegacyStatement> list, Supplier<List<String>> write) {
    Optional<LegacyStatement> opening =
        list.stream().filter(it -> Statements.is(it, OPEN)).findFirst();
    if (opening.isEmpty()) {
      return write.get();
    } else if (Statements.calls(list, OPEN).count() > 1) {
      throw new Untranslatable("it opens one mission screen over another");
    }
    Screen planned = plan(list, list.indexOf(opening.get()));
    screen = Optional.of(planned);
    List<String> lines = new ArrayList<>(write.get());
    if (planned.isBuiltInSteps) {
      lines.add("screen.message = paragraphs.join(\"\\n\");");
      lines.addAll(forget(planned));
      lines.add("mission.runScreen(screen" + ending(planned));
    }
    screen = Optional.empty();
    isOpen = false;
    return lines;
  }

  private Screen plan(List<LegacyStatement> list, int opening) {
    List<LegacyStatement> before = list.subList(0, opening);
    List<LegacyStatement> after = list.subList(opening + 1, list.size());
    List<LegacyStatement> branches = after.stream().filter(Branch.class::isInstance).toList();
    boolean inSteps = Statements.has(branches, MODEL) || Statements.has(branches, CHOICES);
    Map<String, String> parameters = new LinkedHashMap<>();
    Set<LegacyStatement> folded = new HashSet<>();
    LegacyCommand shownAt = (LegacyCommand) list.get(opening);
    Optional<LegacyCommand> firstText =
        Statements.commands(after)
            .filter(it -> Statements.is(it, TEXT) || Statements.is(it, LITERAL))
            .findFirst()
            .filter(text -> !inSteps && after.contains(text));
    if (firstText.isPresent()) {
      shownAt = firstText.get();
      String key = Statements.argument(shownAt);
      boolean byKey = Statements.is(shownAt, TEXT) && !arguments.needsLocals(key);
      parameters.put(byKey ? "messageKey" : "message", byKey ? arguments.text(key) : text(shownAt));
    }
    fold(inSteps ? before : list, MODEL, "model", parameters, folded);
    for (Map.Entry<String, String> lasting : LASTING) {
      if (isRemembered(lasting.getKey())) {
        parameters.put(lasting.getValue(), script.member("$" + lasting.getValue(), "null"));
      } else {
        fold(before, lasting.getKey(), lasting.getValue(), parameters, folded);
      }
    }
    if (!inSteps) {
      fold(after, CHOICES, "choicesKey", parameters, folded);
    }
    return new Screen(shownAt, inSteps, parameters, folded, Statements.has(after, CHOICES));
  }

  private void fold(
      List<LegacyStatement> list,
      String method,
      String parameter,
      Map<String, String> parameters,
      Set<LegacyStatement> folded) {
    for (LegacyStatement statement : list) {
      if (Statements.is(statement, method)) {
        folded.add(statement);
        parameters.compute(parameter, (key, old) -> named((LegacyCommand) statement).orElse(null));
      }
    }
  }

  private static boolean isNone(LegacyCommand command) {
    return Statements.argument(command).matches("(?i)(none)?");
  }

  private Optional<String> named(LegacyCommand command) {
    if (Statements.is(command, CHOICES)
        && (!script.isWorldScript || arguments.needsLocals(Statements.argument(command)))) {
      throw new Untranslatable(
          script.isWorldScript
              ? "the choices name local variables"
              : "the answer goes to another script");
    }
    return isNone(command)
        ? Optional.empty()
        : Optional.of(arguments.text(Statements.argument(command)));
  }

  /** Whether a picture or music may be meant for a screen that another list opens. */
  private boolean isRemembered(String method) {
    List<List<LegacyStatement>> lists = new ArrayList<>(List.of(script.source));
    Statements.all(script.source)
        .forEach(
            statement -> {
              if (statement instanceof Branch branch) {
                lists.addAll(List.of(branch.then(), branch.otherwise()));
              }
            });
    boolean isLeftSet = false;
    boolean isTakenOver = false;
    for (List<LegacyStatement> list : lists) {
      boolean isGiven = false;
      boolean isSet = false;
      boolean isShown = true;
      for (LegacyStatement statement : list) {
        if (Statements.is(statement, method) || Statements.is(statement, CLEAR)) {
          isGiven = true;
          isSet = Statements.is(statement, method) && !isNone((LegacyCommand) statement);
          isShown &= !isSet;
        } else if (Statements.is(statement, OPEN)) {
          isTakenOver |= !isGiven;
          isShown = true;
        }
      }
      if (!isShown) {
        return true;
      }
      isLeftSet |= isSet;
    }
    return isLeftSet && isTakenOver;
  }

  /** Empty if the command has nothing to do with screens. */
  Optional<List<String>> translate(LegacyCommand command) {
    if (screen.filter(it -> it.folded.contains(command)).isPresent()) {
      return Optional.of(List.of());
    } else if (screen.filter(it -> it.shownAt.equals(command)).isPresent()) {
      isOpen = true;
      return Optional.of(open(screen.get()));
    }
    String method = command.method().orElse("");
    return switch (method) {
      case OPEN -> Optional.of(List.of());
      case TEXT, LITERAL -> Optional.of(List.of(append(command)));
      case MODEL, CHOICES -> Optional.of(decide(command, method));
      case "resetMissionChoice" ->
          Optional.of(
              queries.offersChoices()
                  ? List.of(queries.value(Queries.CHOICE) + " = null;")
                  : List.of());
      case "setMissionImage:", "setMissionMusic:", CLEAR -> Optional.of(remember(command, method));
      default -> Optional.empty();
    };
  }

  private List<String> open(Screen opened) {
    List<String> fields = new ArrayList<>();
    opened.parameters.forEach((name, value) -> fields.add(name + ": " + value));
    String start = opened.isBuiltInSteps ? "var screen = {" : "mission.runScreen({";
    String end = opened.isBuiltInSteps ? "};" : "}" + ending(opened);
    List<String> lines =
        new ArrayList<>(opened.isBuiltInSteps ? List.of("var paragraphs = [];") : forget(opened));
    if (fields.size() > 1) {
      lines.addAll(
          Code.block(start, Splitter.on('\n').splitToList(String.join(",\n", fields)), end));
    } else {
      lines.add(start + fields.stream().map(field -> " " + field + " ").collect(joining()) + end);
    }
    return lines;
  }

  /** New choices take back the last answer. */
  private List<String> forget(Screen opened) {
    return opened.hasChoices && script.isWorldScript
        ? List.of(queries.value(Queries.CHOICE) + " = null;")
        : List.of();
  }

  private static String ending(Screen opened) {
    return opened.hasChoices ? ", this.$answered);" : ");";
  }

  private String text(LegacyCommand command) {
    String written = Statements.argument(command);
    return Statements.is(command, TEXT) ? arguments.missionText(written) : arguments.text(written);
  }

  private String append(LegacyCommand command) {
    if (isOpen && screen.orElseThrow().isBuiltInSteps) {
      return "paragraphs.push(%s);".formatted(text(command));
    } else if (isOpen
        || isOnTheDataScreen
        || !script.isWorldScript
        || Statements.is(command, LITERAL)) {
      return "mission.addMessageText(%s);".formatted(text(command));
    }
    String last = script.member("$lastKey", "null");
    return script.helper(
            "$addText",
            "Adds to the screen that is showing, unless that text was the last to be added.",
            "key, text",
            Code.block(
                "if (key !== %s) {".formatted(last),
                List.of(last + " = key;", "mission.addMessageText(text);"),
                "}"))
        + "(%s, %s);".formatted(arguments.text(Statements.argument(command)), text(command));
  }

  private List<String> decide(LegacyCommand command, String method) {
    String parameter = method.equals(MODEL) ? "screen.model" : "screen.choicesKey";
    if (isOpen && screen.orElseThrow().isBuiltInSteps) {
      return List.of(
          named(command)
              .map(name -> parameter + " = " + name + ";")
              .orElse("delete " + parameter + ";"));
    } else if (isNone(command)) {
      // A model goes with its screen.
      return List.of();
    }
    throw new Untranslatable(Wording.code(method) + " is not in the list that opens its screen");
  }

  private List<String> remember(LegacyCommand command, String method) {
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, String> lasting : LASTING) {
      if ((method.equals(CLEAR) || method.equals(lasting.getKey()))
          && isRemembered(lasting.getKey())) {
        String value = method.equals(CLEAR) ? "null" : named(command).orElse("null");
        lines.add("%s = %s;".formatted(script.member("$" + lasting.getValue(), "null"), value));
      }
    }
    return lines;
  }
}
