package dev.oxp.simulation.world;

import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.systems.PlanetInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a saved game holds about the player, apart from the ship. */
public final class PlayerState {
  /** The author of a change by a legacy script, or by a pack without a manifest. */
  public static final String ANONYMOUS = "";

  public String name = "Jameson";

  /** In tenths of a credit. */
  public long credits = 1000;

  public int score;
  public int galaxy;

  /** In interstellar space, the system that was left. */
  public int system = 7;

  /** How long the next rescue from an escape pod takes. Unless it is above 0, the dice decide. */
  public double rescueSeconds;

  public int targetSystem = 7;
  public int previousSystem = 7;

  /** Whether the game was opened from a file, to which it can be quick-saved. */
  public boolean hasFile;

  /** The mission variables, without their "mission_" prefix. */
  public final Map<String, String> variables = new TreeMap<>();

  public final Map<String, GameData> markers = new LinkedHashMap<>();

  /** The lines of the manifest screen, by script. */
  public final Map<String, List<String>> instructions = new TreeMap<>();

  /** By kind of contract, in tenths. */
  public final Map<String, Integer> reputations = new HashMap<>();

  public final List<Contracts.Contract> contracts = new ArrayList<>();
  public final List<String> roles = new ArrayList<>(Collections.nCopies(8, "player-unknown"));

  /**
   * What scripts have set in planetinfo, by the system's key and the layer; empty for a removal.
   */
  public final Map<PlanetInfo.Slot, Optional<Object>> systemChanges = new LinkedHashMap<>();

  /** The identifier of the pack that made each change, where it is known, or {@link #ANONYMOUS}. */
  public final Map<PlanetInfo.Slot, String> changeAuthors = new HashMap<>();

  /** Changes the balance, which never goes below zero. */
  public void pay(double amount) {
    credits = Math.max(0, credits + Math.round(amount * 10));
  }

  public double balance() {
    return credits / 10.0;
  }

  PlayerState copy() {
    PlayerState copy = new PlayerState();
    copy.become(this);
    return copy;
  }

  /** Takes the name and the place, which the game reads from a saved game before the rest. */
  void takePlace(PlayerState other) {
    name = other.name;
    galaxy = other.galaxy;
    system = other.system;
    targetSystem = other.targetSystem;
    previousSystem = other.previousSystem;
  }

  /** Takes everything. Only the changes to systems are added to what is there. */
  void become(PlayerState other) {
    takePlace(other);
    credits = other.credits;
    score = other.score;
    hasFile = other.hasFile;
    replace(variables, other.variables);
    replace(markers, other.markers);
    replace(instructions, other.instructions);
    replace(reputations, other.reputations);
    contracts.clear();
    contracts.addAll(other.contracts);
    roles.clear();
    roles.addAll(other.roles);
    systemChanges.putAll(other.systemChanges);
    changeAuthors.putAll(other.changeAuthors);
  }

  private static <V> void replace(Map<String, V> own, Map<String, V> other) {
    own.clear();
    own.putAll(other);
  }
}
