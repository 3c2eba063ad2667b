package dev.oxp.simulation.entities;

import dev.oxp.simulation.geometry.Positioned;
import dev.oxp.simulation.geometry.Quat;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Something in space: a ship, a body, a visual effect or a part of one. */
public class Entity extends Peer implements Positioned {
  private final String apiClass;
  private GameData data;
  private final Map<String, Double> figures = new HashMap<>();

  public Vec position = Vec.ZERO;
  public Quat orientation = Quat.IDENTITY;
  public Vec velocity = Vec.ZERO;
  public double energy;
  public double maxEnergy;
  public double radius;
  public double spawnTime;
  public double distanceTravelled;
  public String status = "STATUS_ACTIVE";
  public String scanClass = "CLASS_NO_DRAW";

  /** Its key in shipdata or effectdata, if it has one. */
  public String key = "";

  public Optional<Entity> owner = Optional.empty();
  public Optional<ScriptObject> script = Optional.empty();

  /** Its subentities, flashers and exhausts. */
  public final List<Entity> parts = new ArrayList<>();

  /** How many subentities it was made with. */
  public int partCapacity;

  public boolean isPart;
  public boolean hasSpawned;

  /** How many ships in a row were each added on the arrival of the one before, ending with this. */
  public int generation;

  /** Set in the frame after its removal, when the game frees it. */
  public boolean isFreed;

  /** The player's ship while the player is dead or in an escape pod: scripts see it as stale. */
  public boolean isBlocked;

  public Entity(String apiClass, GameData data) {
    this.apiClass = apiClass;
    this.data = data;
  }

  @Override
  public String apiClass() {
    return apiClass;
  }

  public boolean is(String someClass) {
    return apiClass.equals(someClass);
  }

  @Override
  public GameData data() {
    return data;
  }

  final void changeData(GameData other) {
    data = other;
    figures.clear();
  }

  /** A number of its data, which is parsed only once. */
  public double figure(String name) {
    return figures.computeIfAbsent(name, data::number);
  }

  @Override
  public boolean isStale() {
    return isFreed || isBlocked;
  }

  @Override
  public Vec position() {
    return position;
  }

  @Override
  public Quat orientation() {
    return orientation;
  }

  public boolean isDead() {
    return isFreed || status.equals("STATUS_DEAD");
  }

  /** What it is a part of, or itself. */
  public Entity root() {
    return isPart ? owner.map(Entity::root).orElse(this) : this;
  }

  public double distanceTo(Entity other) {
    return root().position.distanceTo(other.root().position);
  }
}
