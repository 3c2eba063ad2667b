package dev.oxp.migration.legacy;

import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.legacy.LegacyStatement.Branch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A top-level statement of a legacy world script, with any bare commands before it. Each becomes a
 * function, which is called at the moments at which its conditions can hold.
 */
record Step(List<LegacyStatement> statements) {
  static final String SCREEN = "gui_screen_string";
  static final String DATA_SCREEN = "GUI_SCREEN_SYSTEM_DATA";
  static final String DOCKED = "STATUS_DOCKED";

  static final String LAUNCHING = "STATUS_LAUNCHING";
  static final String ARRIVING = "STATUS_EXITING_WITCHSPACE";

  /** The commands that best say what a step is for, each with a verb for it. */
  private static final List<Map.Entry<String, String>> VERBS =
      List.of(
          Map.entry("addMissionText:", "show"),
          Map.entry("add(System)?Ships.*|spawn.*|addPlanet:|addMoon:", "add"),
          Map.entry("set:", "set"),
          Map.entry("increment:|decrement:|add:|subtract:", "count"),
          Map.entry("reset:", "reset"),
          Map.entry("awardEquipment:", "award"));

  static List<Step> in(List<LegacyStatement> script) {
    if (script.stream().anyMatch(statement -> Statements.is(statement, MissionScreens.OPEN))) {
      return List.of(new Step(script));
    }
    List<Step> steps = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < script.size(); i++) {
      if (script.get(i) instanceof Branch || i == script.size() - 1) {
        steps.add(new Step(script.subList(start, i + 1)));
        start = i + 1;
      }
    }
    return steps;
  }

  /** The tests without which it does nothing. */
  private Stream<LegacyCondition.Test> required(String query) {
    return statements.get(0) instanceof Branch branch
            && statements.size() == 1
            && branch.otherwise().isEmpty()
        ? Statements.tests(branch).filter(test -> test.subject().text().equals(query))
        : Stream.empty();
  }

  /** The test that names the statuses in which it can act. */
  Optional<LegacyCondition.Test> statusTest() {
    return required(Queries.STATUS)
        .filter(test -> !Statements.accepted(test).isEmpty())
        .findFirst();
  }

  boolean canActIn(String status) {
    boolean needsTheStation =
        required(Queries.AT_MAIN_STATION).anyMatch(it -> Statements.accepted(it).contains("YES"));
    return (!needsTheStation || status.equals(DOCKED))
        && statusTest().map(test -> Statements.accepted(test).contains(status)).orElse(true);
  }

  boolean actsOnlyIn(Set<String> statuses) {
    return statusTest().filter(test -> statuses.containsAll(Statements.accepted(test))).isPresent();
  }

  /** Present if all that it does is to add to the system data screen. */
  Optional<LegacyCondition.Test> dataScreenTest() {
    return required(SCREEN)
        .filter(test -> Statements.accepted(test).equals(List.of(DATA_SCREEN)))
        .filter(
            test ->
                Statements.commands(statements)
                    .allMatch(it -> Statements.is(it, MissionScreens.TEXT)))
        .findFirst();
  }

  /** Names for its function, without the {@code $}: the best first, and then without end. */
  Stream<String> names() {
    String name = name();
    Stream<String> byCondition =
        Statements.tests(statements)
            .filter(test -> !test.subject().text().equals(Queries.STATUS))
            .flatMap(
                test ->
                    Statements.accepted(test).stream().limit(1).map(value -> describe(test, value)))
            .map(condition -> name + condition);
    return Stream.concat(
        Stream.concat(Stream.of(name), byCondition),
        Stream.iterate(2, n -> n + 1).map(n -> name + "_" + n));
  }

  private static String describe(LegacyCondition.Test test, String value) {
    String subject =
        test.subject().text().replaceAll("^(mission|local)_|_(bool|number|string)$", "");
    if (test.type() == LegacyCondition.Type.BOOL) {
      return (value.equals("YES") ? "If" : "Unless") + Code.capitalised(subject);
    }
    return "If" + Code.capitalised(value.matches("[A-Za-z].*") ? value : subject + " " + value);
  }

  private String name() {
    if (dataScreenTest().isPresent()) {
      return "addToSystemData";
    }
    for (Map.Entry<String, String> verb : VERBS) {
      Optional<String> object =
          Statements.commands(statements)
              .filter(
                  it ->
                      it.method().orElseThrow().matches(verb.getKey()) && !it.arguments().isEmpty())
              .map(Step::object)
              .findFirst();
      if (object.isPresent()) {
        return verb.getValue() + object.get();
      }
    }
    return Statements.commands(statements)
        .filter(command -> !command.doesNothing())
        .map(command -> command.method().orElseThrow().replace(":", ""))
        .findFirst()
        .orElse("step");
  }

  /** What a command is about; for {@code set:}, also the word that it sets. */
  private static String object(LegacyCommand command) {
    List<Word> words = command.arguments();
    String thing = Code.capitalised(words.get(0).text().replaceFirst("^(mission|local|EQ)_", ""));
    if (!Statements.is(command, "set:")
        || words.size() != 2
        || !words.get(1).text().matches("[\\w-]+")) {
      return thing;
    }
    String value = Code.capitalised(words.get(1).text());
    return value.startsWith(thing) ? value : thing + "To" + value;
  }
}
