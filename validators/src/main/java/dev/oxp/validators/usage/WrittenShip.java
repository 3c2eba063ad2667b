package dev.oxp.validators.usage;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.ShipData;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.KeySpelling;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.schema.Schemas;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.ships.WeightedRole;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** An entry of shipdata.plist or its overrides, with the ship that the game resolves it to. */
public record WrittenShip(Ship entry, Dictionary body, ResolvedShip resolved) {
  /** The ships of a file, without the overrides of ships that are not defined. */
  public static List<WrittenShip> in(FileCheck file) {
    if (!(file.plist().root().orElse(null) instanceof ShipData data)) {
      return List.of();
    }
    return data.ships().stream()
        .flatMap(
            ship ->
                resolve(file, ship)
                    .map(made -> new WrittenShip(ship, (Dictionary) ship.getValue(), made))
                    .stream())
        .toList();
  }

  public static Optional<ResolvedShip> resolve(FileCheck file, Ship ship) {
    ShipRegistry registry = ShipRegistry.of(file.workspace());
    return Values.dictionary(ship.getValue())
        .filter(body -> !body.isGuessed())
        .flatMap(
            body ->
                file.file().is("shipdata.plist")
                    ? Optional.of(registry.resolve(ship.name(), body))
                    : registry.ship(ship.name()));
  }

  /** Whether it can be checked as a ship that flies: all of it is known, and it is no template. */
  public boolean isConcrete() {
    return resolved.isComplete() && !resolved.isTemplate();
  }

  /** The ships that fly with this value: the entry's own, and those that inherit it. */
  public List<ResolvedShip> users(FileCheck file, Entry property) {
    Predicate<ResolvedShip> hasIt =
        ship -> ship.value(property.name()).equals(Optional.of(property.getValue()));
    return Stream.concat(
            Stream.of(resolved).filter(hasIt),
            ShipRegistry.of(file.workspace()).heirs(entry.name(), hasIt).stream())
        .filter(ship -> ship.isComplete() && !ship.isTemplate())
        .toList();
  }

  /** Whether the player can come to fly a ship. */
  public static boolean isPlayers(FileCheck file, ResolvedShip ship) {
    return ship.key().endsWith("-player")
        || WeightedRole.parse(Values.text(ship.string("roles").orElse(""))).stream()
            .anyMatch(role -> role.name().equals("player"))
        || file.workspace().packs().stream()
            .flatMap(pack -> pack.entries("shipyard.plist"))
            .anyMatch(sold -> sold.entry().name().equals(ship.key()));
  }

  /** Whether the entry has a slip for this key, which is reported as that. */
  public boolean hasMisspelt(String key) {
    return KeySpelling.isMisspelt(new SchemaBinding.Block(body, Schemas.shape("ship")), key);
  }

  /** The first of these keys that the entry sets itself. */
  public Optional<Entry> firstOf(String... keys) {
    return Arrays.stream(keys).flatMap(key -> body.entry(key).stream()).findFirst();
  }
}
