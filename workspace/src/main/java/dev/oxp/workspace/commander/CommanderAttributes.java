package dev.oxp.workspace.commander;

import dev.oxp.dsl.text.Glob;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.Field;
import dev.oxp.galaxy.market.Commodity;
import dev.oxp.workspace.systems.InvalidInputException;
import dev.oxp.workspace.systems.Suggestions;
import dev.oxp.workspace.systems.SystemLookup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Every attribute of a commander, in the order in which they are shown. */
public final class CommanderAttributes {
  private static final Map<Long, String> RATINGS =
      Map.of(
          0L,
          "harmless",
          8L,
          "mostly-harmless",
          16L,
          "poor",
          32L,
          "average",
          64L,
          "above-average",
          128L,
          "competent",
          512L,
          "dangerous",
          2560L,
          "deadly",
          6400L,
          "elite");
  private static final Map<Long, String> STATUSES =
      Map.of(0L, "clean", 1L, "offender", 50L, "fugitive");
  private static final Map<Long, String> UNITS = Map.of(0L, "none", 1L, "standard", 2L, "naval");
  private static final Map<Long, String> LASERS =
      Map.of(0L, "none", 15L, "pulse", 50L, "mining", 143L, "beam", 151L, "military");

  private final List<CommanderAttribute> all = new ArrayList<>();

  public CommanderAttributes(SystemLookup lookup) {
    Collections.addAll(
        all,
        NumberAttribute.of("mission", Field.MISSION),
        NumberAttribute.of("score", Field.KILLS).named(RATINGS, true),
        NumberAttribute.of("legal-status", Field.LEGAL_STATUS).named(STATUSES, true),
        NumberAttribute.of("credits", Field.CREDITS).inStepsOf("0.1"),
        NumberAttribute.of("cargo", Field.CARGO_BAY).shifted(-2, 4, 253),
        NumberAttribute.of("gal-number", Field.GALAXY_INDEX).shifted(1, 1, Galaxy.COUNT),
        new CommanderAttribute.GalaxySeed("gal-seed", lookup),
        new CommanderAttribute.World("world", lookup),
        NumberAttribute.of("world-x", Field.X).inStepsOf("4"),
        NumberAttribute.of("world-y", Field.Y).inStepsOf("2"),
        NumberAttribute.of("market-fluc", Field.MARKET_FLUCTUATION),
        NumberAttribute.of("fuel", Field.FUEL).inStepsOf("0.1"),
        NumberAttribute.of("energy-unit", Field.ENERGY_UNIT).named(UNITS, false),
        NumberAttribute.of("front-laser", Field.FRONT_LASER).named(LASERS, false),
        NumberAttribute.of("rear-laser", Field.REAR_LASER).named(LASERS, false),
        NumberAttribute.of("left-laser", Field.LEFT_LASER).named(LASERS, false),
        NumberAttribute.of("right-laser", Field.RIGHT_LASER).named(LASERS, false),
        new CommanderAttribute.Fitted("ecm", Field.ECM, 0xff),
        new CommanderAttribute.Fitted("fuel-scoop", Field.FUEL_SCOOP, 0xff),
        // With its top bit set, the bomb is going off.
        new CommanderAttribute.Fitted("energy-bomb", Field.ENERGY_BOMB, 0x7f),
        new CommanderAttribute.Fitted("escape-pod", Field.ESCAPE_POD, 0xff),
        new CommanderAttribute.Fitted("docking-computer", Field.DOCKING_COMPUTER, 0xff),
        new CommanderAttribute.Fitted("gal-hyperdrive", Field.GALACTIC_HYPERDRIVE, 0xff),
        NumberAttribute.of("missiles", Field.MISSILES),
        NumberAttribute.of("save-count", Field.SAVE_COUNT),
        NumberAttribute.of("competition-flags", Field.COMPETITION_FLAGS));
    for (Commodity good : Commodity.values()) {
      all.add(
          NumberAttribute.of(
              "hold-" + item(good),
              commander -> commander.hold(good),
              (commander, count) -> commander.withHold(good, count.intValue()),
              255));
    }
    for (Commodity good : Commodity.values()) {
      all.add(
          NumberAttribute.of(
              "station-" + item(good),
              commander -> commander.station(good),
              (commander, count) -> commander.withStation(good, count.intValue()),
              255));
    }
  }

  /** What follows hold- or station- in the name of a good's attribute. */
  public static String item(Commodity good) {
    return good.key().replace('_', '-');
  }

  public List<CommanderAttribute> all() {
    return all;
  }

  /** Case counts, because commander files have names such as SCORE. */
  public List<CommanderAttribute> matching(String pattern) {
    return all.stream()
        .filter(
            attribute ->
                pattern.equals(pattern.toLowerCase(Locale.ROOT))
                    && Glob.matches(pattern, attribute.name()))
        .toList();
  }

  public boolean has(String name) {
    return all.stream().anyMatch(attribute -> attribute.name().equals(name));
  }

  public Commander assign(Commander commander, String name, String value) {
    return all.stream()
        .filter(attribute -> attribute.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException("there is no attribute `" + name + "`. " + nearest(name)))
        .set(commander, value);
  }

  public String nearest(String name) {
    return Suggestions.nearest(name, all.stream().map(CommanderAttribute::name));
  }
}
