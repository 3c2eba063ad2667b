package dev.oxp.validators.keys;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.KeySpelling;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.ships.IncompleteShip;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.schema.Key;
import dev.oxp.workspace.scripts.Script;
import java.util.Optional;

@RulePage(
    summary = "The game does not read a key.",
    why =
        """
        It ignores the key without a word, so the setting has no effect. In requires.plist it goes
        further, and refuses the pack. Data of your own belongs in `script_info`. A key that
        resembles none of the game's is only noted if a script names it, or if it is in the
        manifest.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; max_flight_sped = 120; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; max_flight_speed = 120; }; }
        """)
public final class UnknownKey implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Block block : file.binding().blocks()) {
      // If no variant matched, the key that chooses one is wrong, and only that is reported.
      if (block.shape().variants().isEmpty()) {
        block.dictionary().byName().values().stream()
            .filter(
                entry -> !entry.getKey().isGuessed() && block.shape().key(entry.name()).isEmpty())
            .filter(entry -> !block.shape().isOpen() || isSlip(file, block, entry))
            .forEach(entry -> report(file, block, entry));
      }
    }
  }

  /** Where any key is allowed, a near miss is no typo if it is used or the real key is there. */
  private static boolean isSlip(FileCheck file, Block block, Entry entry) {
    return KeySpelling.meant(entry.name(), block.shape())
        .filter(
            key ->
                !file.file().isPlist()
                    || (block.dictionary().entry(key.name()).isEmpty()
                        && !file.isInAScript(entry.name())))
        .isPresent();
  }

  private static void report(FileCheck file, Block block, Entry entry) {
    Optional<Key> meant = KeySpelling.meant(entry.name(), block.shape());
    Optional<Key> lacking = meant.filter(key -> block.dictionary().entry(key.name()).isEmpty());
    Severity severity = Severity.WARNING;
    String effect = "so it has no effect";
    if (file.file().is("requires.plist")) {
      severity = Severity.ERROR;
      effect = "and refuses the whole pack for it";
    } else if (lacking.filter(Key::required).isPresent() && MissingKey.isFatal(file, block)) {
      severity = Severity.ERROR;
      effect = "so " + MissingKey.consequence(block);
    } else if (lacking
        .filter(key -> IncompleteShip.isDroppedWithout(file, block.dictionary(), key.name()))
        .isPresent()) {
      severity = Severity.ERROR;
      effect = "so it drops this ship as incomplete";
    } else if (meant.isEmpty()
        && (file.file().is("manifest.plist") || isReadByAScript(file, entry.name()))) {
      severity = Severity.INFO;
      effect = "so only a script can use it";
    }
    String message =
        "%s reads no key %s in %s, %s."
            .formatted(block.shape().reader(), Wording.code(entry.name()), place(block), effect);
    if (meant.isPresent() && lacking.isEmpty()) {
      message += " It resembles " + Wording.code(meant.get().name()) + ", which is set already.";
    }
    file.report(severity, entry.getKey().span(), message)
        .suggest(entry.getKey(), lacking.map(Key::name));
  }

  private static boolean isReadByAScript(FileCheck file, String key) {
    return file.file().isScript()
        ? !Script.of(file.file()).accesses(key).isEmpty()
        : file.isInAScript(key);
  }

  private static String place(Block block) {
    return switch (block.shape().name()) {
      case "requires" -> "requires.plist";
      case "relation" -> "an entry that names another pack";
      case "escort-role" -> "an entry of `escort_roles`";
      default ->
          Api.classNamed(block.shape().name()).isPresent()
              ? "this object"
              : block.shape().withArticle();
    };
  }
}
