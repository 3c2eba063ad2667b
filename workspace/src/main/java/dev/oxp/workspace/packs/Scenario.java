package dev.oxp.workspace.packs;

import com.google.common.collect.Lists;
import dev.oxp.dsl.model.Values;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A saved game to start from: one that a pack offers as a new game, or a player's own.
 *
 * @param pack the one that offers it, which the scenario itself need not load
 * @param save the saved game that it starts from
 */
public record Scenario(Optional<Pack> pack, PackFile save, Restriction restriction) {
  private static final String STANDARD = "oolite-standard.oolite-save";

  /**
   * Those of the packs that load at the start screen. A pack's own version of the standard start
   * comes before the entries of its scenarios.plist. One whose file is missing is left out.
   */
  public static List<Scenario> offeredBy(List<Pack> packs) {
    return packs.stream()
        .filter(pack -> !Game.isResources(pack))
        .flatMap(
            pack ->
                Stream.concat(
                        fileIn(pack, STANDARD).stream(),
                        listed(pack).flatMap(name -> find(packs, name).stream()))
                    .distinct()
                    .map(save -> new Scenario(Optional.of(pack), save, restrictionOf(save))))
        .toList();
  }

  /** The save that a new game starts from, if the game's resources are at hand. */
  public static Optional<PackFile> standard(Game game) {
    return game.resources().flatMap(resources -> fileIn(resources, STANDARD));
  }

  /** A player's own game. */
  public static Scenario of(PackFile save) {
    return new Scenario(Optional.empty(), save, restrictionOf(save));
  }

  private static Stream<String> listed(Pack pack) {
    return pack.plists("scenarios.plist")
        .flatMap(file -> file.plist().root().stream())
        .flatMap(root -> Values.items(root).stream())
        .flatMap(item -> Values.dictionary(item).flatMap(entry -> entry.string("file")).stream());
  }

  private static Optional<PackFile> find(List<Pack> packs, String name) {
    return Lists.reverse(packs).stream().flatMap(pack -> fileIn(pack, name).stream()).findFirst();
  }

  private static Optional<PackFile> fileIn(Pack pack, String name) {
    return pack.fileInAnyCase("Scenarios/" + name).or(() -> pack.fileInAnyCase(name));
  }

  private static Restriction restrictionOf(PackFile save) {
    try {
      return SavedGameFiles.parse(save).dictionary().map(Restriction::of).orElse(Restriction.NONE);
    } catch (IOException reportedWhenItIsOpened) {
      return Restriction.NONE;
    }
  }
}
