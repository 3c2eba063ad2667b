package dev.oxp.workspace.commander;

import com.google.gson.JsonPrimitive;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.commander.Commander;
import dev.oxp.galaxy.commander.Field;
import dev.oxp.workspace.systems.GalaxyNames;
import dev.oxp.workspace.systems.InvalidInputException;
import dev.oxp.workspace.systems.Planet;
import dev.oxp.workspace.systems.SystemLookup;
import java.util.List;
import java.util.Locale;

/** Something about a commander that can be shown and changed. */
public interface CommanderAttribute {
  String name();

  /** The value, in a form that {@link #set} takes. */
  JsonPrimitive get(Commander commander);

  Commander set(Commander commander, String value);

  /** What the value means, for the table; or nothing. */
  default String note(Commander commander) {
    return "";
  }

  /** The words that {@link #set} takes in place of a number. */
  default List<String> words() {
    return List.of();
  }

  /** A piece of equipment, which the game stores as some byte when it is fitted. */
  record Fitted(String name, Field field, int stored) implements CommanderAttribute {
    @Override
    public JsonPrimitive get(Commander commander) {
      return new JsonPrimitive(commander.get(field) != 0);
    }

    @Override
    public Commander set(Commander commander, String value) {
      return switch (value.toLowerCase(Locale.ROOT)) {
        case "yes", "true", "on" -> commander.with(field, stored);
        case "no", "false", "off" -> commander.with(field, 0);
        default ->
            throw new InvalidInputException(name + " must be yes or no, not `" + value + "`.");
      };
    }
  }

  /** The galaxy that the commander is in. */
  record GalaxySeed(String name, SystemLookup lookup) implements CommanderAttribute {
    @Override
    public JsonPrimitive get(Commander commander) {
      return new JsonPrimitive(commander.galaxy().toString());
    }

    @Override
    public Commander set(Commander commander, String value) {
      return commander.withGalaxy(lookup.galaxy(value).seed());
    }

    @Override
    public String note(Commander commander) {
      return GalaxyNames.name(lookup.galaxy(commander.galaxy()));
    }
  }

  /** The system where the commander is docked, of which the file holds only the position. */
  record World(String name, SystemLookup lookup) implements CommanderAttribute {
    @Override
    public JsonPrimitive get(Commander commander) {
      return new JsonPrimitive(dockedAt(commander).name());
    }

    @Override
    public Commander set(Commander commander, String value) {
      Planet planet = lookup.planet(lookup.galaxy(commander.galaxy()), value);
      StarSystem system = planet.system();
      if (!planet.galaxy().seed().equals(commander.galaxy())) {
        throw new InvalidInputException(
            system.name()
                + " is not in the commander's galaxy. Put gal-seed="
                + GalaxyNames.spec(planet.galaxy())
                + " first.");
      }
      Commander moved = commander.withPosition(system.position());
      if (dockedAt(moved).id() != system.id()) {
        throw new InvalidInputException(
            "a commander cannot start at "
                + system.name()
                + ": the file holds only its position, which the game takes for "
                + dockedAt(moved).name()
                + ".");
      }
      return moved;
    }

    private StarSystem dockedAt(Commander commander) {
      return lookup
          .galaxy(commander.galaxy())
          .nearest(commander.position().xTenths(), commander.position().yTenths());
    }
  }
}
