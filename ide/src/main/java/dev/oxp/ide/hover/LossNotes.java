package dev.oxp.ide.hover;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.names.Symbol;
import dev.oxp.workspace.merging.Claim;
import dev.oxp.workspace.merging.Losses;
import java.util.Optional;

/** Says that what is under the pointer loses to another pack. */
final class LossNotes {
  private static final String BY_ORDER = " On another file system the winner may differ.";

  private LossNotes() {}

  static Optional<Hover> at(FileView view, int offset) {
    return view.root()
        .flatMap(unused -> Losses.at(view.workspace(), view.pack(), view.file(), offset))
        .map(
            loss ->
                new Hover(
                    Nodes.innermost(view, offset).map(Value::span).orElse(loss.loser().span()),
                    describe(loss.loser(), loss.winner())));
  }

  /** For the name of a file that this pack has, but that the game finds in another. */
  static String ofFile(FileView view, Symbol symbol, FileView found) {
    boolean loses =
        symbol instanceof Symbol.Named named
            && named.namespace().isFile()
            && !found.pack().equals(view.pack())
            && view.pack().fileInAnyCase(found.file().path()).isPresent();
    return loses
        ? "**This pack's own file loses to "
            + MarkdownEscape.code(found.pack().name())
            + ".**"
            + BY_ORDER
        : "";
  }

  private static String describe(Claim loser, Claim winner) {
    return "**This %s loses to %s**, whose %s %s at line %d.%s"
        .formatted(
            loser.key().isEmpty() ? "entry" : "value",
            MarkdownEscape.code(winner.pack().name()),
            MarkdownEscape.code(winner.file().path()),
            winner
                .value()
                .flatMap(Values::string)
                .map(text -> "has " + MarkdownEscape.code(text))
                .orElse("replaces it"),
            winner.line(),
            winner.kind() == loser.kind() && winner.winsByOrderOver(loser) ? BY_ORDER : "");
  }
}
