package dev.oxp.ide.names;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.binding.CallbackLink;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The functions that missions, scripts and AIs name for the game or a library to call. */
final class CallbackNames {
  record Use(Symbol.Member callback, Text text, Word word) {}

  private CallbackNames() {}

  static Stream<Use> in(FileView view) {
    Scripts scripts = Scripts.of(view.workspace());
    if (view.file().isPlist()) {
      return AiMachine.of(view.file()).steps().stream()
          .filter(step -> step.calls("sendScriptMessage:"))
          .flatMap(
              step ->
                  step.action().words().stream()
                      .skip(1)
                      .limit(1)
                      .flatMap(
                          word ->
                              receiver(scripts, word.text())
                                  .map(
                                      script ->
                                          new Use(
                                              Symbol.Member.of(
                                                  view.workspace(), script, word.text()),
                                              step.action(),
                                              word))
                                  .stream()));
    }
    return links(view).stream()
        .flatMap(
            link ->
                link.name().flatMap(scripts::worldScript).stream()
                    .flatMap(
                        script ->
                            link.functions().stream()
                                .map(
                                    text ->
                                        new Use(
                                            Symbol.Member.of(
                                                view.workspace(), script.file(), text.getValue()),
                                            text,
                                            text.whole()))));
  }

  static List<CallbackLink> links(FileView view) {
    return view.file().isScript() || view.file().isMission()
        ? CallbackLink.in(view.workspace(), view.file())
        : List.of();
  }

  /** Any ship may be given any AI, so the script is known only if no other has such a function. */
  private static Optional<PackFile> receiver(Scripts scripts, String function) {
    List<Script> having =
        scripts.all().stream()
            .filter(script -> !scripts.world().contains(script))
            .filter(script -> script.accesses(function).stream().anyMatch(script::isTopLevelMember))
            .toList();
    return having.size() == 1 ? Optional.of(having.get(0).file()) : Optional.empty();
  }
}
