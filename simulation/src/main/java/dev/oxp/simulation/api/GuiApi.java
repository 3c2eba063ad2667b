package dev.oxp.simulation.api;

import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.Colour;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.text.Font;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.Undefined;

/**
 * The global functions for the screens' pictures, colours, font and keys. Nothing here is drawn.
 */
final class GuiApi {
  /** What the game gives for a setting that has no colour. */
  private static final Colour TEXT = new Colour(1, 1, 0, 1);

  private static final Pattern WITHOUT_EXTRA_KEYS =
      Pattern.compile("GUI_SCREEN_(MAIN|LOAD|SAVE.*|STICK.*|OXZMANAGER|NEWGAME|KEYBOARD.*)");
  private static final Pattern WITHOUT_PAUSE =
      Pattern.compile("GUI_SCREEN_(LONG_RANGE_CHART|MISSION|REPORT)");

  private final World world;
  private final Map<String, Optional<GameData>> backgrounds = new HashMap<>();
  private final Map<String, Colour> colours = new HashMap<>();

  private GuiApi(World world) {
    this.world = world;
  }

  static void bind(ApiBindings bindings, World world) {
    GuiApi api = new GuiApi(world);
    var global = bindings.of(ApiBindings.GLOBAL);
    api.pictures(global);
    api.colours(global);
    api.keys(global);
    api.font(bindings.of("Font"));
  }

  /** The game takes any name that it does not know for the main view. */
  static String screen(Args name) {
    return name.constant(0, NameKind.of("screen").values()).orElse(Screens.MAIN);
  }

  private static String key(Args args) {
    return args.optionalString(0)
        .filter(key -> !key.isEmpty())
        .orElseThrow(() -> args.refuse(0, "a key"));
  }

  private void pictures(ApiBindings.Binder<Object> global) {
    for (String name : List.of("setScreenBackground", "setScreenOverlay")) {
      global.bind(
          name,
          ApiBindings.Depth.PRESENTATION,
          (self, args) -> {
            if (args.count() > 0 && Undefined.isUndefined(args.raw(0))) {
              throw args.refuse(0, "an image or null");
            }
            return !world.player.screens.gui().equals(Screens.MAIN) && picture(args, 0).isPresent();
          });
    }
    global.method(
        "setScreenBackgroundForKey",
        args -> {
          if (args.count() < 2) {
            throw args.refuse(args.count(), "given");
          }
          backgrounds.put(key(args), picture(args, 1));
          return true;
        });
    global.method("getScreenBackgroundForKey", args -> background(key(args)));
    global.bind(
        "takeSnapShot",
        ApiBindings.Depth.PRESENTATION,
        (self, args) -> {
          if (args.count() > 0 && !args.string(0).matches("[\\p{L}\\p{N}_-]*")) {
            throw args.refuse(0, "a name of letters, digits, _ and -");
          }
          return true;
        });
  }

  private Optional<GameData> background(String key) {
    return backgrounds.getOrDefault(
        key,
        world.content.catalog.file("screenbackgrounds.plist").value(key).flatMap(this::picture));
  }

  private Optional<GameData> picture(Args args, int index) {
    return Js.plain(args.raw(index)).flatMap(this::picture);
  }

  /** Empty unless its file exists. */
  private Optional<GameData> picture(Object given) {
    return Optional.of(given instanceof Map ? GameData.of(given) : GameData.with("name", given))
        .filter(
            picture ->
                picture
                    .string("name")
                    .filter(name -> world.events.exists(Namespace.IMAGE, name))
                    .isPresent());
  }

  private static String colourKey(Args args) {
    if (!key(args).contains("color")) {
      throw args.refuse(0, "the key of a colour in gui-settings.plist");
    }
    return key(args);
  }

  private void colours(ApiBindings.Binder<Object> global) {
    global.method("getGuiColorSettingForKey", args -> colour(colourKey(args)).channels());
    global.method(
        "setGuiColorSettingForKey",
        args -> {
          if (args.count() != 2) {
            throw Js.error("setGuiColorSettingForKey takes a key and a colour");
          }
          colours.put(
              colourKey(args),
              args.raw(1) == null
                  ? TEXT
                  : Js.plain(args.raw(1))
                      .flatMap(Colour::of)
                      .orElseThrow(() -> args.refuse(1, "a colour or null")));
          return true;
        });
  }

  private Colour colour(String key) {
    Optional<Colour> colour =
        Optional.ofNullable(colours.get(key))
            .or(() -> world.content.catalog.file("gui-settings.plist").read(key, Colour::of));
    if (colour.isEmpty() && !world.content.catalog.hasGame()) {
      world.faults().guessed("the colours of the game's own screens (give --game)");
    }
    return colour.orElse(TEXT);
  }

  private void font(ApiBindings.Binder<Object> font) {

    font.bind(
        "measureString",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> {
          if (Undefined.isUndefined(args.raw(0))) {
            throw args.refuse(0, "a string");
          }
          return Font.of(world.content.workspace).width(args.optionalString(0).orElse(""), Font.EM);
        });
  }

  private void keys(ApiBindings.Binder<Object> global) {
    global.bind(
        "keyBindingDescription",
        ApiBindings.Depth.ESTIMATED,
        (self, args) -> world.content.texts.keyName(args.string(0)));
    global.bind(
        "setExtraGuiScreenKeys",
        ApiBindings.Depth.NOT_MODELLED,
        (self, args) -> {
          Args screen = args.field(1, "guiScreen");
          Args keys = args.field(1, "registerKeys");
          if (WITHOUT_EXTRA_KEYS.matcher(screen(screen)).matches()) {
            throw screen.refuse(0, "a screen that takes extra keys");
          } else if (keys.raw(0) != null && !(keys.raw(0) instanceof Scriptable)) {
            throw keys.refuse(0, "an object");
          }
          args.field(1, "callback").function(0);
          world.faults().skipped("pressing the keys of `setExtraGuiScreenKeys`");
          return true;
        });
    global.bind(
        "clearExtraGuiScreenKeys",
        ApiBindings.Depth.PRESENTATION,
        (self, args) -> {
          key(args);
          if (screen(Args.assigned(world.host, "the screen", args.raw(1))).equals(Screens.MAIN)) {
            throw args.refuse(1, "a screen");
          }
          return true;
        });
    global.bind(
        "pauseGame",
        ApiBindings.Depth.PRESENTATION,
        (self, args) -> !WITHOUT_PAUSE.matcher(world.player.screens.gui()).matches());
  }
}
