package dev.oxp.simulation.api;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.schema.Schemas;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/** {@code mission}: screens, markers and the manifest's instructions. */
final class MissionApi {
  private final World world;

  /** It outlasts its screen, until the next one is run. */
  private @Nullable Object displayModel = Js.UNDEFINED;

  private MissionApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    Peer only = Peer.of("Mission");
    bindings.of(ApiBindings.GLOBAL).get("mission", () -> only);
    new MissionApi(world).bind(bindings.of("Mission"));
  }

  private void bind(ApiBindings.Binder<Object> mission) {
    Screens screens = world.player.screens;
    mission.method("runScreen", this::runScreen);
    mission.get("displayModel", () -> displayModel);
    mission.set("displayModel", to -> displayModel = to.raw(0));
    mission.get("screenID", () -> screens.latest().flatMap(screen -> screen.id));
    mission.get("exitScreen", () -> screens.exitScreen);
    mission.set("exitScreen", to -> screens.exitScreen = GuiApi.screen(to));
    mission.action("addMessageText", args -> addText(args.optionalString(0)));
    mission.action(
        "addMessageTextKey", args -> addText(args.optionalString(0).flatMap(this::text)));
    mission.action(
        "setInstructions",
        args ->
            instruct(
                args,
                args.raw(0) instanceof Scriptable
                    ? Js.plain(args.raw(0))
                        .map(
                            given ->
                                GameData.with("", given).strings("").stream()
                                    .map(world.content.texts::expandLine)
                                    .toList())
                    : args.optionalString(0)
                        .map(text -> List.of(world.content.texts.expandLine(text)))));
    mission.action(
        "setInstructionsKey",
        args -> {
          Optional<String> text = args.optionalString(0).flatMap(this::text);
          // A key that has no text leaves the instructions as they were.
          if (text.isPresent() || !args.has(0)) {
            instruct(args, text.map(List::of));
          }
        });
    mission.bind(
        "runShipLibrary",
        ApiBindings.Depth.NOT_MODELLED,
        (self, args) -> {
          if (world.player.travel.isDocked()) {
            world.faults().skipped("the ship library");
          }
          return world.player.travel.isDocked();
        });
    Map<String, GameData> markers = world.player.commander.markers;
    mission.get("markedSystems", () -> markers.values());
    mission.action(
        "markSystem",
        args ->
            markers(args)
                .filter(
                    marker ->
                        marker.integer("system") >= 0 && marker.integer("system") < Galaxy.SIZE)
                .forEach(marker -> markers.put(nameOf(marker), marker)));
    mission.method(
        "unmarkSystem",
        args ->
            markers(args).filter(marker -> markers.remove(nameOf(marker)) == null).count() == 0);
  }

  private Optional<String> text(String key) {
    return world.content.texts.missionText(key, Map.of()).map(world.legacy()::substituted);
  }

  private void addText(Optional<String> text) {
    text.ifPresent(
        more ->
            world
                .player
                .screens
                .current()
                .ifPresent(
                    screen -> {
                      screen.text.append('\n').append(more);
                      world.write(Journal.Channel.SCREEN, more);
                    }));
  }

  private void instruct(Args args, Optional<List<String>> lines) {
    if (args.count() > 0 && Undefined.isUndefined(args.raw(0))) {
      throw args.refuse(0, "a string or null");
    }
    String script =
        args.count() > 1
            ? Context.toString(args.raw(1))
            : world.host.running().map(ScriptObject::name).orElse("");
    lines.ifPresentOrElse(
        given -> world.player.commander.instructions.put(script, given),
        () -> world.player.commander.instructions.remove(script));
  }

  /** The game checks every argument before it uses any. */
  private static Stream<GameData> markers(Args args) {
    return IntStream.range(0, args.count())
        .boxed()
        .flatMap(index -> marker(args, index).stream())
        .toList()
        .stream();
  }

  /** Whatever reads as a number is a system, even an array of one. A function is passed over. */
  private static Optional<GameData> marker(Args args, int index) {
    GameData usual =
        GameData.with("name", "__oolite_legacy_destinations")
            .plus(GameData.of(Schemas.shape("SystemMarker").defaults()));
    boolean isObject = args.raw(index) instanceof Scriptable && Double.isNaN(args.number(index));
    if (isObject && Js.plain(args.raw(index)).isEmpty()) {
      return Optional.empty();
    } else if (!isObject || !(args.raw(index) instanceof NativeObject)) {
      return Optional.of(usual.and("system", args.integer(index)));
    }
    GameData given = usual.plus(args.data(index));
    return Optional.of(
            GameData.with("system", given.integer("system", -1))
                .and("name", given.text("name"))
                .and("markerColor", given.text("markerColor", usual.text("markerColor")))
                .and("markerShape", given.text("markerShape", usual.text("markerShape")))
                .and("markerScale", given.number("markerScale", 1)))
        .filter(marker -> marker.integer("system") >= 0);
  }

  private static String nameOf(GameData marker) {
    return marker.integer("system") + "-" + marker.text("name");
  }

  private boolean runScreen(Args args) {
    if (args.count() == 0) {
      throw args.refuse(0, "an object");
    } else if (!args.has(0)) {
      world.faults().guessed("a mission screen without parameters");
      return false;
    }
    Function<String, Optional<String>> field = name -> args.field(0, name).optionalString(0);
    Optional<Object> callback =
        args.count() > 1 && args.raw(1) != null ? Optional.of(args.function(1)) : Optional.empty();
    Screen screen =
        new Screen(
            field
                .apply("title")
                .or(
                    () ->
                        field
                            .apply("titleKey")
                            .flatMap(key -> world.content.texts.missionText(key, Map.of())))
                .orElse(""),
            field
                .apply("message")
                .or(() -> field.apply("messageKey").flatMap(this::text))
                .orElse(""));
    screen.id = field.apply("screenID");
    Args exit = args.field(0, "exitScreen");
    screen.exitScreen = Undefined.isUndefined(exit.raw(0)) ? Screens.STATUS : GuiApi.screen(exit);
    screen.firstChoice = field.apply("initialChoicesKey");
    screen.takesText = args.field(0, "textEntry").flag(0);
    screen.allowsInterrupt =
        world.player.travel.isInFlight() || args.field(0, "allowInterrupt").flag(0);
    if (!screen.takesText) {
      Args given = args.field(0, "choices");
      if (given.raw(0) instanceof NativeArray) {
        throw given.refuse(0, "an object with a key for each choice");
      }
      world.player.screens.addChoices(
          screen,
          given.raw(0) instanceof Scriptable
              ? given.data(0)
              : field.apply("choicesKey").map(this::choices).orElse(GameData.EMPTY));
    }
    Optional<ScriptObject> owner = world.host.running();
    Object self = args.count() > 2 ? args.raw(2) : owner.orElse(null);
    callback.ifPresent(
        function ->
            screen.callback =
                choice ->
                    world.host.call(
                        owner,
                        "a mission screen's callback",
                        function,
                        self,
                        choice,
                        choice.map(unused -> "enter")));
    field.apply("music").ifPresent(music -> world.write(Journal.Channel.SOUND, music));
    world.player.screens.showModel(field.apply("model"));
    displayModel = world.player.screens.model().<Object>map(ship -> ship).orElse(Js.UNDEFINED);
    double personality = args.field(0, "modelPersonality").optionalNumber(0).orElse(-1);
    if (personality >= 0 && personality <= Short.MAX_VALUE) {
      world
          .player
          .screens
          .model()
          .ifPresent(ship -> ship.personality = (int) Math.round(personality));
    }
    world.player.screens.show(screen);
    return true;
  }

  private GameData choices(String key) {
    GameData choices = world.content.catalog.file("missiontext.plist").data(key);
    if (choices.values().isEmpty()
        && world.events.exists(Namespace.MISSIONTEXT, key)
        && !world.content.catalog.hasGame()) {
      world.faults().guessed("the game's own choices (give --game)");
    }
    return choices;
  }
}
