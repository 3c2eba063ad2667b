package dev.oxp.validators.assets;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.ships.Effects;
import dev.oxp.workspace.ships.ResolvedShip;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A ship or a visual effect that the game can draw, with what it inherits.
 *
 * @param isKnown whether its materials are at hand, as those of the game's own ships may not be
 */
record MaterialOwner(String key, Function<String, Optional<Value>> values, boolean isKnown) {
  static List<MaterialOwner> in(PackCheck pack) {
    Stream<MaterialOwner> ships =
        Stream.of("shipdata.plist", "shipdata-overrides.plist")
            .flatMap(pack.pack()::plists)
            .filter(
                file ->
                    file.plist().faults().stream().noneMatch(f -> f.severity() == Severity.ERROR))
            .flatMap(file -> WrittenShip.in(new FileCheck(pack, file)).stream())
            .map(WrittenShip::resolved)
            .filter(ship -> ship.isComplete() && !ship.isTemplate())
            .map(
                ship ->
                    new MaterialOwner(ship.key(), ship::value, isKnown(pack.workspace(), ship)));
    return Stream.concat(ships, effects(pack)).toList();
  }

  private static boolean isKnown(Workspace workspace, ResolvedShip ship) {
    Game game = workspace.game();
    return game.resources().isPresent()
        || ship.value("materials").flatMap(Values::dictionary).isPresent()
        || Stream.of(ship.key(), ship.oldestAncestor())
            .noneMatch(key -> Facts.find(Facts.Table.SHIPS, key, game.release()).isPresent());
  }

  private static Stream<MaterialOwner> effects(PackCheck pack) {
    if (pack.pack().plists("effectdata.plist").findAny().isEmpty()) {
      return Stream.empty();
    }
    Effects effects = Effects.in(pack.workspace());
    return pack.pack()
        .entries("effectdata.plist")
        .flatMap(declared -> effects.effect(declared.entry().name()).stream())
        .filter(effect -> effect.isComplete() && !effect.isTemplate())
        .map(effect -> new MaterialOwner(effect.key(), effect::value, true));
  }

  Optional<String> model() {
    return values.apply("model").flatMap(Values::string);
  }

  Stream<String> materialNames() {
    return tables().flatMap(table -> table.byName().keySet().stream());
  }

  /** Whether the game takes a material's name in the model for the name of a texture file. */
  boolean needsTexture(String name) {
    boolean looksLikeFile = Layout.hasExtension(name, ".png");
    Optional<Dictionary> material =
        tables()
            .flatMap(table -> table.value(name).flatMap(Values::dictionary).stream())
            .findFirst();
    // A material without a diffuse map takes its own name for one, unless it is only a colour.
    return material
        .map(
            m ->
                looksLikeFile
                    && m.value("diffuse_map").isEmpty()
                    && m.value("vertex_shader").isEmpty())
        .orElse(isKnown || looksLikeFile);
  }

  private Stream<Dictionary> tables() {
    return Stream.of("shaders", "materials")
        .flatMap(name -> values.apply(name).flatMap(Values::dictionary).stream());
  }
}
