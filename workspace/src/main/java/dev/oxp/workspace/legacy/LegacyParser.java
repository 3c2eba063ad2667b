package dev.oxp.workspace.legacy;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.legacy.LegacyStatement.Branch;
import dev.oxp.workspace.legacy.LegacyStatement.Misfit;
import dev.oxp.workspace.legacy.LegacyStatement.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a plist's values into the statement tree, as the game's OOLegacyScriptWhitelist does. */
public final class LegacyParser {
  private LegacyParser() {}

  public static List<LegacyStatement> script(Value list, boolean allowsAiMethods) {
    if (!(list instanceof Array)) {
      return List.of(new Misfit(list, Part.SCRIPT));
    }
    List<LegacyStatement> statements = new ArrayList<>();
    for (Value item : Values.items(list)) {
      if (item instanceof Text text) {
        command(text, 0, allowsAiMethods).ifPresent(statements::add);
      } else if (item instanceof Dictionary branch) {
        statements.add(
            new Branch(
                branch,
                branch.value("conditions").map(LegacyParser::conditions),
                part(branch, "do", allowsAiMethods),
                part(branch, "else", allowsAiMethods)));
      } else {
        statements.add(new Misfit(item, Part.STATEMENT));
      }
    }
    return List.copyOf(statements);
  }

  /** The command that starts at one of a text's words; empty if there is no such word. */
  public static Optional<LegacyCommand> command(Text text, int firstWord, boolean allowsAiMethods) {
    List<Word> words = text.words().stream().skip(firstWord).toList();
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(new LegacyCommand(text, words, allowsAiMethods));
  }

  public static LegacyConditions conditions(Value list) {
    if (!(list instanceof Array)) {
      return new LegacyConditions(List.of(), List.of(new Misfit(list, Part.CONDITIONS)));
    }
    List<LegacyCondition> tests = new ArrayList<>();
    List<Misfit> misfits = new ArrayList<>();
    for (Value item : Values.items(list)) {
      if (item instanceof Text text) {
        tests.add(LegacyCondition.parse(text));
      } else {
        misfits.add(new Misfit(item, Part.CONDITION));
      }
    }
    return new LegacyConditions(List.copyOf(tests), List.copyOf(misfits));
  }

  /** In equipment alone, one condition needs no list around it. */
  public static LegacyConditions conditionsOfEquipment(Value value) {
    return value instanceof Text only
        ? new LegacyConditions(List.of(LegacyCondition.parse(only)), List.of())
        : conditions(value);
  }

  private static List<LegacyStatement> part(Dictionary branch, String key, boolean allowsAi) {
    return branch.value(key).map(list -> script(list, allowsAi)).orElse(List.of());
  }
}
