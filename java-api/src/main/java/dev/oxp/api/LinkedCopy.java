package dev.oxp.api;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.CharacterEntry;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.ShipData;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.model.StateMachine;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Copies a file's model, which its workspace shares and nothing may change, and sets the links of
 * the copy. A link to another file is a proxy, which EMF resolves by loading that file.
 */
final class LinkedCopy {
  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
  private final Workspace workspace;
  private final PackFile file;

  private LinkedCopy(LoadedFile loaded) {
    workspace = loaded.workspace();
    file = loaded.file();
  }

  static Optional<EObject> of(LoadedFile loaded) {
    return loaded.file().plist().root().map(new LinkedCopy(loaded)::copy);
  }

  private EObject copy(Value root) {
    EObject copy = copies.copy(root);
    if (copy instanceof ShipData data) {
      data.ships().forEach(this::link);
    }
    AiMachine.of(file).steps().forEach(this::link);
    if (file.isMission()) {
      linkMissions();
    }
    return copy;
  }

  private void link(Ship ship) {
    named(ship, "like_ship", Namespace.SHIP, Ship.class).ifPresent(ship::setLikeShip);
    named(ship, "pilot", Namespace.CHARACTER, CharacterEntry.class).ifPresent(ship::setPilot);
    setting(ship, "ai_type")
        .flatMap(name -> AiMachine.named(workspace, name))
        .flatMap(ai -> ai.plist().root().flatMap(root -> linkTo(ai, root, StateMachine.class)))
        .ifPresent(ship::setAiType);
  }

  private <T extends EObject> Optional<T> named(
      Ship ship, String key, Namespace namespace, Class<T> type) {
    return setting(ship, key)
        .flatMap(
            name ->
                Symbols.of(workspace).file(namespace, name).flatMap(in -> find(in, name, type)));
  }

  private static Optional<String> setting(Ship ship, String key) {
    return Values.dictionary(ship.getValue()).flatMap(body -> body.string(key));
  }

  private void link(AiStep step) {
    if (step.calls("setStateTo:")) {
      step.inCharge(workspace, file)
          .flatMap(ai -> step.argument().flatMap(name -> find(ai, name, State.class)))
          .ifPresent(copyOf(step.action())::setNextState);
    }
  }

  private void linkMissions() {
    Map<String, PackFile> homes = new HashMap<>();
    MissionFiles.declared(workspace).forEach(each -> homes.put(each.entry().name(), each.file()));
    MissionFiles.entries(file).forEach(entry -> homes.put(entry.name(), file));
    MissionFiles.entries(file).stream()
        .map(entry -> (Mission) entry.getValue())
        .forEach(
            mission ->
                MissionFields.after(mission).stream()
                    .flatMap(name -> Values.string(name).stream())
                    .distinct()
                    .filter(homes::containsKey)
                    .flatMap(
                        name -> find(requireNonNull(homes.get(name)), name, Mission.class).stream())
                    .forEach(copyOf(mission).getAfter()::add));
  }

  private <T extends EObject> Optional<T> find(PackFile home, String name, Class<T> type) {
    return home.plist()
        .root()
        .flatMap(root -> ObjectNames.find(root, name))
        .flatMap(target -> linkTo(home, target, type));
  }

  /** The target is a root or has a name. */
  private <T extends EObject> Optional<T> linkTo(PackFile home, EObject target, Class<T> type) {
    if (!type.isInstance(target)) {
      return Optional.empty();
    }
    if (home.equals(file)) {
      return Optional.of(copyOf(type.cast(target)));
    }
    URI uri = FileUris.of(workspace.layerOf(home), home);
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(target.eClass());
    proxy.eSetProxyURI(uri.appendFragment(ObjectNames.fragmentOf(target).orElse("/")));
    return Optional.of(type.cast(proxy));
  }

  @SuppressWarnings("unchecked") // A copy is of its original's class.
  private <T extends EObject> T copyOf(T original) {
    return (T) requireNonNull(copies.get(original));
  }
}
