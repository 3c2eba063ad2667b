package dev.oxp.workspace.binding;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.inference.Alternative;
import dev.oxp.workspace.inference.Alternative.Literal;
import dev.oxp.workspace.inference.InferredType;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.mozilla.javascript.ast.FunctionCall;

/** The keys of the choices that a call of {@code mission.runScreen} offers. */
public final class ScreenChoices {
  private ScreenChoices() {}

  /** Empty unless all of them are known. */
  public static Optional<Set<String>> of(
      Workspace workspace, ScriptModel model, FunctionCall call) {
    InferredType parameters =
        call.getArguments().isEmpty()
            ? InferredType.UNKNOWN
            : model.type(call.getArguments().get(0));
    if (!isClosed(parameters)) {
      return Optional.empty();
    }
    Set<String> keys = new TreeSet<>();
    for (ObjectShape screen : parameters.all(ObjectShape.class).toList()) {
      InferredType written = screen.member("choices");
      InferredType named = screen.member("choicesKey");
      if (!screen.member("textEntry").isOnlyAbsent()
          || !screen.member("registerKeys").isOnlyAbsent()
          || !(written.isOnlyAbsent() || isClosed(written))) {
        return Optional.empty();
      }
      written.all(ObjectShape.class).flatMap(ObjectShape::names).forEach(keys::add);
      for (Alternative key : named.present()) {
        Optional<Dictionary> choices =
            key instanceof Literal word
                ? inMissionText(workspace, word.value().toString())
                : Optional.empty();
        if (choices.isEmpty()) {
          return Optional.empty();
        }
        keys.addAll(choices.get().byName().keySet());
      }
    }
    return Optional.of(keys).filter(found -> !found.isEmpty());
  }

  private static boolean isClosed(InferredType object) {
    return object.isAlways(each -> each instanceof ObjectShape shape && !shape.isOpen());
  }

  private static Optional<Dictionary> inMissionText(Workspace workspace, String key) {
    return Symbols.of(workspace).resolve(Namespace.MISSIONTEXT, key)
            instanceof Resolution.Found found
        ? found
            .definition()
            .flatMap(where -> where.file().plist().dictionary())
            .flatMap(texts -> texts.value(key))
            .flatMap(Values::dictionary)
        : Optional.empty();
  }
}
