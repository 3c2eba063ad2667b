package dev.oxp.simulation.api;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mozilla.javascript.ScriptRuntime;

/** {@code oolite}: the game's version and settings. */
final class OoliteApi {
  private static final int LAST_POST_EFFECT = 8;
  private static final String TONE_MAPPER = "OOSDR_TONEMAPPER_";

  private double saturation = 1;
  private int postEffect;
  private double acceleration = 1;
  private String toneMapper = TONE_MAPPER + "ACES";

  private OoliteApi() {}

  static void bind(ApiBindings bindings, World world) {
    var oolite = bindings.of("Oolite");
    versions(oolite, world.content.workspace.game().version());
    GameData settings = SimulationTables.json("settings.json");
    oolite.bind("gameSettings", ApiBindings.Depth.ESTIMATED, (self, args) -> settings);
    oolite.bind(
        "resourcePaths",
        ApiBindings.Depth.ESTIMATED,
        (self, args) ->
            Stream.concat(
                    Stream.of("Resources", "AddOns"),
                    world.content.workspace.packs().stream().map(pack -> "AddOns/" + pack.name()))
                .toList());
    OoliteApi api = new OoliteApi();
    api.display(oolite);
    api.acceleration(oolite);
    api.acceleration(bindings.of(ApiBindings.GLOBAL));
  }

  private static void versions(ApiBindings.Binder<Object> oolite, Version version) {
    oolite.get("versionString", () -> version.toString());
    oolite.get(
        "version",
        () -> Splitter.on('.').splitToStream(version.asRead()).map(Integer::valueOf).toList());
    oolite.method(
        "compareVersion",
        args ->
            asVersion(args)
                .<Object>map(given -> Integer.signum(given.compareTo(version)))
                .orElse(Js.UNDEFINED));
  }

  /** A string, or an array of numbers, which the game takes as unsigned. */
  private static Optional<Version> asVersion(Args args) {
    Object given = Js.plain(args.raw(0)).orElse(null);
    if (given instanceof List<?> parts
        && parts.size() == Js.items(args.raw(0)).size()
        && parts.stream().allMatch(part -> part instanceof Number || part instanceof Boolean)) {
      return Optional.of(
          Version.of(
              parts.stream()
                  .map(part -> String.valueOf(ScriptRuntime.toUint32(part)))
                  .collect(joining("."))));
    }
    return given instanceof String text ? Optional.of(Version.of(text)) : Optional.empty();
  }

  private void display(ApiBindings.Binder<Object> oolite) {
    oolite.bind("colorSaturation", ApiBindings.Depth.KEPT, (self, args) -> saturation);
    oolite.set("colorSaturation", to -> saturation = SetterRules.clamped(0, 2, to.number(0)));
    oolite.bind("postFX", ApiBindings.Depth.KEPT, (self, args) -> postEffect);
    oolite.set(
        "postFX",
        to -> postEffect = to.integer(0) > LAST_POST_EFFECT ? 0 : Math.max(0, to.integer(0)));
    oolite.bind(
        "hdrToneMapper", ApiBindings.Depth.KEPT, (self, args) -> "OOHDR_TONEMAPPER_UNDEFINED");
    oolite.set("hdrToneMapper", to -> toneMapper(to));
    oolite.bind("sdrToneMapper", ApiBindings.Depth.KEPT, (self, args) -> toneMapper);
    oolite.set("sdrToneMapper", to -> toneMapper = toneMapper(to));
  }

  private static String toneMapper(Args to) {
    if (!(to.raw(0) instanceof CharSequence)) {
      throw to.refuse(0, "a string");
    }
    return to.string(0).matches(TONE_MAPPER + "(NONE|AgX|HEJLDAWSON|UC2|UCHIMURA|REINHARD)")
        ? to.string(0)
        : TONE_MAPPER + "ACES";
  }

  /** As in a test release. A factor that is out of range restores the usual speed. */
  private void acceleration(ApiBindings.Binder<Object> holder) {
    holder.bind("timeAccelerationFactor", ApiBindings.Depth.KEPT, (self, args) -> acceleration);
    holder.set(
        "timeAccelerationFactor",
        to -> acceleration = to.number(0) < 1.0 / 16 || to.number(0) > 16 ? 1 : to.number(0));
  }
}
