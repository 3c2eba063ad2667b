package dev.oxp.validators.missions;

import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Mission;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.packs.Pack;
import java.util.List;
import java.util.stream.Stream;

/** What the rules for missions share. */
final class MissionChecks {
  private MissionChecks() {}

  /** The missions of a script or a mission file. */
  static List<Mission> in(FileCheck file) {
    return missions(file.binding().blocks().stream());
  }

  /** The missions whose fields are all known, so that a missing field has its default. */
  static List<Mission> whole(FileCheck file) {
    return missions(
        file.binding().blocks().stream()
            .filter(block -> block.dictionary() instanceof Mission && isCertain(block)));
  }

  /** A misspelt field may be the one that a rule misses, and is already reported. */
  static boolean isCertain(Block block) {
    return block.isWhole()
        && block.dictionary().getEntries().stream()
            .allMatch(entry -> block.shape().key(entry.name()).isPresent());
  }

  /** Names a galaxy that is counted from 0, such as "in the first galaxy". */
  static String inGalaxy(int galaxy) {
    return "in the " + MissionFields.GALAXIES.get(galaxy) + " galaxy";
  }

  /** Whether a pack that was not supplied may have a world script or a mission. */
  static boolean mayLackAPack(FileCheck file) {
    return file.pack().storage() == Pack.Storage.LONE_FILE || AbsentPacks.anyUnknown(file.owner());
  }

  private static List<Mission> missions(Stream<Block> blocks) {
    return blocks
        .map(Block::dictionary)
        .filter(Mission.class::isInstance)
        .map(Mission.class::cast)
        .toList();
  }
}
