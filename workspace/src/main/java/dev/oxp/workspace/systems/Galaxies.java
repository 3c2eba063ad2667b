package dev.oxp.workspace.systems;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.Economy;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.Government;
import dev.oxp.galaxy.Position;
import dev.oxp.galaxy.RuleSet;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.JumpGraph;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The generated galaxies, with some packs' planetinfo.plist laid over them as the game lays it. */
public final class Galaxies {
  private final PlanetInfo info;
  private final Map<Integer, Galaxy> galaxies = new ConcurrentHashMap<>();
  private final Map<Integer, JumpGraph> graphs = new ConcurrentHashMap<>();

  /** The packs are in load order. */
  public Galaxies(List<Pack> packs) {
    info =
        new PlanetInfo(
            packs.stream()
                .flatMap(pack -> pack.plists("planetinfo.plist"))
                .map(PlanetInfo.Entries::of));
  }

  public static Galaxies of(Workspace workspace) {
    return workspace.derived(Galaxies.class, snapshot -> new Galaxies(snapshot.packs()));
  }

  /** One of the eight, counted from 0. */
  public Galaxy galaxy(int index) {
    return galaxies.computeIfAbsent(
        index, unused -> layOver(Galaxy.standard(index, RuleSet.OOLITE)));
  }

  /** The jumps that a full tank allows in one of the eight. */
  public JumpGraph jumps(int index) {
    return graphs.computeIfAbsent(
        index, unused -> new JumpGraph(galaxy(index).systems(), JumpGraph.STANDARD_RANGE));
  }

  /** Every system of this name, in any letter case and any galaxy. */
  public List<SystemKey> named(String name) {
    return IntStream.range(0, Galaxy.COUNT)
        .boxed()
        .flatMap(
            index ->
                galaxy(index).systems().stream()
                    .filter(system -> system.name().equalsIgnoreCase(name))
                    .map(system -> new SystemKey(index, system.id())))
        .toList();
  }

  public Stream<String> names() {
    return IntStream.range(0, Galaxy.COUNT)
        .boxed()
        .flatMap(index -> galaxy(index).systems().stream())
        .map(StarSystem::name);
  }

  /** A galaxy from any other seed is returned as it is: no key can name its systems. */
  public Galaxy layOver(Galaxy generated) {
    OptionalInt index = generated.index();
    return index.isEmpty()
        ? generated
        : generated.with(
            generated.systems().stream()
                .map(system -> changed(system, new SystemKey(index.getAsInt(), system.id())))
                .toList());
  }

  private Optional<String> property(SystemKey key, String name) {
    return info.property(key.toString(), name, Map.of()).flatMap(GameData::toText);
  }

  private Optional<Integer> number(SystemKey key, String name, int most) {
    return property(key, name)
        .map(text -> (int) Math.max(0, Math.min(most, Numerals.integer(text))));
  }

  private StarSystem changed(StarSystem system, SystemKey key) {
    StarSystem.Builder builder = system.toBuilder();
    property(key, "name").ifPresent(builder::name);
    property(key, "inhabitants").ifPresent(builder::inhabitants);
    property(key, "description").ifPresent(builder::description);
    number(key, "government", Government.values().length - 1)
        .map(Government::of)
        .ifPresent(builder::government);
    number(key, "economy", Economy.values().length - 1)
        .map(Economy::of)
        .ifPresent(builder::economy);
    number(key, "techlevel", Short.MAX_VALUE)
        .ifPresent(fromZero -> builder.techLevel(fromZero + 1));
    number(key, "population", Integer.MAX_VALUE).ifPresent(builder::population);
    number(key, "productivity", Integer.MAX_VALUE).ifPresent(builder::productivity);
    number(key, "radius", Integer.MAX_VALUE).ifPresent(builder::radius);
    property(key, "coordinates")
        .map(text -> Numerals.reals(text, 2))
        .filter(scan -> scan.isExactly(2))
        .ifPresent(
            scan ->
                builder.position(
                    new Position(
                        scan.numbers().get(0).intValue(), scan.numbers().get(1).intValue())));
    return builder.build();
  }
}
