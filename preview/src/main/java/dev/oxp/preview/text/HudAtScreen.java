package dev.oxp.preview.text;

import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.inference.ScriptFunction;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Access;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Use;
import dev.oxp.workspace.symbols.Symbols;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.ast.AstNode;
import org.mozilla.javascript.ast.ConditionalExpression;
import org.mozilla.javascript.ast.FunctionCall;
import org.mozilla.javascript.ast.IfStatement;
import org.mozilla.javascript.ast.InfixExpression;
import org.mozilla.javascript.ast.ScriptNode;
import org.mozilla.javascript.ast.SwitchCase;

/**
 * Whether a script makes room for a tall screen on its way to one: it hides the HUD, or switches to
 * one with {@code allow_big_gui}. The script model gives the values, and which function a call is
 * of.
 */
final class HudAtScreen {
  /** Scripts often hide the HUD only if it does not leave room already. */
  private static final Pattern ASKS_FOR_ROOM = Pattern.compile("(?i)big_?gui|hudHidden");

  private static final int DEEPEST = 8;

  private final ScriptModel model;
  private final Script script;
  private final String property;
  private final Predicate<Object> makesRoom;
  private final Set<ScriptNode> entered = new HashSet<>();
  private final Map<ScriptNode, Optional<Boolean>> effects = new HashMap<>();
  private boolean isMade;

  private HudAtScreen(
      ScriptModel model, Script script, String property, Predicate<Object> makesRoom) {
    this.model = model;
    this.script = script;
    this.property = property;
    this.makesRoom = makesRoom;
  }

  static boolean leavesRoom(ScriptModel model, FunctionCall screen, Workspace workspace) {
    Script script = model.scriptOf(screen);
    Predicate<Object> isTrue =
        value -> value.equals(true) || (value instanceof Double number && number != 0);
    Predicate<Object> isRoomy =
        value -> value instanceof String name && allowsBigGui(workspace, name);
    return new HudAtScreen(model, script, "hudHidden", isTrue).isSetFor(screen)
        || new HudAtScreen(model, script, "hud", isRoomy).isSetFor(screen);
  }

  private static boolean allowsBigGui(Workspace workspace, String hud) {
    return Symbols.of(workspace)
        .file(Namespace.CONFIG, hud)
        .filter(PackFile::isPlist)
        .flatMap(file -> file.plist().root())
        .flatMap(Values::dictionary)
        .flatMap(body -> body.value("allow_big_gui"))
        .flatMap(Values::bool)
        .orElse(false);
  }

  /** Functions that only call one another fail nowhere, so some write must be found too. */
  private boolean isSetFor(FunctionCall screen) {
    return holdsAt(screen) && isMade;
  }

  /** By the last write before it in its function, or else at each call of that function. */
  private boolean holdsAt(AstNode place) {
    ScriptNode function = Ast.owner(place);
    Optional<Boolean> written = lastWrite(function, place, 0);
    isMade |= written.orElse(false);
    return written.orElseGet(() -> holdsOnEntry(function));
  }

  /** A function that is passed on, as a screen's callback is, counts as called there. */
  private boolean holdsOnEntry(ScriptNode function) {
    if (!entered.add(function)) {
      // One place that fails decides the whole, so a second visit has nothing to add.
      return true;
    }
    List<FunctionCall> calls =
        script
            .nodes(FunctionCall.class)
            .filter(
                call ->
                    Stream.concat(Stream.of(call.getTarget()), call.getArguments().stream())
                        .anyMatch(part -> functionOf(part).equals(Optional.of(function))))
            .toList();
    return !calls.isEmpty() && calls.stream().allMatch(this::holdsAt);
  }

  /**
   * What the writes before a place leave, if they settle it. The place may be the function itself,
   * for its end.
   */
  private Optional<Boolean> lastWrite(ScriptNode function, AstNode place, int depth) {
    Script home = model.scriptOf(function);
    int limit = place.equals(function) ? Integer.MAX_VALUE : Ast.span(place).start();
    List<AstNode> steps =
        Stream.concat(
                home.accesses(property).stream()
                    .filter(access -> access.use() == Use.WRITE)
                    .filter(access -> model.type(access.target()).isInstanceOf("PlayerShip"))
                    .map(Access::node),
                home.nodes(FunctionCall.class))
            .filter(step -> Ast.span(step).end() <= limit && Ast.owner(step).equals(function))
            .sorted(Comparator.comparingInt((AstNode step) -> Ast.span(step).end()).reversed())
            .toList();
    for (AstNode step : steps) {
      Optional<Boolean> effect = effect(step, depth);
      if (effect.isPresent() && (!effect.get() || isSureBefore(step, place))) {
        return effect;
      }
    }
    return Optional.empty();
  }

  private Optional<Boolean> effect(AstNode step, int depth) {
    if (!(step instanceof FunctionCall call)) {
      return Optional.of(
          Ast.assigned(step).flatMap(model.constants()::value).filter(makesRoom).isPresent());
    }
    ScriptNode callee = functionOf(call.getTarget()).orElse(null);
    if (callee == null || depth >= DEEPEST) {
      return Optional.empty();
    } else if (!effects.containsKey(callee)) {
      effects.put(callee, Optional.empty());
      effects.put(callee, lastWrite(callee, callee, depth + 1));
    }
    return effects.getOrDefault(callee, Optional.empty());
  }

  /** Whether the step is in no branch that the place is not in too. */
  private boolean isSureBefore(AstNode step, AstNode place) {
    for (AstNode part = step; !Ast.span(part).contains(Ast.span(place)); part = part.getParent()) {
      AstNode parent = part.getParent();
      if (part instanceof SwitchCase
          || (parent instanceof ConditionalExpression choice
              && !part.equals(choice.getTestExpression()))
          || ((parent.getType() == Token.AND || parent.getType() == Token.OR)
              && part.equals(((InfixExpression) parent).getRight()))
          || (parent instanceof IfStatement branch
              && !part.equals(branch.getCondition())
              && !ASKS_FOR_ROOM.matcher(model.constants().written(branch.getCondition())).find())) {
        return false;
      } else if (parent instanceof ScriptNode) {
        break;
      }
    }
    return true;
  }

  private Optional<ScriptNode> functionOf(AstNode expression) {
    return model.type(expression).function().map(ScriptFunction::node);
  }
}
