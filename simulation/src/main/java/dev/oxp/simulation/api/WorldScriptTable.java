package dev.oxp.simulation.api;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.api.Api;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Scriptable;

/**
 * {@code worldScripts}. Without the game, its own scripts are there by name, and their every member
 * is a function that does nothing.
 */
final class WorldScriptTable extends Peer.Open {
  private final World world;
  private final Map<String, ScriptObject> shells = new HashMap<>();

  WorldScriptTable(World world) {
    this.world = world;
  }

  @Override
  public String apiClass() {
    return "WorldScripts";
  }

  @Override
  public @Nullable Object read(String name) {
    ScriptObject script = world.events.scripts().get(name);
    if (script != null) {
      return script;
    } else if (!world.content.catalog.hasGame()
        && Api.WORLD_SCRIPTS.containsKey(name)
        && !Api.LIBRARIES.containsKey(name)) {
      return shells.computeIfAbsent(
          name,
          unused -> {
            ScriptObject shell = world.host.standIn(name);
            shell.onMissing(
                member -> {
                  world
                      .faults()
                      .guessed("the game's script " + Wording.code(name) + " (give --game)");
                  return Optional.of(world.host.function(member, args -> Js.UNDEFINED));
                });
            return shell;
          });
    }
    world.faults().missing("the world script " + Wording.code(name));
    return Scriptable.NOT_FOUND;
  }

  @Override
  public boolean write(String name, Args value) {
    return true;
  }

  @Override
  public Collection<String> names() {
    return world.events.scripts().keySet();
  }
}
