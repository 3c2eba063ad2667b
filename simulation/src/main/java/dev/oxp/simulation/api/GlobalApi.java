package dev.oxp.simulation.api;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.schema.GameData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/** The global functions and objects, {@code oolite} and the scripts themselves. */
final class GlobalApi {
  private GlobalApi() {}

  static void bind(ApiBindings bindings, World world) {
    var global = bindings.of(ApiBindings.GLOBAL);
    Map.of(
            "clock",
            "Clock",
            "defaultFont",
            "Font",
            "oolite",
            "Oolite",
            "player",
            "Player",
            "system",
            "System")
        .forEach(
            (name, type) -> {
              Peer only = Peer.of(type);
              global.get(name, () -> only);
            });
    Peer variables = new MissionVariables(world.commander.variables);
    Peer scripts = new WorldScriptTable(world);
    global.get("missionVariables", () -> variables);
    global.get("worldScripts", () -> scripts);
    global.get("worldScriptNames", () -> world.events.scripts().keySet());
    global.get("global", () -> world.host.global());
    global.get("galaxyNumber", () -> world.commander.galaxy);
    global.get("guiScreen", () -> world.screens.gui());
    global.get("timeAccelerationFactor", () -> 1);
    global.action("log", args -> log(world, args));
    global.method(
        "autoAIForRole", args -> world.catalog.file("autoAImap.plist").string(args.string(0)));
    texts(global, world);
    oolite(bindings.of("Oolite"), world.workspace.game().version());
    var script = bindings.of("Script", ScriptObject.class);
    script.get("toString", self -> "[Script \"" + self.name() + "\"]");
  }

  private static void log(World world, Args args) {
    String text =
        IntStream.range(args.count() > 1 ? 1 : 0, args.count())
            .mapToObj(index -> Context.toString(args.raw(index)))
            .collect(joining(", "));
    if (args.count() == 1
        || (args.count() > 1
            && isShown(world.catalog.file("logcontrol.plist"), Context.toString(args.raw(0))))) {
      world.write(
          Journal.Channel.LOG,
          args.count() > 1 ? "[" + Context.toString(args.raw(0)) + "] " + text : text);
    }
  }

  /** The nearest setting above a class of message decides, and may name a group such as $error. */
  private static boolean isShown(GameData control, String messageClass) {
    for (String name = messageClass;
        !name.isEmpty();
        name = name.substring(0, Math.max(0, name.lastIndexOf('.')))) {
      String setting = control.text(name, "inherit");
      if (!setting.equals("inherit")) {
        return control.flag(setting.startsWith("$") ? setting : name, true);
      }
    }
    return true;
  }

  private static void texts(ApiBindings.Binder<Object> global, World world) {
    global.method(
        "expandDescription", args -> world.texts.expand(args.string(0), overrides(args), false));
    global.method(
        "expandMissionText", args -> world.texts.missionText(args.string(0), overrides(args)));
    global.method("displayNameForCommodity", args -> world.markets.name(args.string(0)));
    global.method(
        "formatInteger", args -> world.texts.formats().integer(Context.toNumber(args.raw(0))));
    global.method(
        "formatCredits",
        args ->
            world
                .texts
                .formats()
                .credits(Context.toNumber(args.raw(0)), args.flag(1), args.flag(2)));
    global.get("randomName", () -> world.texts.expand("%N"));
    global.method(
        "randomInhabitantsDescription",
        args ->
            world.systems.property(
                world.commander.galaxy,
                world.random().nextInt(Galaxy.SIZE),
                args.count() == 0 || args.flag(0) ? "inhabitants" : "inhabitant"));
  }

  private static Map<String, String> overrides(Args args) {
    Map<String, String> overrides = new HashMap<>();
    if (args.raw(1) instanceof Scriptable table) {
      for (Object id : table.getIds()) {
        if (id instanceof String key && !Undefined.isUndefined(Js.get(table, key))) {
          overrides.put(key, Context.toString(Js.get(table, key)));
        }
      }
    }
    return overrides;
  }

  private static void oolite(ApiBindings.Binder<Object> oolite, Version version) {
    oolite.get("versionString", () -> version.toString());
    oolite.get(
        "version",
        () -> Splitter.on('.').splitToStream(version.asRead()).map(Integer::valueOf).toList());
    oolite.method(
        "compareVersion",
        args ->
            Js.plain(args.raw(0))
                .filter(given -> given instanceof String || given instanceof List)
                .<Object>map(
                    given ->
                        Integer.signum(
                            Version.of(String.join(".", GameData.with("", given).strings("")))
                                .compareTo(version)))
                .orElse(Js.UNDEFINED));
    GameData settings = SimulationTables.json("settings.json");
    oolite.bind("gameSettings", ApiBindings.Depth.ESTIMATED, (self, args) -> settings);
  }
}
