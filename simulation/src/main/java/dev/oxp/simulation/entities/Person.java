package dev.oxp.simulation.entities;

import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.schema.GameData;
import java.util.Optional;

/**
 * A pilot or passenger.
 *
 * @param insurance in credits
 * @param legacyActions its script_actions, which take the place of a payment
 */
public record Person(
    String name,
    String description,
    String species,
    int origin,
    int bounty,
    int insurance,
    Optional<ScriptObject> script,
    Optional<Object> legacyActions) {
  /** As scripts see one. */
  public GameData info() {
    return GameData.with("name", name)
        .and("description", description)
        .and("species", species)
        .and("legalStatus", bounty)
        .and("insuranceCredits", insurance)
        .and("homeSystem", origin);
  }

  /** A pilot who ejects takes the ship's record along. */
  public Person wantedFor(int more) {
    return new Person(
        name, description, species, origin, bounty | more, insurance, script, legacyActions);
  }
}
