package dev.oxp.simulation.entities;

import dev.oxp.simulation.data.Data;
import dev.oxp.simulation.host.ScriptObject;
import java.util.Optional;

/**
 * A pilot or passenger.
 *
 * @param insurance in credits
 * @param hasLegacyScript whether script_actions take the place of a payment
 */
public record Person(
    String name,
    String description,
    String species,
    int origin,
    int bounty,
    int insurance,
    Optional<ScriptObject> script,
    boolean hasLegacyScript) {
  /** As scripts see one. */
  public Data info() {
    return Data.with(
        "name",
        name,
        "description",
        description,
        "species",
        species,
        "legalStatus",
        bounty,
        "insuranceCredits",
        insurance,
        "homeSystem",
        origin);
  }

  /** A pilot who ejects takes the ship's record along. */
  public Person wantedFor(int more) {
    return new Person(
        name, description, species, origin, bounty | more, insurance, script, hasLegacyScript);
  }
}
