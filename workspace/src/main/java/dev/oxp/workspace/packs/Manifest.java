package dev.oxp.workspace.packs;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.game.Version;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a pack says of itself, in manifest.plist and, if it is a folder, in requires.plist. */
public record Manifest(Optional<Dictionary> manifest, Optional<Dictionary> requires) {
  /** An item of requires_oxps, optional_oxps or conflict_oxps. */
  public record Relation(Text identifier, Optional<Version> minimum, Optional<Version> maximum) {
    public boolean admits(Version version) {
      return minimum.filter(least -> least.isAfter(version)).isEmpty()
          && maximum.filter(version::isAfter).isEmpty();
    }
  }

  public static Manifest of(Pack pack) {
    return new Manifest(
        top(pack, "manifest.plist"),
        pack.storage() == Pack.Storage.ARCHIVE ? Optional.empty() : top(pack, "requires.plist"));
  }

  public Optional<String> identifier() {
    return manifest.flatMap(m -> m.string("identifier"));
  }

  public Optional<Version> version() {
    return manifest.flatMap(m -> version(m, "version"));
  }

  public List<String> tags() {
    return manifest.flatMap(m -> m.value("tags")).map(Values::items).orElse(List.of()).stream()
        .flatMap(tag -> Values.string(tag).stream())
        .toList();
  }

  /** Whether the game leaves it out unless a scenario asks for it. */
  public boolean isScenarioOnly() {
    return tags().contains("oolite-scenario-only");
  }

  /** The oldest release that will load the pack. */
  public Optional<Version> oldestGame() {
    return Stream.of(
            manifest.flatMap(m -> version(m, "required_oolite_version")),
            requires.flatMap(r -> version(r, "version")))
        .flatMap(Optional::stream)
        .max(Comparator.naturalOrder());
  }

  /** Whether the pack lets this version of the game load it. */
  public boolean allowsGame(Version game) {
    return oldestGame().filter(oldest -> oldest.isAfter(game)).isEmpty()
        && Stream.of(
                manifest.flatMap(m -> version(m, "maximum_oolite_version")),
                requires.flatMap(r -> version(r, "max_version")))
            .flatMap(Optional::stream)
            .noneMatch(game::isAfter);
  }

  public List<Relation> relations(String key) {
    List<Relation> relations = new ArrayList<>();
    for (Value item : manifest.flatMap(m -> m.value(key)).map(Values::items).orElse(List.of())) {
      if (item instanceof Dictionary d && d.value("identifier").orElse(null) instanceof Text id) {
        relations.add(new Relation(id, version(d, "version"), version(d, "maximum_version")));
      }
    }
    return relations;
  }

  /** A version that is not well formed is reported once, and plays no further part. */
  public static Optional<Version> version(Dictionary dictionary, String key) {
    return dictionary.string(key).map(Version::of).filter(Version::isWellFormed);
  }

  private static Optional<Dictionary> top(Pack pack, String name) {
    return pack.plists(name).findFirst().flatMap(file -> file.plist().dictionary());
  }
}
