package dev.oxp.workspace.merging;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.merging.MergedValue.Step;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.OverrideMerge;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Symbols;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.SystemKey;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Says what the game makes of one name, key by key, and from which files. */
public final class MergedValues {
  private final Workspace workspace;

  /** The workspace is {@link Workspace#asInGame}. */
  public MergedValues(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The kinds that have a value. Overrides are a part of what they override. */
  public static List<ContentKind> kinds() {
    Set<ContentKind> overrides =
        ContentKind.ofPlists().flatMap(kind -> kind.overrides().stream()).collect(toSet());
    return Stream.concat(
            ContentKind.ofPlists().filter(kind -> !overrides.contains(kind)),
            Stream.of(ContentKind.FILE))
        .toList();
  }

  /** In order of key; empty if nothing at hand gives the name. */
  public List<MergedValue> of(ContentKind kind, String name) {
    return switch (kind) {
      case SHIP -> ShipRegistry.of(workspace).ship(name).map(this::ship).orElse(List.of());
      case SYSTEM -> system(name);
      case FILE -> whole(files(name));
      case TEXT ->
          whole(
              claims(kind, name).isEmpty()
                  ? claims(ContentKind.MISSION_TEXT, name)
                  : claims(kind, name));
      default -> entry(kind, name);
    };
  }

  /** The files of a pack that spell a name, and give it nothing because the game rejects them. */
  public static Stream<PackFile> rejected(Pack pack, ContentKind kind, String name) {
    return ContentKind.ofPlists()
        .filter(each -> each == kind || kind.overrides().equals(Optional.of(each)))
        .flatMap(each -> pack.plists(each.plist))
        .filter(file -> file.plist().isRejected() && file.text().contains(name));
  }

  /** The names that the packs give, for suggestions. */
  public Stream<String> names(ContentKind kind) {
    return switch (kind) {
      case SHIP -> Symbols.of(workspace).names(Namespace.SHIP);
      case SYSTEM -> Galaxies.of(workspace).names();
      case FILE -> FileClaims.of(workspace).all().stream().map(claims -> claims.get(0).name());
      default ->
          workspace.layers().stream()
              .flatMap(pack -> PlistClaims.entries(pack, kind))
              .map(Claim::name);
    };
  }

  /** The keys in planetinfo.plist of the systems that have a name, now or before any pack. */
  public List<SystemKey> systemsNamed(String name) {
    List<SystemKey> now = Galaxies.of(workspace).named(name);
    return now.isEmpty() ? new Galaxies(List.of()).named(name) : now;
  }

  private List<Claim> claims(ContentKind kind, String name) {
    return PlistClaims.named(workspace.layers(), kind, name);
  }

  private List<Claim> files(String name) {
    return workspace.layers().stream()
        .flatMap(pack -> pack.files().stream().flatMap(file -> FileClaims.of(pack, file).stream()))
        .filter(claim -> claim.name().equals(name) || claim.file().name().equals(name))
        .sorted(Claim.BY_RANK)
        .collect(groupingBy(Claim::name, TreeMap::new, toList()))
        .values()
        .stream()
        .findFirst()
        .orElse(List.of());
  }

  private static List<MergedValue> whole(List<Claim> claims) {
    return claims.isEmpty() ? List.of() : List.of(lastWins("", claims));
  }

  private static MergedValue lastWins(String key, List<Claim> claims) {
    Claim last = claims.get(claims.size() - 1);
    return new MergedValue(
        key, last.json(), claims.stream().map(it -> new Step(it, it.equals(last))).toList(), false);
  }

  private static Map<String, List<Claim>> byKey(List<Claim> entries) {
    return entries.stream()
        .flatMap(PlistClaims::keys)
        .collect(groupingBy(Claim::key, TreeMap::new, toList()));
  }

  private List<MergedValue> entry(ContentKind kind, String name) {
    List<Claim> entries = claims(kind, name);
    Map<String, MergedValue> values = keys(kind, name);
    return values.isEmpty() ? whole(entries) : List.copyOf(values.values());
  }

  /** Of one entry alone, with its overrides. A key that only a replaced entry has is left out. */
  private Map<String, MergedValue> keys(ContentKind kind, String name) {
    List<Claim> entries = claims(kind, name);
    boolean isDeep = kind.merge == ContentKind.Merge.DEEP;
    List<Claim> base = isDeep ? List.of() : entries;
    Map<String, List<Claim>> plain = byKey(base);
    Map<String, List<Claim>> changes =
        byKey(isDeep ? entries : kind.overrides().map(it -> claims(it, name)).orElse(List.of()));
    Map<String, List<Claim>> current =
        byKey(base.subList(Math.max(0, base.size() - 1), base.size()));
    Map<String, MergedValue> values = new TreeMap<>();
    for (String key : Sets.union(current.keySet(), changes.keySet())) {
      List<Claim> own = plain.getOrDefault(key, List.of());
      values.put(
          key,
          changes.containsKey(key)
              ? overridden(
                  own, current.getOrDefault(key, List.of()), changes.getOrDefault(key, List.of()))
              : lastWins(key, own));
    }
    return values;
  }

  private static MergedValue overridden(
      List<Claim> earlier, List<Claim> current, List<Claim> changes) {
    Claim last = changes.get(changes.size() - 1);
    Value merged =
        changes.stream()
            .flatMap(it -> it.value().stream())
            .reduce(OverrideMerge::smart)
            .orElseThrow();
    JsonElement value = PlistJson.of(merged);
    // Only in these two does an override keep the other keys of the entry's own dictionary.
    boolean keepsBase =
        last.kind() == ContentKind.EQUIPMENT_OVERRIDE
            && Set.of("script_info", "weapon_info").contains(last.key());
    if (keepsBase && value instanceof JsonObject all) {
      current.stream()
          .flatMap(it -> it.json().stream())
          .filter(JsonElement::isJsonObject)
          .forEach(base -> base.getAsJsonObject().asMap().forEach(all.asMap()::putIfAbsent));
    }
    boolean addsUp = merged instanceof Array || merged instanceof Dictionary;
    return new MergedValue(
        last.key(),
        Optional.of(value),
        Stream.concat(
                earlier.stream().map(it -> new Step(it, keepsBase && current.contains(it))),
                changes.stream().map(it -> new Step(it, addsUp || it.equals(last))))
            .toList(),
        false);
  }

  private List<MergedValue> ship(ResolvedShip ship) {
    Map<String, Map<String, MergedValue>> byShip = new LinkedHashMap<>();
    Lists.reverse(ship.lineage()).forEach(key -> byShip.put(key, keys(ContentKind.SHIP, key)));
    List<MergedValue> values = new ArrayList<>();
    new TreeMap<>(ship.properties())
        .forEach(
            (key, property) -> {
              List<Step> chain = new ArrayList<>();
              byShip.forEach(
                  (owner, own) -> {
                    if (own.containsKey(key)
                        && (owner.equals(ship.key()) || ShipRegistry.isInherited(key))) {
                      own.get(key)
                          .chain()
                          .forEach(
                              step ->
                                  chain.add(
                                      new Step(
                                          step.claim(),
                                          step.counts() && owner.equals(property.ship()))));
                    }
                  });
              values.add(
                  new MergedValue(
                      key,
                      Optional.of(PlistJson.of(property.value())),
                      chain,
                      chain.stream().noneMatch(Step::counts)));
            });
    return values;
  }

  private List<MergedValue> system(String key) {
    Optional<SystemKey> place = SystemKey.parse(key);
    Map<String, MergedValue> values = new TreeMap<>();
    List<Claim> entries = new ArrayList<>(claims(ContentKind.SYSTEM, key));
    if (place.isPresent()) {
      entries.addAll(claims(ContentKind.SYSTEM, PlistClaims.UNIVERSAL));
      entries.sort(Claim.BY_RANK);
      StarSystem system =
          Galaxies.of(workspace).galaxy(place.get().galaxy()).systems().get(place.get().system());
      Map.<String, Object>of(
              "name",
              system.name(),
              "description",
              system.description(),
              "inhabitants",
              system.inhabitants(),
              "government",
              system.government().number(),
              "economy",
              system.economy().number(),
              "techlevel",
              system.techLevel() - 1,
              "population",
              system.population(),
              "productivity",
              system.productivity(),
              "radius",
              system.radius())
          .forEach(
              (name, value) ->
                  values.put(
                      name,
                      new MergedValue(
                          name,
                          Optional.of(new JsonPrimitive(value.toString())),
                          List.of(),
                          true)));
    }
    byKey(entries).forEach((name, claims) -> values.put(name, lastWins(name, claims)));
    return List.copyOf(values.values());
  }
}
