package dev.oxp.validators.ai;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.schema.AiMethod;
import dev.oxp.workspace.schema.AiVocabulary;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

@RulePage(
    summary = "A handler waits for a message that nothing sends.",
    why =
        """
        The game never runs it, and says nothing. Messages that an AI or a script at hand sends
        count too. It is a warning where the name is a near miss of a real message; otherwise
        another pack may send it, and it is only noted.
        """,
    wrong =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ATACKED = (performFlee); }; }
        """,
    right =
        """
        //- AIs/tugAI.plist
        { GLOBAL = { ATTACKED = (performFlee); }; }
        """)
public final class UnknownMessage implements Rule {
  /** The messages that the AIs of a workspace send. */
  private record Sent(Set<String> messages) {
    static Sent in(Workspace workspace) {
      return new Sent(
          workspace.packs().stream()
              .flatMap(pack -> pack.files().stream())
              .flatMap(ai -> AiMachine.of(ai).steps().stream())
              .filter(
                  step ->
                      step.method()
                          .flatMap(AiMethod::argument)
                          .filter(a -> a.type().equals("ref:message"))
                          .isPresent())
              .flatMap(step -> step.argument().stream())
              .collect(toSet()));
    }
  }

  @Override
  public void checkFile(FileCheck file) {
    for (State state : file.machine().states().values()) {
      for (Handler handler : state.handlers()) {
        if (!handler.actions().isEmpty() && !isSent(file, handler.name())) {
          report(file, state, handler);
        }
      }
    }
  }

  private static boolean isSent(FileCheck file, String message) {
    return AiVocabulary.MESSAGES.containsKey(AiVocabulary.generic(message))
        || file.workspace().derived(Sent.class, Sent::in).messages.contains(message)
        || file.workspace()
            .mentions(
                message,
                other ->
                    other.isScript()
                        || (!other.isAi() && other.text().contains("messageShipAIs:")));
  }

  private static void report(FileCheck file, State state, Handler handler) {
    Optional<String> meant =
        meant(handler.name())
            .or(
                () ->
                    Spelling.nearest(
                        handler.name(),
                        file.workspace().derived(Sent.class, Sent::in).messages.stream()))
            .filter(
                name -> state.handlers().stream().noneMatch(other -> other.name().equals(name)));
    file.report(
            meant.isPresent() ? Severity.WARNING : Severity.INFO,
            handler.getKey().span(),
            "Neither the game nor anything here sends %s, so this handler never runs."
                .formatted(Wording.code(handler.name())))
        .suggest(handler.getKey(), meant);
  }

  /** The game's message that this name is probably a misspelling of. */
  static Optional<String> meant(String name) {
    String number = CharMatcher.inRange('0', '9').retainFrom(name);
    Stream<String> messages =
        AiVocabulary.MESSAGES.keySet().stream()
            .filter(message -> !message.contains("#") || !number.isEmpty())
            .map(message -> message.replace("#", number));
    return AiVocabulary.MESSAGES.entrySet().stream()
        .filter(message -> message.getValue().mistakes().contains(name))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(() -> Spelling.nearest(name, messages));
  }
}
