package dev.oxp.migration.scripts;

import dev.oxp.dsl.text.Edit;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Use;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ExpressionStatement;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.StringLiteral;

/** Rewrites the calls of old methods whose successors take another form. */
final class OldCalls {
  private static final Map<String, String> SETTERS =
      Map.of(
          "setPosition", "position",
          "setOrientation", "orientation",
          "setTexture", "texture",
          "setGalacticHyperspaceBehaviour", "galacticHyperspaceBehaviour",
          "setGalacticHyperspaceFixedCoords", "galacticHyperspaceFixedCoords");

  /** The globals that the new statements use. */
  private static final Pattern GLOBAL =
      Pattern.compile("(?<![\\w$.])(system|manifest|Vector3D|Math)(?=[.(])");

  private final ScriptEditor editor;
  private final Access method;
  private final FunctionCall call;
  private final List<String> arguments;

  private OldCalls(ScriptEditor editor, Access method, FunctionCall call) {
    this.editor = editor;
    this.method = method;
    this.call = call;
    arguments = call.getArguments().stream().map(editor::text).toList();
  }

  /** Whether it could. */
  static boolean rewrite(ScriptEditor editor, Access method) {
    if (method.use() != Use.CALL || !(method.node().getParent() instanceof FunctionCall call)) {
      return false;
    }
    Optional<Edit> edit = new OldCalls(editor, method, call).edit();
    String title = "Replace `" + method.name() + "`";
    if (method.name().startsWith("legacy_")) {
      edit.ifPresent(it -> editor.propose(method.label(), title, it));
    } else {
      edit.ifPresent(it -> editor.mend(method.span(), title, List.of(it)));
    }
    return edit.isPresent();
  }

  /** A marker without a name is in the group that bare numbers go to, also in saved games. */
  static void rewriteMarkers(ScriptEditor editor, FunctionCall call) {
    if (!Set.of("markSystem", "unmarkSystem").contains(Ast.callee(call))
        || !editor.model().isCallOn("Mission", call)) {
      return;
    }
    for (AstNode marker : call.getArguments()) {
      if (editor.model().type(marker).isAlways(each -> !each.isObject())) {
        editor.propose(
            marker,
            "Give the marker as an object",
            editor.replace(marker, "{ system: " + editor.text(marker) + " }"));
      }
    }
  }

  private Optional<Edit> edit() {
    if (method.name().equals("hasEquipment") && arguments.size() == 1) {
      String test =
          "%s.equipmentStatus(%s) === \"EQUIPMENT_OK\"".formatted(ship(), arguments.get(0));
      int around = call.getParent().getType();
      boolean isFree =
          Set.of(Token.IF, Token.LP, Token.AND, Token.OR, Token.RETURN, Token.ASSIGN, Token.VAR)
              .contains(around);
      return Optional.of(editor.replace(call, isFree ? test : "(" + test + ")"));
    }
    if (!(call.getParent() instanceof ExpressionStatement statement)) {
      return Optional.empty();
    }
    return statement()
        .filter(
            code ->
                GLOBAL.matcher(code).results().noneMatch(name -> editor.hides(name.group(), call)))
        .map(
            code ->
                editor.replace(
                    statement,
                    code.startsWith("if") && !ScriptEditor.isInABlock(statement)
                        ? "{ " + code + " }"
                        : code));
  }

  private Optional<String> statement() {
    int count = arguments.size();
    if (SETTERS.containsKey(method.name()) && count > 0) {
      String value = count == 1 ? arguments.get(0) : "[" + String.join(", ", arguments) + "]";
      return Optional.of("%s.%s = %s;".formatted(ship(), SETTERS.get(method.name()), value));
    } else if (method.name().equals("awardCargo") && (count == 1 || count == 2)) {
      return string(0)
          .map(OldCommodities::keyOf)
          .filter(key -> key.matches("[a-z_]+"))
          .map(key -> "manifest.%s += %s;".formatted(key, count == 1 ? "1" : arguments.get(1)));
    } else if (method.name().equals("legacy_addShips") && count == 2) {
      return Optional.of(ShipPlacement.atWitchpoint(arguments.get(0), arguments.get(1)));
    } else if (method.name().equals("legacy_addSystemShips") && count == 3) {
      return Optional.of(
          ShipPlacement.onTheWayToTheStation(arguments.get(0), arguments.get(1), arguments.get(2)));
    }
    return count < 4 ? Optional.empty() : string(2).flatMap(this::inScheme);
  }

  private Optional<String> inScheme(String scheme) {
    boolean hasRadius = method.name().equals("legacy_addShipsWithinRadius");
    List<String> position = arguments.subList(3, arguments.size() - (hasRadius ? 1 : 0));
    String radius =
        switch (method.name()) {
          case "legacy_addShipsAt" -> ShipPlacement.scatterOf(scheme);
          case "legacy_addShipsWithinRadius" ->
              ShipPlacement.atLeastTheLeastScatter(arguments.get(arguments.size() - 1));
          case "legacy_addShipsAtPrecisely" -> arguments.get(1).equals("1") ? "0" : "";
          default -> "";
        };
    return radius.isEmpty() || (position.size() != 1 && position.size() != 3)
        ? Optional.empty()
        : Optional.of(
            ShipPlacement.around(
                arguments.get(0), arguments.get(1), scheme, String.join(", ", position), radius));
  }

  private Optional<String> string(int index) {
    return call.getArguments().get(index) instanceof StringLiteral literal
        ? Optional.of(literal.getValue())
        : Optional.empty();
  }

  /** The player was once the ship too. */
  private String ship() {
    return editor.text(method.target())
        + (editor.model().type(method.target()).isInstanceOf("Player") ? ".ship" : "");
  }
}
