package dev.oxp.validators.manifest;

import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Manifest.Relation;
import java.util.List;

/** A manifest's lists of other packs. */
final class Relations {
  private Relations() {}

  static List<Relation> in(FileCheck file, String list) {
    return file.file().is("manifest.plist") ? Manifest.of(file.pack()).relations(list) : List.of();
  }

  /** Describes the versions, such as "version 1.0 or later". */
  static String describe(Relation relation) {
    if (relation.minimum().isPresent() && relation.maximum().isPresent()) {
      return "a version from " + relation.minimum().get() + " to " + relation.maximum().get();
    }
    return relation
        .minimum()
        .map(version -> "version " + version + " or later")
        .or(() -> relation.maximum().map(version -> "version " + version + " or earlier"))
        .orElse("any version");
  }
}
