package dev.oxp.validators.manifest;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Manifest;
import java.util.Optional;

/** The pair of versions in a manifest, in requires.plist, or in a relation to another pack. */
record VersionRange(Optional<Bound> minimum, Optional<Bound> maximum) {
  record Bound(Version version, Value value) {}

  static Optional<VersionRange> of(Block block) {
    return switch (block.shape().name()) {
      case "manifest" -> of(block, "required_oolite_version", "maximum_oolite_version");
      case "requires" -> of(block, "version", "max_version");
      case "relation" -> of(block, "version", "maximum_version");
      default -> Optional.empty();
    };
  }

  private static Optional<VersionRange> of(Block block, String minimum, String maximum) {
    return Optional.of(
        new VersionRange(bound(block.dictionary(), minimum), bound(block.dictionary(), maximum)));
  }

  private static Optional<Bound> bound(Dictionary dictionary, String key) {
    return Manifest.version(dictionary, key)
        .map(version -> new Bound(version, dictionary.value(key).orElseThrow()));
  }

  boolean isEmpty() {
    return minimum.isPresent()
        && maximum.isPresent()
        && minimum.get().version.isAfter(maximum.get().version);
  }
}
