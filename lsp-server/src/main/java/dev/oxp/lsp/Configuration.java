package dev.oxp.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.install.InstallFinder;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The game and the dependencies, from the command line and then the client's settings. */
record Configuration(Game game, Optional<GameInstall> install, List<Pack> dependencies) {
  /** Applies the settings. One that is wrong is reported, and the others still apply. */
  Configuration with(JsonObject settings, Path base, Consumer<String> complain) {
    Game chosen = game;
    Optional<GameInstall> chosenInstall = install;
    List<Pack> all = new ArrayList<>(dependencies);
    for (String folder : strings(settings.get("game"))) {
      try {
        Optional<GameInstall> named =
            InstallFinder.onThisMachine().choose(Optional.of(folder), base);
        chosen = GameInstall.gameOf(named);
        chosenInstall = named;
      } catch (IOException | InvalidPathException e) {
        complain.accept("The setting oxp.game is ignored. " + e.getMessage());
      }
    }
    for (String path : strings(settings.get("dependencies"))) {
      try {
        all.addAll(NamedPacks.readable(List.of(base.resolve(path).normalize())));
      } catch (IOException | InvalidPathException e) {
        complain.accept("A path in the setting oxp.dependencies is ignored. " + e.getMessage());
      }
    }
    return new Configuration(chosen, chosenInstall, List.copyOf(all));
  }

  private static List<String> strings(@Nullable JsonElement setting) {
    return (setting instanceof JsonArray list ? list.asList().stream() : Stream.ofNullable(setting))
        .filter(JsonElement::isJsonPrimitive)
        .map(item -> item.getAsString().strip())
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
