package dev.oxp.simulation.entities;

import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A ship that the player can dock with. */
public final class Station extends Ship {
  /** An entry on the interfaces screen. */
  public record Service(String key, String title, Optional<ScriptObject> owner, Runnable open) {}

  public final Map<String, Service> services = new TreeMap<>();

  /** Each good's entry, with its price and quantity; drawn when first needed. */
  public Optional<Map<String, GameData>> market = Optional.empty();

  /** The ships for sale, as scripts see them; drawn when first needed. */
  public Optional<List<GameData>> shipyard = Optional.empty();

  public Optional<String> allegiance;

  public Station(ShipDesigns.Design design, Hold hold) {
    super("Station", design, hold);
    allegiance = design.data().string("allegiance");
  }

  public boolean requiresClearance() {
    return kept.getOrDefault("requiresDockingClearance", Optional.empty())
        .map(Boolean.TRUE::equals)
        .orElse(data().flag("requires_docking_clearance", true));
  }

  /** Whether the game sets it turning as it is added. */
  public boolean rotates() {
    return data().flag("rotating") || hasRole("rotating-station");
  }
}
