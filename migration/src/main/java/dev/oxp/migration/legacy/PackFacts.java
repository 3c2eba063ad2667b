package dev.oxp.migration.legacy;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyNames;
import dev.oxp.workspace.legacy.LegacyStatement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the legacy code of all packs at hand does with the state that it shares. */
final class PackFacts {
  /** What a variable may hold. The game keeps it as text, and compares it as text. */
  enum Content {
    /** Whole numbers, written as JavaScript writes them. */
    COUNT,
    /** Those, and words. */
    WORDS,
    /** Any numbers, such as the {@code 5.000000} that {@code add:} leaves. */
    AMOUNT,
    /** Anything. */
    TEXT;

    Content or(Content other) {
      return this == other || other == COUNT ? this : this == COUNT ? other : TEXT;
    }

    static Content of(String value) {
      if (value.matches("0|-?[1-9]\\d{0,8}")) {
        return COUNT;
      } else if (value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
        return AMOUNT;
      }
      return LegacyNames.isExpanded(value) ? TEXT : WORDS;
    }
  }

  private final Workspace workspace;
  private final Map<String, Content> variables = new HashMap<>();
  private final List<LegacyCode> code;

  PackFacts(Workspace workspace) {
    this.workspace = workspace;
    code =
        workspace.packs().stream()
            .flatMap(pack -> pack.files().stream())
            .map(file -> LegacyCode.of(workspace, file))
            .toList();
    code.stream().flatMap(file -> file.commands().stream()).forEach(this::note);
  }

  private void note(LegacyCommand command) {
    List<Word> words = command.arguments();
    if (words.isEmpty()) {
      return;
    }
    String name = words.get(0).text();
    switch (command.method().orElse("")) {
      case "set:" ->
          variables.merge(
              name, Content.of(Statements.joined(words.subList(1, words.size()))), Content::or);
      case "increment:", "decrement:" -> variables.merge(name, Content.COUNT, Content::or);
      case "add:", "subtract:" -> variables.merge(name, Content.AMOUNT, Content::or);
      default -> {}
    }
  }

  Workspace workspace() {
    return workspace;
  }

  /** One that only others set is taken to hold what a script would put in it. */
  Content content(String variable) {
    return variables.getOrDefault(variable, Content.WORDS);
  }

  /** The last pack's entry in missiontext.plist. */
  Optional<Value> missionText(String key) {
    return Lists.reverse(workspace.layers()).stream()
        .flatMap(pack -> pack.plists("missiontext.plist"))
        .flatMap(file -> file.plist().dictionary().flatMap(top -> top.value(key)).stream())
        .findFirst();
  }

  /** Whether some code waits for an answer that only other code offers. */
  boolean sharesAChoice(List<LegacyStatement> script) {
    Set<String> own = offered(script);
    Set<String> waitedFor = awaited(script);
    return code.stream()
        .flatMap(file -> file.blocks().stream())
        .map(LegacyCode.Block::statements)
        .anyMatch(
            other -> {
              Set<String> theirs = offered(other);
              return waitedFor.stream().anyMatch(it -> theirs.contains(it) && !own.contains(it))
                  || awaited(other).stream()
                      .anyMatch(it -> own.contains(it) && !theirs.contains(it));
            });
  }

  private Set<String> offered(List<LegacyStatement> script) {
    return Statements.calls(script, "setMissionChoices:")
        .flatMap(
            call -> missionText(Statements.argument(call)).flatMap(Values::dictionary).stream())
        .flatMap(choices -> choices.byName().keySet().stream())
        .collect(toSet());
  }

  private static Set<String> awaited(List<LegacyStatement> script) {
    return Statements.tests(script)
        .filter(test -> test.subject().text().equals(Queries.CHOICE))
        .flatMap(test -> Statements.accepted(test).stream())
        .collect(toSet());
  }
}
