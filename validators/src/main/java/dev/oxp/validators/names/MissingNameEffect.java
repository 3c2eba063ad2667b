package dev.oxp.validators.names;

import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says whether a missing name is a fault under its key, and what the game then does. */
final class MissingNameEffect {
  private record Site(String file, String key, boolean isOptional, String effect) {}

  private static final List<Site> SITES =
      TableFiles.rows("schema/names.tsv").stream()
          .map(row -> new Site(row.get(0), row.get(1), row.get(2).equals("optional"), row.get(3)))
          .toList();

  private static final List<Namespace> CONFUSABLE =
      List.of(
          Namespace.SHIP,
          Namespace.EFFECT,
          Namespace.EQUIPMENT,
          Namespace.EXPLOSION,
          Namespace.CHARACTER,
          Namespace.ROLE,
          Namespace.MODEL);

  /** What the game appends in flight to a damaged equipment's key and to a player's role. */
  private static final Pattern ENDING = Pattern.compile("(_DAMAGED|\\+)$");

  private MissingNameEffect() {}

  /** What the game does without the name, if this key has a special effect. */
  static Optional<String> effect(FileCheck file, Reference reference) {
    return site(file, reference).map(Site::effect);
  }

  /** Whether a name that nothing here defines is likely to be meant as written. */
  static boolean isExcused(FileCheck file, Reference reference) {
    if (reference.namespace() == Namespace.CUSTOM_SOUND && file.file().isScript()) {
      // Scripts offer optional sounds by playing a key that only a sound pack defines.
      return UnresolvedNames.meant(file, reference).isEmpty();
    }
    Site site = site(file, reference).orElse(null);
    if (site == null) {
      return false;
    }
    String name = reference.name();
    String plain = ENDING.matcher(name).replaceFirst("");
    if (isDefined(file, reference.namespace(), plain)) {
      return true;
    }
    return site.isOptional
        && (file.isInAScript(name)
            || UnresolvedNames.meant(file, reference)
                .filter(meant -> isSlip(name, meant))
                .isEmpty());
  }

  /** Short words that differ in their first letter are different words: liner and miner. */
  private static boolean isSlip(String name, String meant) {
    return name.regionMatches(true, 0, meant, 0, 1) && !Spelling.areOfASeries(name, meant);
  }

  /** The other kind of thing that has the name, if one does. */
  static Optional<Namespace> actualKind(FileCheck file, Reference reference) {
    return CONFUSABLE.stream()
        // Without this, any file in a pack's root would count as a model.
        .filter(kind -> kind != Namespace.MODEL || Layout.hasExtension(reference.name(), ".dat"))
        .filter(kind -> isDefined(file, kind, reference.name()))
        .findFirst();
  }

  private static boolean isDefined(FileCheck file, Namespace namespace, String name) {
    return file.symbols().resolve(namespace, name) instanceof Resolution.Found;
  }

  private static Optional<Site> site(FileCheck file, Reference reference) {
    return SITES.stream()
        .filter(site -> site.file.equals("*") ? file.file().isPlist() : file.file().is(site.file))
        .filter(site -> site.key.equals("*") || site.key.equals(reference.via()))
        .findFirst();
  }
}
