package dev.oxp.simulation.world;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;

/** Holds the world scripts, and sends events to scripts. */
public final class Events {
  private final World world;
  private final Map<String, ScriptObject> scripts = new LinkedHashMap<>();
  private final Map<String, Optional<ScriptObject>> shared = new HashMap<>();
  private UnaryOperator<List<ScriptObject>> startUpOrder = UnaryOperator.identity();

  Events(World world) {
    this.world = world;
  }

  /** It replaces an earlier one of its name. */
  public void add(ScriptObject script) {
    scripts.put(script.name(), script);
  }

  public Map<String, ScriptObject> scripts() {
    return Collections.unmodifiableMap(scripts);
  }

  /** The game's order is that of a hash table, so that a pack can rely on none. */
  public void reorderStartUp(UnaryOperator<List<ScriptObject>> order) {
    startUpOrder = order;
  }

  void atStartUp(String event) {
    startUpOrder
        .apply(List.copyOf(scripts.values()))
        .forEach(script -> world.host.send(script, event));
  }

  public void toWorld(String event, @Nullable Object... args) {
    scripts.values().forEach(script -> world.host.send(script, event, args));
  }

  /** Sends an event to an entity's scripts. The player's events also go to every world script. */
  public void to(Entity entity, String event, @Nullable Object... args) {
    entity.script.ifPresent(script -> world.host.send(script, event, args));
    if (entity instanceof Ship ship) {
      ship.aiScript.ifPresent(script -> world.host.send(script, event, args));
    }
    if (entity.is("PlayerShip")) {
      toWorld(event, args);
    }
  }

  public void toPlayer(String event, @Nullable Object... args) {
    to(world.ship(), event, args);
  }

  /** A condition or market script, of which there is one copy for all who name it. */
  Optional<ScriptObject> shared(String name, ScriptKind kind) {
    if (!shared.containsKey(name)) {
      shared.put(name, Optional.empty());
      shared.put(name, load(name, kind, GameData.EMPTY));
    }
    return requireNonNull(shared.get(name));
  }

  /** Whether an entry's legacy conditions hold, and its condition script does not say no. */
  public boolean allows(GameData entry, String question, Object... args) {
    return entry
            .string("condition_script")
            .flatMap(name -> shared(name, ScriptKind.CONDITION))
            .flatMap(script -> world.host.send(script, question, args))
            .map(Context::toBoolean)
            .orElse(true)
        && entry.value("conditions").map(world.legacy()::holds).orElse(true);
  }

  /** A new copy of a script, if it exists and loads. */
  public Optional<ScriptObject> load(String name, ScriptKind kind, GameData fixed) {
    if (world.isScriptless()) {
      return Optional.empty();
    }
    Optional<PackFile> file =
        Symbols.of(world.content.workspace).file(Namespace.SCRIPT, name).filter(PackFile::isScript);
    // The game's own conditions are about what is for sale, and are taken to hold.
    if (file.isEmpty() && kind != ScriptKind.CONDITION && exists(Namespace.SCRIPT, name)) {
      world.faults().skipped("the game's script " + Wording.code(name) + " (give --game)");
    }
    return file.flatMap(found -> world.host.load(found, kind, fixed));
  }

  /** Whether the game or a pack has something, though its file may not be at hand. */
  public boolean exists(Namespace namespace, String name) {
    return !(Symbols.of(world.content.workspace).resolve(namespace, name)
        instanceof Resolution.Missing);
  }
}
