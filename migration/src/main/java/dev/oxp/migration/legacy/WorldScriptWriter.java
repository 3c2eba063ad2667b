package dev.oxp.migration.legacy;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;

import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Writes one legacy world script: a function for each step, and the handlers that call them. */
final class WorldScriptWriter {
  private static final String UPDATE = "this.$update();";

  private static final String START_TIMER =
      """
      if (this.$timer) {
      \tthis.$timer.stop();
      }
      this.$nextRun = clock.absoluteSeconds + 10;
      this.$timer = new Timer(this, this.$tick, 10, 0.25);
      """;

  /** As the game's checkScriptsIfAppropriate. */
  private static final String TICK =
      """
      // Updates every ten seconds, or as soon after as the player can be interrupted.
      this.$tick = function () {
      \tif (clock.absoluteSeconds < this.$nextRun) {
      \t\treturn;
      \t}
      \tif (player.ship.status === "STATUS_IN_FLIGHT" ||
      \t\t\t/STATUS|MANIFEST|EQUIP_SHIP|SHIPYARD|INTERFACES|CHART|SYSTEM_DATA/.test(guiScreen)) {
      \t\tthis.$update();
      \t\tthis.$nextRun += 10;
      \t}
      };
      """;

  /** A step's function. Where it needs the status, a handler passes the one that has just ended. */
  private record Function(String name, Step step, boolean needsStatus) {
    String call(String status) {
      return "this.%s(%s);".formatted(name, needsStatus ? status : "");
    }
  }

  private final NewScript script;
  private final PackFile file;
  private final Comments comments;
  private final List<Function> functions = new ArrayList<>();
  private final Set<String> names =
      new HashSet<>(Set.of("$update", "$tick", "$addText", "$startTimer", "$timer"));

  /** The statuses that scripts see only once, at the end of a tunnel. */
  private final Set<String> passing;

  private WorldScriptWriter(NewScript script, PackFile file, Comments comments) {
    this.script = script;
    this.file = file;
    this.comments = comments;
    // The steps after a launch by the script itself see that status too.
    passing =
        Statements.has(script.source, "launchFromStation")
            ? Set.of(Step.ARRIVING)
            : Set.of(Step.ARRIVING, Step.LAUNCHING);
  }

  static NewScript write(
      PackFacts facts, PackFile file, Comments comments, LegacyCode.Block block) {
    NewScript script = new NewScript(block.owner(), facts, block.statements(), true);
    Span list = block.source().span();
    script.addHeader(comments.take(0, list.start()));
    if (!block.owner().matches("[^_\\s](.*[^_\\s])?")) {
      script.obstruct(file, list, "JavaScript would trim its name, by which saved games know it");
    } else if (facts.sharesAChoice(block.statements())) {
      script.obstruct(file, list, "one script waits for an answer that another script asks for");
    }
    WorldScriptWriter writer = new WorldScriptWriter(script, file, comments);
    List<List<String>> steps = new ArrayList<>();
    Step.in(block.statements()).forEach(step -> steps.add(writer.function(step, list)));
    steps.add(comments.take(list.start(), list.end()));
    writer.addHandlers();
    steps.forEach(script::add);
    return script;
  }

  private List<String> function(Step step, Span list) {
    List<LegacyStatement> statements = step.statements();
    Optional<LegacyCondition.Test> assumed =
        step.dataScreenTest().or(() -> step.statusTest().filter(test -> step.actsOnlyIn(passing)));
    boolean needsStatus =
        step.dataScreenTest().isEmpty()
            && (step.canActIn(Step.LAUNCHING) || step.canActIn(Step.ARRIVING))
            && (Statements.tests(statements)
                    .filter(test -> !assumed.equals(Optional.of(test)))
                    .anyMatch(test -> test.text().getValue().contains(Queries.STATUS))
                || Statements.commands(statements)
                    .anyMatch(it -> Statements.names(it, Queries.STATUS)));
    FunctionBody body =
        new FunctionBody(
            script,
            file,
            comments,
            statements,
            ConcernedShips.PLAYER,
            needsStatus ? "status" : Queries.PLAYER_STATUS);
    assumed.ifPresent(body::assume);
    int start = statements.get(0).span().start();
    List<String> lines = comments.take(list.start(), start);
    List<String> code =
        body.list(statements, new Span(start, statements.get(statements.size() - 1).span().end()));
    if (!code.isEmpty()) {
      String name = step.names().map(it -> "$" + it).filter(names::add).findFirst().orElseThrow();
      if (step.actsOnlyIn(passing) && lines.isEmpty()) {
        lines.addAll(
            Code.comment(
                !step.canActIn(Step.ARRIVING)
                    ? "After a launch."
                    : step.canActIn(Step.LAUNCHING)
                        ? "After a launch or a jump."
                        : "After a jump."));
      }
      functions.add(new Function(name, step, needsStatus));
      lines.addAll(Code.function(name, needsStatus ? "status" : "", code));
    }
    return lines;
  }

  private List<Function> where(Predicate<Step> wanted) {
    return functions.stream()
        .filter(it -> it.step.dataScreenTest().isEmpty() && wanted.test(it.step))
        .toList();
  }

  private static List<String> calls(List<Function> called, String status) {
    return new ArrayList<>(called.stream().map(function -> function.call(status)).toList());
  }

  private void addHandlers() {
    List<Function> regular = where(step -> !step.actsOnlyIn(passing));
    boolean hasTimer =
        !regular.isEmpty()
            || script.hasMember("$timerStart")
            || Statements.has(script.source, "resetScriptTimer");
    handle("startUp", "", hasTimer ? List.of("this.$startTimer();") : List.of());
    handle("shipLaunchedFromStation", "", onPassing(Step.LAUNCHING, regular));
    List<String> onArrival = onPassing(Step.ARRIVING, regular);
    if (hasTimer) {
      onArrival.add("this.$startTimer();");
    }
    handle("shipExitedWitchspace", "", onArrival);
    if (regular.stream().anyMatch(function -> function.step.canActIn(Step.DOCKED))) {
      handle(
          "shipDockedWithStation",
          "",
          Statements.has(script.source, MissionScreens.OPEN)
              ? Code.block("if (guiScreen !== \"GUI_SCREEN_MISSION\") {", List.of(UPDATE), "}")
              : List.of(UPDATE));
    }
    handle("guiScreenChanged", "", onNewScreen(regular));
    if (Statements.has(script.source, MissionScreens.CHOICES)) {
      List<String> body = new ArrayList<>(List.of(script.member("$choice", "null") + " = choice;"));
      if (!regular.isEmpty()) {
        body.add(UPDATE);
      }
      handle("$answered", "choice", Code.block("if (choice !== null) {", body, "}"));
    }
    if (hasTimer) {
      addTimer(regular);
    }
    if (!regular.isEmpty()) {
      List<String> update =
          new ArrayList<>(
              Code.comment("Each step tests whether its time has come. The order matters."));
      update.addAll(Code.function("$update", "", calls(regular, Queries.PLAYER_STATUS)));
      script.add(update);
    }
  }

  private List<String> onPassing(String status, List<Function> regular) {
    List<Function> called = where(step -> step.canActIn(status));
    return called.equals(regular)
            && called.size() > 1
            && called.stream().noneMatch(Function::needsStatus)
        ? new ArrayList<>(List.of(UPDATE))
        : calls(called, quote(status));
  }

  private List<String> onNewScreen(List<Function> regular) {
    List<String> onData =
        calls(functions.stream().filter(it -> it.step.dataScreenTest().isPresent()).toList(), "");
    if (!regular.isEmpty()) {
      onData.add(UPDATE);
    }
    List<String> lines = new ArrayList<>();
    if (script.hasMember("$lastKey")) {
      lines.add("this.$lastKey = null;");
    }
    if (!onData.isEmpty()) {
      lines.addAll(Code.block("if (guiScreen === " + quote(Step.DATA_SCREEN) + ") {", onData, "}"));
    }
    return lines;
  }

  private void addTimer(List<Function> regular) {
    List<String> start = new ArrayList<>();
    if (script.hasMember("$timerStart")) {
      start.add("this.$timerStart = clock.absoluteSeconds;");
    }
    if (!regular.isEmpty()) {
      start.addAll(START_TIMER.lines().toList());
    }
    script.add(Code.function("$startTimer", "", start));
    if (!regular.isEmpty()) {
      script.add(TICK.lines().toList());
    }
  }

  private void handle(String event, String parameters, List<String> body) {
    if (!body.isEmpty()) {
      script.add(Code.function(event, parameters, body));
    }
  }
}
