package dev.oxp.ide.completion;

import dev.oxp.ide.FileView;
import dev.oxp.ide.hover.ApiNotes;
import dev.oxp.ide.hover.ScriptNotes;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.List;
import java.util.Optional;
import org.mozilla.javascript.ast.FunctionCall;

/** Finds the call whose arguments are being typed in a script. */
final class ScriptSignature {
  private ScriptSignature() {}

  static Optional<SignatureHint> at(FileView typed, int offset) {
    ScriptCursor cursor = ScriptCursor.at(typed, offset);
    List<OpenMarks.Bracket> round =
        cursor.marks().brackets().stream()
            .takeWhile(bracket -> !bracket.isBlock())
            .filter(bracket -> bracket.mark() == '(')
            .toList();
    if (round.isEmpty() || cursor.marks().isInComment()) {
      return Optional.empty();
    }
    int start = round.get(round.size() - 1).offset();
    Optional<FileView> whole =
        Optional.of(typed)
            .filter(view -> Script.of(view.file()).isWhole())
            .or(() -> cursor.finished(script -> !script.isLost(start)));
    return whole.flatMap(
        view ->
            round.stream()
                .flatMap(
                    bracket ->
                        Script.of(view.file())
                            .nodes(FunctionCall.class)
                            .filter(call -> opensAt(call, bracket.offset()))
                            .flatMap(call -> of(view, call, bracket.commas()).stream()))
                .findFirst());
  }

  private static boolean opensAt(FunctionCall call, int offset) {
    return call.getAbsolutePosition() + call.getLp() == offset;
  }

  private static Optional<SignatureHint> of(FileView view, FunctionCall call, int index) {
    ScriptModel model = ScriptModel.of(view.workspace(), view.file());
    String name = Ast.callee(call);
    return model
        .signature(call)
        .map(member -> of(member, index))
        .or(
            () ->
                model
                    .type(call.getTarget())
                    .function()
                    .map(
                        function ->
                            new SignatureHint(
                                name,
                                ScriptNotes.parameters(function),
                                index,
                                ScriptNotes.comment(function),
                                Optional.of(ScriptNotes.result(function)))));
  }

  private static SignatureHint of(ApiMember member, int index) {
    return new SignatureHint(
        member.name(),
        ApiNotes.parameters(member),
        member.parameter(index).map(member.parameters()::indexOf).orElse(index),
        ApiNotes.of(member),
        Optional.of(ApiNotes.result(member)));
  }
}
