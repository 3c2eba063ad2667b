package dev.oxp.migration.legacy;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;
import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyNames;
import dev.oxp.workspace.legacy.LegacyStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads and writes of mission and local variables, which leave the text that the game would. */
final class VariableAccess {
  private final NewScript script;
  private final List<LegacyStatement> function;

  VariableAccess(NewScript script, List<LegacyStatement> function) {
    this.script = script;
    this.function = function;
  }

  private static boolean isLocal(String name) {
    return name.startsWith(LegacyNames.LOCAL);
  }

  private PackFacts.Content content(String name) {
    return script.facts.content(name);
  }

  /** A local variable is a number if it is a count, and otherwise text. */
  String place(String name) {
    if (!LegacyNames.isVariable(name) || name.contains("[")) {
      throw new Untranslatable(Wording.code(name) + " is not a variable's name");
    } else if (isLocal(name)) {
      if (!script.isWorldScript
          && !Statements.isSetBeforeUse(function, name, it -> sets(it, name))) {
        throw new Untranslatable(
            Wording.code(name) + " keeps its value between runs, for all of the same name");
      }
      return script.member("$" + name.replaceAll("[^\\w]", "\\$"), "null");
    }
    String key = name.substring(LegacyNames.MISSION.length());
    if (key.startsWith("_") || key.matches("\\d*")) {
      throw new Untranslatable("JavaScript cannot reach a variable named " + Wording.code(name));
    }
    return JavaScriptQuoting.member("missionVariables", key);
  }

  private static boolean sets(LegacyStatement statement, String name) {
    return Statements.is(statement, "set:")
        && Statements.argument((LegacyCommand) statement).startsWith(name + " ");
  }

  /**
   * The text that the game holds, where JavaScript would be given a number that reads otherwise.
   */
  String text(String name) {
    String place = place(name);
    if (isLocal(name)
        || content(name) == PackFacts.Content.COUNT
        || content(name) == PackFacts.Content.WORDS) {
      return place;
    }
    return exactText(name);
  }

  private String exactText(String name) {
    return script.helper(
            "$textOf",
            "A mission variable as it is stored, so that 5 and 5.000000 differ.",
            "name",
            List.of(
                "return missionVariables[name] === null ? null : expandDescription(\"[mission_\" +"
                    + " name + \"]\");"))
        + "("
        + quote(name.substring(LegacyNames.MISSION.length()))
        + ")";
  }

  /** For {@code <} and {@code >}, which take null for 0 as the game does. */
  String ordered(String name) {
    return isNumeric(name) ? place(name) : "(parseFloat(%s) || 0)".formatted(place(name));
  }

  String real(String name) {
    return isNumeric(name) ? "Number(%s)".formatted(place(name)) : ordered(name);
  }

  String integer(String name) {
    return content(name) == PackFacts.Content.COUNT
        ? real(name)
        : "(parseInt(%s, 10) || 0)".formatted(place(name));
  }

  private boolean isNumeric(String name) {
    return content(name) == PackFacts.Content.COUNT || content(name) == PackFacts.Content.AMOUNT;
  }

  /** The variable, and then each text, in forms that are identical just when the texts are. */
  List<String> comparable(String name, List<String> texts) {
    Set<PackFacts.Content> kinds = texts.stream().map(PackFacts.Content::of).collect(toSet());
    boolean isExact =
        !isLocal(name)
            && (kinds.contains(PackFacts.Content.AMOUNT)
                || (kinds.contains(PackFacts.Content.COUNT) && !text(name).equals(place(name))));
    List<String> forms = new ArrayList<>(List.of(isExact ? exactText(name) : place(name)));
    texts.forEach(text -> forms.add(isExact ? quote(text) : literal(name, text)));
    return forms;
  }

  /** A text as the variable gives it back. */
  String literal(String name, String text) {
    boolean isNumber =
        PackFacts.Content.of(text) == PackFacts.Content.COUNT
            && (!isLocal(name) || content(name) == PackFacts.Content.COUNT);
    return isNumber ? text : quote(text);
  }

  String count(String name, String sign) {
    if (content(name) == PackFacts.Content.COUNT) {
      return "%s %s= 1;".formatted(place(name), sign);
    }
    String sum = "%s %s 1".formatted(integer(name), sign);
    return "%s = %s;".formatted(place(name), isLocal(name) ? "String(" + sum + ")" : sum);
  }

  String add(String name, String sign, String amount) {
    return "%s = (%s %s %s).toFixed(6);".formatted(place(name), real(name), sign, amount);
  }
}
