package dev.oxp.workspace.symbols;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.WeightedRole;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the names that a pack defines. */
public final class Definitions {
  private static final int EQUIPMENT_KEY_INDEX = 3;

  private Definitions() {}

  public static Stream<Definition> in(Pack pack, Namespace namespace) {
    return switch (namespace) {
      case SHIP -> keys(pack, "shipdata.plist");
      case CHARACTER -> keys(pack, "characters.plist");
      case EXPLOSION -> keys(pack, "explosions.plist");
      case DESCRIPTION -> keys(pack, "descriptions.plist");
      case MISSIONTEXT -> keys(pack, "missiontext.plist");
      case EFFECT -> keys(pack, "effectdata.plist");
      case CUSTOM_SOUND -> keys(pack, "customsounds.plist");
      case COMMODITY -> Stream.concat(keys(pack, "trade-goods.plist"), commodityNames(pack));
      case EQUIPMENT, WEAPON -> pack.plists("equipment.plist").flatMap(Definitions::equipment);
      case ROLE ->
          Stream.concat(pack.entries("shipdata.plist"), pack.entries("shipdata-overrides.plist"))
              .flatMap(Definitions::roles);
      default -> throw new IllegalArgumentException(namespace + " names files");
    };
  }

  private static Stream<Definition> keys(Pack pack, String plist) {
    return pack.entries(plist)
        .map(d -> new Definition(d.entry().name(), d.file(), d.entry().getKey().span()));
  }

  /** A commodity is also known by its display name, which may come from descriptions.plist. */
  private static Stream<Definition> commodityNames(Pack pack) {
    return pack.entries("trade-goods.plist")
        .flatMap(
            good ->
                property(good, "name").stream()
                    .map(
                        name ->
                            new Definition(
                                expand(pack, name.getValue()), good.file(), name.span())));
  }

  private static String expand(Pack pack, String name) {
    return pack.entries("descriptions.plist")
        .filter(description -> name.equals("[" + description.entry().name() + "]"))
        .flatMap(description -> Values.string(description.entry().getValue()).stream())
        .findFirst()
        .orElse(name);
  }

  private static Stream<Definition> equipment(PackFile file) {
    return file.plist().root().stream()
        .flatMap(root -> Values.items(root).stream())
        .flatMap(item -> Values.items(item).stream().skip(EQUIPMENT_KEY_INDEX).limit(1))
        .flatMap(
            key -> Values.string(key).map(name -> new Definition(name, file, key.span())).stream());
  }

  private static Stream<Definition> roles(Pack.Declared ship) {
    return property(ship, "roles").stream()
        .flatMap(
            text ->
                WeightedRole.parse(text).stream()
                    .flatMap(
                        role ->
                            role.names()
                                .map(
                                    name ->
                                        new Definition(
                                            name, ship.file(), text.span(role.word())))));
  }

  private static Optional<Text> property(Pack.Declared owner, String key) {
    return Values.dictionary(owner.entry().getValue())
        .flatMap(body -> body.value(key))
        .filter(Text.class::isInstance)
        .map(Text.class::cast);
  }
}
