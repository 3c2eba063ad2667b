package dev.oxp.simulation.api;

import static java.util.stream.Collectors.joining;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.text.Formats;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/** The global functions and objects, and the scripts themselves. */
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
    Peer variables = new MissionVariables(world.player.commander.variables, world.host.execution());
    Peer scripts = new WorldScriptTable(world);
    global.get("missionVariables", () -> variables);
    global.get("worldScripts", () -> scripts);
    global.get("worldScriptNames", () -> world.events.scripts().keySet());
    global.get("global", () -> world.host.global());
    global.get("galaxyNumber", () -> world.player.commander.galaxy);
    global.get("guiScreen", () -> world.player.screens.gui());
    global.action("log", args -> log(world, args));
    global.method(
        "autoAIForRole",
        args -> world.content.catalog.file("autoAImap.plist").string(args.string(0)));
    texts(global, world);
    var script = bindings.of("Script", ScriptObject.class);
    script.get(
        "toString",
        self ->
            "[Script \""
                + self.name()
                + "\""
                + self.version().map(" version "::concat).orElse("")
                + "]");
  }

  private static void log(World world, Args args) {
    String text =
        IntStream.range(args.count() > 1 ? 1 : 0, args.count())
            .mapToObj(index -> Context.toString(args.raw(index)))
            .collect(joining(", "));
    if (args.count() == 1
        || (args.count() > 1
            && isShown(
                world.content.catalog.file("logcontrol.plist"), Context.toString(args.raw(0))))) {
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
        "expandDescription",
        args -> world.content.texts.expand(args.string(0), overrides(world, args), false));
    global.method(
        "expandMissionText",
        args -> world.content.texts.missionText(args.string(0), overrides(world, args)));
    global.method("displayNameForCommodity", args -> world.universe.markets.name(args.string(0)));
    global.method(
        "formatInteger",
        args -> world.content.texts.formats().integer(Context.toNumber(args.raw(0))));
    global.method("formatCredits", args -> credits(world.content.texts.formats(), args));
    global.get("randomName", () -> world.content.texts.expand("%N"));
    global.method(
        "randomInhabitantsDescription",
        args ->
            world.universe.systems.property(
                world.player.commander.galaxy,
                world.random().nextInt(Galaxy.SIZE),
                args.count() == 0 || args.flag(0) ? "inhabitants" : "inhabitant"));
  }

  /** The game rounds by adding, which to a string means appending: "3" comes out as 30.0. */
  private static String credits(Formats formats, Args args) {
    double value = Context.toNumber(args.raw(0));
    return value < 0
        ? formats.credits(value, args.flag(1), args.flag(2))
        : formats.truncatedCredits(
            Js.sum(args.raw(0), args.flag(1) ? 0.05 : 0.5), args.flag(1), args.flag(2));
  }

  private static Map<String, String> overrides(World world, Args args) {
    if (args.count() > 1 && Undefined.isUndefined(args.raw(1))) {
      world
          .faults()
          .guessed(
              "expanding a text with undefined for its values, on which Oolite 1.92.1 crashes");
    }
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
}
