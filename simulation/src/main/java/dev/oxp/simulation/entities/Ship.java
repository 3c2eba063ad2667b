package dev.oxp.simulation.entities;

import com.google.common.base.Suppliers;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** A ship, station, rock, pod or missile: anything from shipdata. */
public class Ship extends Entity {
  public static final int MOST_ESCORTS = 16;

  /** The player's ship takes another when the player changes ships. */
  public ShipDesigns.Design design;

  public final Hold hold;

  /** Damaged items have their key with _DAMAGED after it, as in the game. */
  public final List<String> equipment = new ArrayList<>();

  public final List<String> missiles = new ArrayList<>();

  /** By facing. */
  public final Map<String, String> weapons = new HashMap<>();

  public final List<Person> crew = new ArrayList<>();
  public final Set<Entity> collisionExceptions = new LinkedHashSet<>();
  public String name;
  public String className;
  public String uniqueName;
  public String displayName;
  public String primaryRole = "trader";
  public String ai;
  public int personality;
  public int bounty;
  public int berths;
  public int maxEscorts;

  /** In tenths of a light year. */
  public int fuel;

  public boolean isHulk;
  public Optional<Entity> target = Optional.empty();
  public Optional<Group> group = Optional.empty();
  public Optional<ScriptObject> aiScript = Optional.empty();

  /** What it adds to a hold, if it is a pod. */
  public Optional<String> commodity = Optional.empty();

  public int commodityAmount;
  private int missileCapacity;

  /** Whether it has the role of a boulder, if a script has decided that. */
  private Optional<Boolean> isBoulder = Optional.empty();

  private final Supplier<Group> escorts =
      Suppliers.memoize(() -> new Group(Optional.of("escort group"), Optional.of(this)));

  public Ship(String apiClass, ShipDesigns.Design design, Hold hold) {
    super(apiClass, ShipSettings.of(design.data(), apiClass.equals("Station")));
    this.design = design;
    this.hold = hold;
    GameData data = design.data();
    key = design.key();
    name = data.text("name");
    className = data.text("ship_class_name");
    uniqueName = data.text("ship_name");
    displayName = data.text("display_name");
    ai = data.text("ai_type");
    scanClass =
        data.text(
            "scan_class",
            data.text("scanClass", design.isStation() ? "CLASS_STATION" : "CLASS_NEUTRAL"));
    status = "STATUS_IN_FLIGHT";
    maxEnergy = data.number("max_energy");
    energy = maxEnergy;
    bounty = data.integer("bounty");
    fuel = data.integer("fuel");
    missileCapacity = data.integer("max_missiles");
    isHulk = data.flag("is_hulk");
    maxEscorts = Math.min(MOST_ESCORTS, data.integer("escorts"));
  }

  /** Becomes a ship of another design, while scripts keep the same object. */
  public void changeDesign(ShipDesigns.Design other) {
    design = other;
    changeData(ShipSettings.of(other.data(), false));
    key = other.key();
    name = data().text("name");
    className = name;
    uniqueName = "";
    displayName = data().text("display_name");
    maxEnergy = data().number("max_energy");
    energy = maxEnergy;
    missileCapacity = data().integer("max_missiles");
    hold.capacity = data().integer("max_cargo");
  }

  /** A pilot who is not a poor shot takes time between missiles. */
  public static double missileLoadTime(double given, double accuracy) {
    return accuracy >= 0 && given < 0.1 ? 2 : Math.max(0, given);
  }

  public boolean isPlayer() {
    return is("PlayerShip");
  }

  public String shownName() {
    return !displayName.isEmpty()
        ? displayName
        : uniqueName.isEmpty() ? className : className + ": " + uniqueName;
  }

  public boolean hasRole(String role) {
    return role.equals(primaryRole)
        || (role.equals("boulder")
            ? isBoulder()
            : !role.equals("player") && design.roles().containsKey(role));
  }

  /** With their weights. Only the player has the role "player". */
  public Map<String, Double> roles() {
    Map<String, Double> roles = new TreeMap<>(design.roles());
    roles.keySet().removeIf(role -> !hasRole(role));
    roles.putIfAbsent(primaryRole, 1.0);
    if (isBoulder()) {
      roles.putIfAbsent("boulder", 1.0);
    }
    return roles;
  }

  public boolean isBoulder() {
    return isBoulder.orElse(design.roles().containsKey("boulder"));
  }

  public void setBoulder(boolean flag) {
    isBoulder = Optional.of(flag);
  }

  public boolean hasHyperspaceMotor() {
    return figure("hyperspaceSpinTime", "hyperspace_motor_spin_time") >= 0;
  }

  /** Whether it can hold cargo, and is not cargo itself. */
  public boolean isCarrier() {
    return data().text("cargo_type").equals("CARGO_NOT_CARGO");
  }

  /** The subentities that are ships. */
  public List<Ship> shipParts() {
    return parts.stream().filter(Ship.class::isInstance).map(Ship.class::cast).toList();
  }

  public int missileCapacity() {
    return missileCapacity;
  }

  public double scannerRange() {
    return figure("scanner_range");
  }

  /** What a script has set a property to, or else its key's value in shipdata. */
  public double figure(String property, String key) {
    return setting(property, figure(key));
  }

  /** What a script has set a property to, or else its usual value. */
  public double setting(String property, double usual) {
    return kept.getOrDefault(property, Optional.empty()).orElse(null) instanceof Number set
        ? set.doubleValue()
        : usual;
  }

  public boolean flag(String property, String key) {
    return kept.getOrDefault(property, Optional.empty()).orElse(null) instanceof Boolean set
        ? set
        : data().flag(key);
  }

  public boolean isMissile() {
    return primaryRole.endsWith("MISSILE") || primaryRole.equals("missile");
  }

  public boolean isMine() {
    return primaryRole.endsWith("MINE");
  }

  public boolean isPowered() {
    return !scanClass.equals("CLASS_ROCK") && !scanClass.equals("CLASS_CARGO");
  }

  /** Empty unless it is a beacon. */
  public String beaconCode() {
    return kept.getOrDefault("beaconCode", data().value("beacon")).map(Object::toString).orElse("");
  }

  public Group escortGroup() {
    return escorts.get();
  }

  public Optional<Entity> liveTarget() {
    return target.filter(entity -> !entity.isDead());
  }

  public void join(Optional<Group> other) {
    group.filter(old -> !old.equals(escortGroup())).ifPresent(old -> old.remove(this));
    group = other;
    other.ifPresent(joined -> joined.add(this));
  }
}
