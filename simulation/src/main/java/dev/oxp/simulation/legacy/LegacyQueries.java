package dev.oxp.simulation.legacy;

import dev.oxp.simulation.world.World;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** The answers to the queries that the whitelist permits. */
final class LegacyQueries {
  private final World world;
  private final LegacyState state;
  private final ScriptApi api;

  LegacyQueries(World world, LegacyState state) {
    this.world = world;
    this.state = state;
    api = new ScriptApi(world);
  }

  /** As it is put into a text. */
  String text(String query) {
    return answer(query).orElse("(null)");
  }

  /** Only missionChoice_string can be undefined. */
  Optional<String> answer(String query) {
    if (query.equals("missionChoice_string")) {
      return state.choice;
    } else if (query.endsWith("_bool")) {
      return Optional.of(flag(query) ? "YES" : "NO");
    } else if (query.endsWith("_string")) {
      return Optional.of(string(query));
    }
    double number = number(query);
    return Optional.of(
        BigDecimal.valueOf(Double.isFinite(number) ? number : 0)
            .round(MathContext.DECIMAL64)
            .stripTrailingZeros()
            .toPlainString());
  }

  private boolean flag(String query) {
    return switch (query) {
      case "dockedAtMainStation_bool" ->
          world.player.travel.isDocked()
              && world.player.travel.dockedAt().filter(world.space::isMainStation).isPresent();
      case "foundEquipment_bool" -> state.foundEquipment;
      case "sunWillGoNova_bool" -> sunHas("isGoingNova");
      case "sunGoneNova_bool" -> sunHas("hasGoneNova");
      default -> throw new IllegalArgumentException(query);
    };
  }

  private boolean sunHas(String property) {
    return world.space.sun().filter(sun -> api.number(sun, property) != 0).isPresent();
  }

  private String string(String query) {
    return switch (query) {
      case "status_string" -> world.ship().status;
      case "gui_screen_string" -> world.player.screens.gui();
      case "commanderLegalStatus_string" -> world.content.texts.legalStatus();
      case "commanderName_string" -> world.player.commander.name;
      case "commanderRank_string" -> world.content.texts.rank();
      case "commanderShip_string" -> world.ship().name;
      case "commanderShipDisplayName_string" -> world.ship().shownName();
      case "dockedStationName_string" ->
          world
              .player
              .travel
              .dockedAt()
              .filter(unused -> world.player.travel.isDocked())
              .map(station -> station.name)
              .orElse("NONE");
      case "systemEconomy_string" -> described("economy");
      case "systemGovernment_string" -> described("government");
      default -> throw new IllegalArgumentException(query);
    };
  }

  private String described(String property) {
    return world.content.texts.listed(property, world.universe.systems.number(property));
  }

  private double number(String query) {
    return switch (query) {
      case "galaxy_number" -> world.player.commander.galaxy;
      case "planet_number" -> world.universe.systems.here();
      case "score_number" -> world.player.commander.score;
      case "credits_number" -> world.player.commander.balance();
      case "commanderLegalStatus_number", "legalStatus_number" -> world.ship().bounty;
      case "fuelLevel_number", "fuel_level_number" -> Math.floor(world.ship().fuel / 10.0);
      case "fuelLeakRate_number", "fuel_leak_rate_number" ->
          api.number(world.ship(), "fuelLeakRate");
      case "scriptTimer_number" -> state.timer();
      case "shipsFound_number" -> state.shipsFound;
      // As Math.random draws, so that a script and its translation have the same luck.
      case "d100_number" -> Math.floor(world.random().nextDouble() * 100);
      case "d256_number" -> Math.floor(world.random().nextDouble() * 256);
      case "pseudoFixedD100_number" -> api.number(api.global("system"), "pseudoRandom100");
      case "pseudoFixedD256_number" -> api.number(api.global("system"), "pseudoRandom256");
      case "clock_number" -> world.time.clock.seconds();
      case "clock_secs_number" -> Math.floor(world.time.clock.seconds());
      case "clock_mins_number" -> Math.floor(world.time.clock.seconds() / 60);
      case "clock_hours_number" -> Math.floor(world.time.clock.seconds() / 3600);
      case "clock_days_number" -> (double) world.time.clock.day();
      case "dockedTechLevel_number" ->
          world
              .player
              .travel
              .dockedAt()
              .map(station -> api.number(station, "equivalentTechLevel"))
              .orElseGet(() -> number("systemTechLevel_number"));
      case "systemEconomy_number" -> world.universe.systems.number("economy");
      case "systemGovernment_number" -> world.universe.systems.number("government");
      case "systemPopulation_number" -> world.universe.systems.number("population");
      case "systemProductivity_number" -> world.universe.systems.number("productivity");
      case "systemTechLevel_number" -> world.universe.systems.number("techlevel");
      default -> throw new IllegalArgumentException(query);
    };
  }
}
