package dev.oxp.preview.ship;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.ship.ShipScene.Texture;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.symbols.Symbols;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds a ship's models, textures and shaders, and names those that are missing. */
final class AssetFinder {
  static final String HINT = "To see it, name Oolite's folder with `--game`.";

  private final Workspace workspace;
  private final ViewBuilder builder;
  private final Map<Namespace, Set<String>> missing = new EnumMap<>(Namespace.class);
  private final Set<String> games = new LinkedHashSet<>();
  private final Set<PackFile> shaders = new LinkedHashSet<>();

  AssetFinder(Workspace workspace, ViewBuilder builder) {
    this.workspace = workspace;
    this.builder = builder;
  }

  boolean hasGame() {
    return workspace.game().resources().isPresent();
  }

  boolean knows(Namespace namespace, String name) {
    return Symbols.of(workspace).file(namespace, name).isPresent()
        || Symbols.isGames(namespace, name);
  }

  Optional<PackFile> file(Namespace namespace, String name) {
    return noted(namespace, name, Symbols.of(workspace).file(namespace, name));
  }

  /** The stage is {@code vertex} or {@code fragment}. */
  Optional<PackFile> shader(String name, String stage) {
    Optional<PackFile> file = Assets.shaderFile(Symbols.of(workspace), name, stage);
    file.ifPresent(shaders::add);
    return noted(Namespace.SHADER, name, file);
  }

  Set<PackFile> shaders() {
    return shaders;
  }

  /** From a name or a dictionary. An empty name asks for no texture. */
  Optional<Texture> texture(Optional<Value> written, String defaultName) {
    GameData options = GameData.of(written.orElse(null)).as("texture");
    String name = written.flatMap(Values::string).orElse(options.text("name", defaultName));
    if (name.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Texture(
            name,
            file(Namespace.TEXTURE, name).filter(this::isLoadable).map(builder::asset).orElse(""),
            List.of("r", "g", "b", "a").indexOf(options.text("extract_channel")),
            options.flag("repeat_s"),
            options.flag("repeat_t"),
            options.flag("cube_map"),
            options.text("min_filter"),
            options.text("mag_filter")));
  }

  /** One note for each kind of file, since a ship may lack a dozen. */
  void report() {
    missing.forEach(
        (namespace, names) ->
            builder.note(
                "There is no "
                    + namespace.noun()
                    + " "
                    + Wording.series(names, "or")
                    + " in "
                    + namespace.folder()
                    + "."));
    if (!games.isEmpty()) {
      builder.note(
          "The game has "
              + Wording.series(games, "and")
              + ". "
              + HINT.replace("see it", games.size() > 1 ? "see them" : "see it"));
    }
  }

  private boolean isLoadable(PackFile texture) {
    boolean isPng = Layout.hasExtension(texture.name(), ".png");
    if (!isPng) {
      builder.note(
          Wording.code(texture.name())
              + " is not a `.png` file, so the game cannot use it as a texture.");
    }
    return isPng;
  }

  private Optional<PackFile> noted(Namespace namespace, String name, Optional<PackFile> file) {
    if (file.isEmpty() && !hasGame() && Symbols.isGames(namespace, name)) {
      games.add(name);
    } else if (file.isEmpty()) {
      missing.computeIfAbsent(namespace, unused -> new LinkedHashSet<>()).add(name);
    }
    return file;
  }
}
