package dev.oxp.simulation.play;

import com.google.common.base.Suppliers;
import dev.oxp.simulation.data.ShipDesigns;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Meets the pack's ships: those that its scripts have added, and one of every kind that it defines.
 */
final class ShipMeetings {
  private static final int MOST_MET = 12;
  private static final Pattern LAUNCHED_BY_ANOTHER =
      Pattern.compile("EQ_.*|missile|thargon|escort|wingman|escape-capsule");
  private static final Pattern NAMES_ANOTHER_SHIP =
      Pattern.compile("(escort|defense).*|.*_(role|actions)|escape_pod_model");

  private final PlayerActions player;
  private final TargetActions targets;
  private final Workspace workspace;
  private final Set<String> ownKeys = new LinkedHashSet<>();
  private final Supplier<String> namedByShips = Suppliers.memoize(this::findNamedByShips);
  private final List<ShipDesigns.Design> kinds;
  private final Map<String, Boolean> needsAnOccasion = new HashMap<>();

  ShipMeetings(PlayerActions player, Workspace workspace) {
    this.player = player;
    targets = new TargetActions(player);
    this.workspace = workspace;
    workspace.subjects().stream()
        .flatMap(
            pack -> Stream.of("shipdata.plist", "shipdata-overrides.plist").flatMap(pack::entries))
        .forEach(declared -> ownKeys.add(declared.entry().name()));
    kinds = findKinds();
  }

  private World world() {
    return player.world();
  }

  /**
   * Without parts of other ships, and without ships that are only for the player or the library.
   */
  private List<ShipDesigns.Design> findKinds() {
    return ownKeys.stream()
        .filter(key -> !ShipRegistry.of(workspace).isSubentity(key))
        .flatMap(key -> ShipDesigns.of(workspace).design(key).stream())
        .filter(design -> !design.roles().containsKey("player") && design.roles().size() > 1)
        .toList();
  }

  /** Whether the pack has an entry for it in shipdata. */
  boolean isOwn(String key) {
    return ownKeys.contains(key);
  }

  /** Those that appear only after some other event, or else all the others. */
  List<ShipDesigns.Design> kinds(boolean needingAnOccasion) {
    return kinds.stream().filter(design -> needsAnOccasion(design) == needingAnOccasion).toList();
  }

  /** Some of those in the system, one of each kind: the pack's own first, or only those. */
  List<Ship> present(boolean onlyOwn) {
    Set<String> own = kinds.stream().map(ShipDesigns.Design::key).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    return world()
        .space
        .all(Ship.class)
        .filter(
            ship ->
                !ship.isPlayer()
                    && !(ship instanceof Station)
                    && (!onlyOwn || own.contains(ship.key))
                    && seen.add(ship.key))
        .sorted(Comparator.comparing(ship -> !own.contains(ship.key)))
        .limit(MOST_MET)
        .toList();
  }

  /** Adds one, if its conditions allow that now. */
  Optional<Ship> spawn(ShipDesigns.Design design) {
    world().host.journal().step("add the ship " + design.key());
    if (!world().events.allows(design.data(), "allowSpawnShip", design.key())) {
      return Optional.empty();
    }
    return world()
        .fleet
        .ships
        .withKey(design.key())
        .filter(
            ship ->
                world()
                    .fleet
                    .ships
                    .place(ship, world().ship().position.plus(Vec.Z.times(5000 + ship.radius))));
  }

  /** Whether the ship appears only after some other event, which its script may rely on. */
  private boolean needsAnOccasion(ShipDesigns.Design design) {
    return needsAnOccasion.computeIfAbsent(design.key(), key -> isAddedByAnother(design));
  }

  private boolean isAddedByAnother(ShipDesigns.Design design) {
    List<String> names =
        Stream.concat(design.roles().keySet().stream(), Stream.of(design.key())).toList();
    if (names.stream().anyMatch(LAUNCHED_BY_ANOTHER.asMatchPredicate())) {
      return true;
    }
    Optional<String> own = design.data().string("script");
    return design.roles().keySet().stream().noneMatch(this::isCommonRole)
        && names.stream()
            .anyMatch(
                name ->
                    namedByShips.get().contains(name)
                        || workspace.mentions(
                            name,
                            file -> !own.equals(Optional.of(file.name())) && mayAdd(file, name)));
  }

  /** A script's own name adds nothing. */
  private boolean mayAdd(PackFile file, String name) {
    if (file.isScript()) {
      return Script.of(file).name().filter(own -> own.contains(name)).isEmpty()
          || file.text().indexOf(name) != file.text().lastIndexOf(name);
    }
    return file.isAi()
        || LegacyCode.of(workspace, file).commands().stream()
            .anyMatch(command -> command.text().getValue().contains(name));
  }

  /** The name of a kind's script, or else of the nearest ship that gives it actions to run. */
  Optional<String> codeOf(ShipDesigns.Design design) {
    return design
        .data()
        .string("script")
        .filter(name -> !name.isEmpty())
        .or(
            () ->
                ShipRegistry.of(workspace).ship(design.key()).flatMap(LegacyCode::ownerOfActions));
  }

  /** Whether it is one of the game's roles, and not one kept for a particular mission. */
  private boolean isCommonRole(String role) {
    return !role.startsWith("oolite")
        && Facts.find(Facts.Table.ROLES, role, workspace.game().release()).isPresent();
  }

  /** Every value in shipdata that may name another ship, a line each. */
  private String findNamedByShips() {
    return world().content.catalog.file("shipdata.plist").values().values().stream()
        .flatMap(ship -> GameData.of(ship).values().entrySet().stream())
        .filter(entry -> NAMES_ANOTHER_SHIP.matcher(entry.getKey()).matches())
        .map(entry -> entry.getValue().toString())
        .collect(Collectors.joining("\n"));
  }

  /** Shoots at it, and then scoops what can be scooped, and destroys what is left. */
  void fight(Ship ship) {
    targets.attack(ship);
    if (!ship.crew.isEmpty() && !ship.isDead()) {
      targets.suffer(ship);
    }
    player.pass(1);
    boolean isCargo = ship.scanClass.equals("CLASS_CARGO");
    if (!ship.isDead()
        && world().ship().hold.free() > 0
        && (isCargo
            || ship.crew.stream().anyMatch(person -> person.script().isPresent())
            || ship.data().has("pilot"))) {
      targets.scoop(ship);
    }
    if (!isCargo && !ship.isDead()) {
      targets.destroy(ship);
    }
    player.pass(0.25);
  }
}
