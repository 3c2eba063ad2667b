package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.packs.Pack;
import java.util.List;
import java.util.stream.Stream;

/** What the rules for missions share. */
final class MissionChecks {
  private MissionChecks() {}

  /** The missions of a script or a mission file. */
  static List<Mission> in(FileCheck file) {
    return missions(file.outline().blocks().stream());
  }

  /** Those of which every field is known, so that one that is left out has its default. */
  static List<Mission> whole(FileCheck file) {
    return missions(file.outline().blocks().stream().filter(MissionChecks::isCertain));
  }

  /** A misspelt field may be the very one that a rule misses, and has its own message. */
  static boolean isCertain(Block block) {
    return block.isWhole()
        && block.dictionary().getEntries().stream()
            .allMatch(entry -> block.shape().key(entry.name()).isPresent());
  }

  /** "in the first galaxy", of a galaxy counted from 0. */
  static String inGalaxy(int galaxy) {
    return "in the " + MissionFields.GALAXIES.get(galaxy) + " galaxy";
  }

  /** Whether something that we have not seen may supply a world script or a mission. */
  static boolean mayLackAPack(FileCheck file) {
    List<String> libraries = Api.LIBRARIES.values().stream().map(Library::identifier).toList();
    return file.pack().storage() == Pack.Storage.LONE_FILE
        || !libraries.containsAll(file.workspace().absentDependencies(file.pack()));
  }

  private static List<Mission> missions(Stream<Block> blocks) {
    return blocks
        .map(Block::dictionary)
        .filter(Mission.class::isInstance)
        .map(Mission.class::cast)
        .toList();
  }
}
