package dev.oxp.migration.legacy;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyConditions;
import dev.oxp.workspace.legacy.LegacyParser;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.legacy.LegacyStatement.Branch;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Writes legacy statements as the body of one function, with the author's comments. */
final class FunctionBody {
  private final NewScript script;
  private final PackFile file;
  private final Comments comments;
  private final Conditions conditions;
  private final Commands commands;
  private final MissionScreens screens;
  private final Set<LegacyCondition> known = new HashSet<>();

  /**
   * @param status the expression for the player's status
   */
  FunctionBody(
      NewScript script,
      PackFile file,
      Comments comments,
      List<LegacyStatement> statements,
      ConcernedShips ships,
      String status) {
    this.script = script;
    this.file = file;
    this.comments = comments;
    VariableAccess variables = new VariableAccess(script, statements);
    Queries queries = new Queries(script, statements, status);
    CommandArguments arguments = new CommandArguments(script, variables, queries);
    conditions = new Conditions(variables, queries);
    commands = new Commands(script, ships, variables, queries, arguments);
    screens = new MissionScreens(script, queries, arguments);
  }

  /** The actions under a key, with the comments from that key on. */
  static List<String> ofActions(
      NewScript script, PackFile file, Entry entry, boolean allowsAiMethods, ConcernedShips ships) {
    List<LegacyStatement> statements = LegacyParser.script(entry.getValue(), allowsAiMethods);
    return new FunctionBody(
            script, file, new Comments(file), statements, ships, Queries.PLAYER_STATUS)
        .list(statements, new Span(entry.getKey().getOffset(), entry.getValue().span().end()));
  }

  /** A statement that returns whether all the conditions under a key hold. */
  static List<String> ofConditions(NewScript script, PackFile file, Entry entry) {
    Comments comments = new Comments(file);
    FunctionBody body =
        new FunctionBody(
            script, file, comments, List.of(), ConcernedShips.PLAYER, Queries.PLAYER_STATUS);
    LegacyConditions all = LegacyParser.conditionsOfEquipment(entry.getValue());
    List<String> lines = comments.take(entry.getKey().getOffset(), entry.getValue().span().end());
    List<String> tests = body.tests(Optional.of(all), entry.getValue().span());
    lines.addAll(Code.allOf("return ", tests.isEmpty() ? List.of("true") : tests, ";"));
    return lines;
  }

  /** Leaves out a test that the function's callers make sure of. */
  void assume(LegacyCondition.Test test) {
    known.add(test);
    if (test.subject().text().equals(Step.SCREEN)) {
      screens.runsOnTheDataScreen();
    }
  }

  /** The statements, with the comments in the text that they stand in. */
  List<String> list(List<LegacyStatement> statements, Span text) {
    return attempt(
        text,
        () ->
            screens.within(
                statements,
                () -> {
                  List<String> lines = new ArrayList<>();
                  for (int i = 0; i < statements.size(); i++) {
                    LegacyStatement statement = statements.get(i);
                    int next =
                        i + 1 < statements.size()
                            ? statements.get(i + 1).span().start()
                            : text.end();
                    lines.addAll(comments.take(text.start(), statement.span().start()));
                    int end = statement.span().end();
                    lines.addAll(comments.take(end, Math.min(next, comments.lineEnd(end))));
                    if (i == 0 || !repeatsAText(statements.get(i - 1), statement)) {
                      lines.addAll(attempt(statement.span(), () -> statement(statement)));
                    }
                  }
                  lines.addAll(comments.take(text.start(), text.end()));
                  return lines;
                }));
  }

  /** The game does not add one text twice running. */
  private static boolean repeatsAText(LegacyStatement before, LegacyStatement statement) {
    return Statements.is(before, MissionScreens.TEXT)
        && Statements.is(statement, MissionScreens.TEXT)
        && Statements.argument((LegacyCommand) before)
            .equals(Statements.argument((LegacyCommand) statement));
  }

  private List<String> attempt(Span place, Supplier<List<String>> translation) {
    try {
      return translation.get();
    } catch (Untranslatable obstacle) {
      script.obstruct(file, place, obstacle.reason());
      return List.of();
    }
  }

  private List<String> statement(LegacyStatement statement) {
    if (statement instanceof LegacyCommand command) {
      return screens.translate(command).orElseGet(() -> commands.translate(command));
    } else if (statement instanceof Branch branch) {
      return branch(branch);
    }
    throw new Untranslatable("the game cannot read this part, which should be mended first");
  }

  private List<String> branch(Branch branch) {
    if (!Set.of("conditions", "do", "else").containsAll(branch.source().byName().keySet())
        || branch.source().byName().size() < branch.source().getEntries().size()) {
      throw new Untranslatable("the game ignores a key of this statement, which would be lost");
    }
    Span then = part(branch, "do");
    Span otherwise = part(branch, "else");
    List<String> lines =
        comments.take(
            it -> branch.span().contains(it) && !then.contains(it) && !otherwise.contains(it));
    List<String> tests = tests(branch.conditions(), branch.span());
    List<String> yes = list(branch.then(), then);
    List<String> no = list(branch.otherwise(), otherwise);
    if (tests.isEmpty() && no.isEmpty()) {
      lines.addAll(yes);
    } else if (!yes.isEmpty() || !no.isEmpty()) {
      lines.addAll(Code.allOf("if (", tests.isEmpty() ? List.of("true") : tests, ") {"));
      lines.addAll(Code.indented(yes));
      if (branch.otherwise().size() == 1
          && branch.otherwise().get(0) instanceof Branch
          && isOneIf(no)) {
        lines.add("} else " + no.get(0));
        lines.addAll(no.subList(1, no.size()));
      } else {
        lines.addAll(no.isEmpty() ? List.of("}") : Code.block("} else {", no, "}"));
      }
    }
    return lines;
  }

  private static boolean isOneIf(List<String> lines) {
    return !lines.isEmpty()
        && lines.get(0).startsWith("if (")
        && lines.indexOf("}") == lines.size() - 1;
  }

  private static Span part(Branch branch, String key) {
    return branch.source().value(key).map(Value::span).orElse(Span.START);
  }

  private List<String> tests(Optional<LegacyConditions> list, Span place) {
    if (list.filter(LegacyConditions::isAccepted).isEmpty()) {
      script.obstruct(file, place, "the game refuses the conditions, which should be mended first");
      return List.of();
    }
    return list.get().tests().stream()
        .filter(test -> !known.contains(test))
        .flatMap(
            test ->
                attempt(
                    test.text().span(),
                    () -> conditions.translate((LegacyCondition.Test) test).stream().toList())
                    .stream())
        .toList();
  }
}
