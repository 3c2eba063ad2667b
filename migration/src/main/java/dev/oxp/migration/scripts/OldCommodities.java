package dev.oxp.migration.scripts;

import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.ApiClass;
import dev.oxp.workspace.api.ApiMember;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.StringLiteral;
import org.mozilla.javascript.ast.SwitchCase;
import org.mozilla.javascript.ast.SwitchStatement;

/** The names that the game's commodities had before 1.82, such as {@code Gem-Stones}. */
public final class OldCommodities {
  private static final NameKind COMMODITY = NameKind.of("commodity");

  private OldCommodities() {}

  /** Today's key for an old name, and any other name as it is. */
  public static String keyOf(String name) {
    return Api.classNamed("Manifest")
        .flatMap(manifest -> manifest.member(name))
        .flatMap(ApiMember::replacement)
        .orElse(name);
  }

  /** Renames the strings and members that the script model knows to name a commodity. */
  static void rewrite(ScriptEditor editor) {
    Stream.concat(
            editor.script().accesses().stream()
                .filter(access -> isOld(access.name()) && isOfAMarket(editor, access))
                .map(Access::label),
            editor
                .script()
                .nodes(StringLiteral.class)
                .filter(literal -> isOld(literal.getValue()) && namesACommodity(editor, literal)))
        .forEach(
            label -> {
              String old = Ast.text(label, editor.source()).getValue();
              editor.mend(
                  Ast.span(label),
                  "Write `" + keyOf(old) + "`",
                  List.of(editor.replace(label, editor.text(label).replace(old, keyOf(old)))));
            });
  }

  private static boolean isOld(String name) {
    return !keyOf(name).equals(name);
  }

  private static boolean isOfAMarket(ScriptEditor editor, Access access) {
    return editor.model().members(access).stream().allMatch(it -> it.replacement().isEmpty())
        && editor
            .model()
            .type(access.target())
            .apiClass()
            .flatMap(ApiClass::keys)
            .equals(Optional.of(COMMODITY));
  }

  private static boolean namesACommodity(ScriptEditor editor, StringLiteral literal) {
    ScriptModel model = editor.model();
    Optional<AstNode> compared =
        literal.getParent() instanceof SwitchCase label
            ? Optional.of(((SwitchStatement) label.getParent()).getExpression())
            : Ast.comparedWith(literal);
    return compared
            .map(model::type)
            .filter(
                type ->
                    type.isSure()
                        && type.isAlways(
                            each ->
                                each instanceof Alternative.Named named
                                    && named.kind().equals(COMMODITY)))
            .isPresent()
        || Ast.callWith(literal)
            .flatMap(
                call ->
                    model
                        .signature(call)
                        .flatMap(
                            it -> it.parameter(call.getArguments().indexOf(Ast.outer(literal)))))
            .filter(parameter -> parameter.type().names(COMMODITY))
            .isPresent();
  }
}
