package dev.oxp.simulation.legacy;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.RunawayError;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.Execution;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.legacy.LegacyCondition;
import dev.oxp.workspace.legacy.LegacyConditions;
import dev.oxp.workspace.legacy.LegacyNames;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.legacy.LegacyStatement.Branch;
import dev.oxp.workspace.packs.PackFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Walks a statement tree: tests its conditions, and hands each command to what carries it out. */
final class LegacyInterpreter {
  /** Only setup_actions that add a ship of their own kind go so deep. */
  private static final int DEEPEST = 100;

  /** A variable that is set to itself twice doubles at every run. */
  private static final int LONGEST_ARGUMENT = 1 << 20;

  private record Frame(LegacyProgram program, String script, Ship actor, Ship subject) {}

  private final World world;
  private final LegacyState state;
  private final LegacyQueries queries;
  private final LegacyTexts texts;
  private final ShipCommands ships;
  private final Map<String, Consumer<Invocation>> commands = new HashMap<>();
  private int depth;

  LegacyInterpreter(World world, LegacyState state) {
    this.world = world;
    this.state = state;
    queries = new LegacyQueries(world, state);
    texts = new LegacyTexts(world, state, queries);
    ships = new ShipCommands(world, texts);
    new VariableCommands(state).define(commands);
    new PlayerCommands(world, state).define(commands);
    new ScreenCommands(world, state, texts).define(commands);
    new SystemCommands(world, state).define(commands);
    ships.define(commands);
  }

  void run(LegacyProgram program, String script, Ship actor, Ship subject) {
    if (++depth > DEEPEST) {
      throw new RunawayError("This starts itself again without end: " + script + ".");
    }
    Execution execution = world.host.execution();
    if (execution.isFollowed()) {
      execution.enter(new LegacyFrame(script, actor, state.locals(script)));
    }
    try {
      world.host.drawAs(
          script, () -> run(program.statements(), new Frame(program, script, actor, subject)));
    } finally {
      execution.leave();
      depth--;
    }
  }

  private void run(List<LegacyStatement> statements, Frame frame) {
    for (LegacyStatement statement : statements) {
      if (statement instanceof Branch branch) {
        branch
            .acceptedConditions()
            .map(
                conditions ->
                    holds(conditions, frame.script, frame.program.file())
                        ? branch.then()
                        : branch.otherwise())
            .ifPresent(chosen -> run(chosen, frame));
      } else if (statement instanceof LegacyCommand command) {
        command.method().ifPresent(method -> perform(command, method, frame));
      }
    }
  }

  private void reach(Optional<PackFile> file, Text text) {
    file.ifPresent(known -> world.host.execution().reach(known, text.getOffset()));
  }

  private void perform(LegacyCommand command, String method, Frame frame) {
    reach(frame.program.file(), command.text());
    String written = command.arguments().stream().map(Word::text).collect(joining(" "));
    String argument = method.endsWith(":") ? texts.argument(written, frame.script) : "";
    if (argument.length() > LONGEST_ARGUMENT) {
      throw new RunawayError("A text grows without end in " + frame.script + ".");
    }
    Optional<ScriptLine> place =
        frame
            .program
            .file()
            .map(file -> new ScriptLine(file, file.source().line(command.span().start())));
    Invocation call =
        new Invocation(method, argument, frame.script, frame.actor, frame.subject, place);
    try {
      commands.getOrDefault(method, ships::performAiMethod).accept(call);
    } catch (Invocation.Refusal refusal) {
      world.write(
          Journal.Channel.LOG,
          "Script error%s: %s is skipped: %s."
              .formatted(
                  place.map(at -> " at " + at.file().name() + ":" + at.line()).orElse(""),
                  Wording.code((method + " " + argument).strip()),
                  refusal.getMessage()));
    } catch (Invocation.NotModelled gap) {
      world
          .host
          .journal()
          .report(
              RunFinding.Kind.NOT_MODELLED,
              "Not modelled: the legacy command " + Wording.code(method) + ".",
              place);
    }
  }

  /** For a text that is part of no script. */
  String substituted(String text) {
    return texts.substituted(text, "");
  }

  /** For a list that is part of no script. One that the game refuses forbids nothing. */
  boolean holds(LegacyConditions conditions) {
    return !conditions.isAccepted() || holds(conditions, "", Optional.empty());
  }

  private boolean holds(LegacyConditions conditions, String script, Optional<PackFile> file) {
    for (LegacyCondition each : conditions.tests()) {
      reach(file, each.text());
      if (!(each instanceof LegacyCondition.Test test && holds(test, script))) {
        return false;
      }
    }
    return true;
  }

  private boolean holds(LegacyCondition.Test test, String script) {
    String name = test.subject().text();
    Optional<String> left =
        LegacyNames.isVariable(name) ? state.variable(script, name) : queries.answer(name);
    String right =
        test.operands().stream()
            .map(Word::text)
            .map(word -> LegacyNames.isQuery(word) ? queries.text(word) : word)
            .collect(joining(" "));
    double number = Numerals.real(left.orElse("0"));
    Predicate<String> equals =
        switch (test.type()) {
          case STRING -> other -> left.equals(Optional.of(other));
          case NUMBER -> other -> number == Numerals.real(other);
          case BOOL -> other -> left.equals(Optional.of("YES")) == other.equals("YES");
        };
    return switch (test.comparison()) {
      case EQUAL -> equals.test(right);
      case NOTEQUAL -> !equals.test(right);
      case LESSTHAN -> number < Numerals.real(right);
      case GREATERTHAN, MORETHAN -> number > Numerals.real(right);
      case ONEOF -> Splitter.on(',').trimResults().splitToStream(right).anyMatch(equals);
      case UNDEFINED -> left.isEmpty();
    };
  }
}
