package dev.oxp.ide.completion;

import static java.util.stream.Collectors.joining;

import dev.oxp.ide.hover.AiNotes;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.scripts.Scripts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Completes an AI's states, messages, methods and their arguments. */
record AiCompletion(Cursor cursor, NameProposals names) {
  private static final int IN_MACHINE = 1;
  private static final int IN_STATE = 2;
  private static final int IN_HANDLER = 3;
  private static final List<String> ALWAYS_SENT = List.of("ENTER", "UPDATE", "EXIT");
  private static final int LARGEST_DIE = 20;

  Stream<Proposal> proposals() {
    int depth = cursor.containers().size();
    if (depth == IN_MACHINE && cursor.isKey()) {
      return missingStates();
    } else if (depth == IN_STATE && cursor.isKey()) {
      return messages()
          .filter(message -> !cursor.container().entries.containsKey(message.label()))
          .map(message -> cursor.key(message, cursor.syntax().list("$1")));
    } else if (!isInAction(cursor)) {
      return Stream.empty();
    }
    StringAtCursor string = cursor.string();
    if (string.wordIndex() == 0) {
      boolean hasArgument = string.word().end() < string.end();
      return methods(hasArgument).map(method -> cursor.part(method, string.word()));
    }
    return method(string).stream()
        .flatMap(this::arguments)
        .map(argument -> cursor.part(argument, string.word()));
  }

  static boolean isInAction(Cursor cursor) {
    return cursor.containers().size() == IN_HANDLER && cursor.container().isList;
  }

  static Optional<AiMethod> method(StringAtCursor string) {
    return AiVocabulary.method(string.before().strip().split("\\s+")[0]);
  }

  private Stream<Proposal> missingStates() {
    OpenContainer machine = cursor.container();
    Stream<String> wanted =
        machine.children.stream().flatMap(state -> arguments(state, "setStateTo:"));
    return Stream.concat(Stream.of(AiMachine.START), wanted)
        .distinct()
        .filter(state -> !machine.entries.containsKey(state))
        .map(
            state ->
                cursor.key(
                    Candidate.of(state, Proposal.Kind.STATE, "not defined yet", "", 0),
                    Templates.stateBody(cursor.syntax(), "$1")));
  }

  /** The messages to handle. Those that this state's own methods send come first. */
  private Stream<Candidate> messages() {
    OpenContainer state = cursor.container();
    Map<String, String> expected = new LinkedHashMap<>();
    actions(state)
        .forEach(
            words ->
                AiVocabulary.method(words[0])
                    .ifPresent(
                        method ->
                            method
                                .answers(words[words.length - 1], LARGEST_DIE)
                                .forEach(
                                    answer ->
                                        expected.putIfAbsent(answer, "answers " + method.name()))));
    cursor.containers().get(0).children.stream()
        .flatMap(any -> arguments(any, "messageSelf:"))
        .forEach(message -> expected.putIfAbsent(message, "sent by this AI"));
    Stream<String> games =
        AiVocabulary.MESSAGES.keySet().stream().filter(message -> !message.contains("#"));
    return Stream.concat(expected.keySet().stream(), games)
        .distinct()
        .map(
            message ->
                Candidate.of(
                    message,
                    Proposal.Kind.MESSAGE,
                    expected.getOrDefault(message, ""),
                    AiNotes.ofMessage(message).orElse(""),
                    expected.containsKey(message) ? 0 : ALWAYS_SENT.contains(message) ? 1 : 2));
  }

  private static Stream<Candidate> methods(boolean hasArgument) {
    return AiVocabulary.METHODS.keySet().stream()
        .flatMap(name -> AiVocabulary.method(name).stream())
        .map(
            method -> {
              List<String> parameters = AiNotes.parameters(method);
              String blanks =
                  IntStream.range(0, parameters.size())
                      .mapToObj(
                          i ->
                              parameters.size() == 1
                                  ? " $1"
                                  : " ${" + (i + 1) + ":" + parameters.get(i) + "}")
                      .collect(joining());
              return Candidate.of(
                      method.name(),
                      Proposal.Kind.METHOD,
                      String.join(" ", parameters),
                      AiNotes.of(method),
                      method.deprecated().isPresent() ? 1 : 0)
                  .writing(method.name() + (hasArgument ? "" : blanks));
            });
  }

  private Stream<Candidate> arguments(AiMethod method) {
    AiMethod.Argument argument = method.argument().orElse(null);
    if (argument == null) {
      return Stream.empty();
    }
    if (method.namesRoleAt(cursor.string().wordIndex())) {
      return names.of(Namespace.ROLE);
    }
    if (cursor.string().wordIndex() > 1) {
      return Stream.empty();
    }
    if (method.name().equals("sendScriptMessage:")) {
      Scripts scripts = Scripts.of(names.workspace());
      return scripts.all().stream()
          .filter(script -> scripts.kinds(script).contains(ScriptKind.SHIP))
          .flatMap(NameProposals::functions);
    }
    return switch (argument.type()) {
      case "ref:state" ->
          states()
              .map(
                  state ->
                      Candidate.of(
                          state,
                          Proposal.Kind.STATE,
                          "state",
                          "",
                          state.equals(AiMachine.START) ? 1 : 0));
      case "ref:message" ->
          cursor.containers().get(0).children.stream()
              .flatMap(state -> state.entries.keySet().stream())
              .distinct()
              .map(message -> Candidate.of(message, Proposal.Kind.MESSAGE, "", "", 0));
      default ->
          argument
              .namespace()
              .map(names::of)
              .orElseGet(() -> Candidate.words(argument.choices().values()));
    };
  }

  /** After a change of AI in the same handler, the states are the new AI's. */
  private Stream<String> states() {
    return cursor.container().items.stream()
        .limit(cursor.index())
        .map(AiCompletion::words)
        .filter(words -> words.length > 1 && Set.of("setAITo:", "switchAITo:").contains(words[0]))
        .reduce((earlier, later) -> later)
        .map(words -> AiMachine.statesOf(names.workspace(), words[1]).stream())
        .orElseGet(() -> cursor.containers().get(0).entries.keySet().stream());
  }

  private static Stream<String> arguments(OpenContainer state, String method) {
    return actions(state)
        .filter(words -> words.length > 1 && words[0].equals(method))
        .map(words -> words[1]);
  }

  private static Stream<String[]> actions(OpenContainer state) {
    return state.children.stream()
        .flatMap(handler -> handler.items.stream())
        .map(AiCompletion::words);
  }

  private static String[] words(String action) {
    return action.strip().split("\\s+");
  }
}
