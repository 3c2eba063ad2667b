package dev.oxp.workspace.merging;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.systems.PlanetInfo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what the merged config plists of a pack set. */
final class PlistClaims {
  static final String UNIVERSAL = "universal";

  /** The names that equipment-overrides.plist has for the places of a row of equipment.plist. */
  private static final List<String> COLUMNS =
      List.of("techlevel", "price", "name", "", "description");

  private static final Map<String, String> ALIASES =
      Map.of("short_description", "name", "long_description", "description");

  private PlistClaims() {}

  /** The whole entries of a pack, in the game's order. */
  static Stream<Claim> entries(Pack pack, ContentKind kind) {
    return pack.plists(kind.plist)
        .filter(file -> !file.plist().isRejected())
        .flatMap(
            file ->
                kind == ContentKind.EQUIPMENT
                    ? rows(pack, file)
                    : file.plist().dictionary().stream()
                        .flatMap(all -> all.byName().values().stream())
                        .map(entry -> claim(kind, pack, file, entry)));
  }

  /** The entries of one name in some packs, the strongest last. */
  static List<Claim> named(List<Pack> packs, ContentKind kind, String name) {
    return packs.stream()
        .flatMap(pack -> entries(pack, kind))
        .filter(claim -> claim.name().equals(name))
        .sorted(Claim.BY_RANK)
        .toList();
  }

  /** The parts of an entry of which only one pack's can count. */
  static Stream<Claim> contested(Claim entry) {
    return switch (entry.kind().merge) {
      case BY_ENTRY -> Stream.of(entry);
      case BY_KEY -> keys(entry);
      case DEEP -> keys(entry).flatMap(PlistClaims::leaves);
    };
  }

  /** The keys of an entry. One that is no dictionary has none. */
  static Stream<Claim> keys(Claim entry) {
    Value body = entry.value().orElseThrow();
    if (entry.kind() != ContentKind.EQUIPMENT) {
      return inner(entry, body, "")
          .filter(key -> entry.kind() != ContentKind.SYSTEM || !key.key().equals("layer"));
    }
    List<Value> row = Values.items(body);
    return Stream.concat(
        IntStream.range(0, Math.min(row.size(), COLUMNS.size()))
            .filter(i -> !COLUMNS.get(i).isEmpty())
            .mapToObj(i -> entry.at(COLUMNS.get(i), row.get(i).span(), row.get(i))),
        row.stream().skip(COLUMNS.size()).limit(1).flatMap(extra -> inner(entry, extra, "")));
  }

  private static Stream<Claim> inner(Claim owner, Value body, String prefix) {
    Map<String, String> aliases =
        owner.kind() == ContentKind.EQUIPMENT_OVERRIDE && prefix.isEmpty() ? ALIASES : Map.of();
    return Values.dictionary(body).stream()
        .flatMap(all -> all.byName().values().stream())
        .map(
            it ->
                owner.at(
                    prefix + aliases.getOrDefault(it.name(), it.name()),
                    it.getKey().span(),
                    it.getValue()));
  }

  private static Stream<Claim> leaves(Claim claim) {
    Value value = claim.value().orElseThrow();
    if (value instanceof Dictionary) {
      return inner(claim, value, claim.key() + ".").flatMap(PlistClaims::leaves);
    }
    return value instanceof Array ? Stream.empty() : Stream.of(claim);
  }

  private static Claim claim(ContentKind kind, Pack pack, PackFile file, Entry entry) {
    int rank = 0;
    if (kind == ContentKind.SYSTEM) {
      // The universal entry lies between the lowest layer and the next.
      rank =
          entry.name().equals(UNIVERSAL)
              ? 1
              : 2 * PlanetInfo.layerOf(GameData.of(entry.getValue()));
    }
    return new Claim(
        kind,
        entry.name(),
        "",
        pack,
        file,
        entry.getKey().span(),
        Optional.of(entry.getValue()),
        rank);
  }

  private static Stream<Claim> rows(Pack pack, PackFile file) {
    return file.plist().root().stream()
        .flatMap(root -> Values.items(root).stream())
        .flatMap(
            row ->
                Values.items(row).stream()
                    .skip(COLUMNS.indexOf(""))
                    .limit(1)
                    .flatMap(
                        key ->
                            Values.string(key).stream()
                                .map(
                                    name ->
                                        new Claim(
                                            ContentKind.EQUIPMENT,
                                            name,
                                            "",
                                            pack,
                                            file,
                                            key.span(),
                                            Optional.of(row),
                                            0))));
  }
}
