package dev.oxp.workspace.packs;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.LeftOut.Reason;
import java.util.List;
import java.util.Optional;

/** What the game asks of each pack on its own, as in its checkPotentialPath. */
final class Admission {
  static final String MANIFEST = "manifest.plist";
  private static final String REQUIRES = "requires.plist";
  private static final List<String> NEEDED =
      List.of("identifier", "version", "required_oolite_version", "title");

  private final Pack pack;
  private final Version game;

  private Admission(Pack pack, Version game) {
    this.pack = pack;
    this.game = game;
  }

  static Optional<LeftOut> refusal(Pack pack, Version game) {
    Admission admission = new Admission(pack, game);
    Manifest manifest = asRead(pack);
    return manifest
        .requires()
        .flatMap(admission::checkRequires)
        .or(() -> manifest.manifest().map(admission::checkManifest).orElseGet(admission::lacking));
  }

  /** To the game a file that does not parse is not there, though our parser repairs it. */
  static Manifest asRead(Pack pack) {
    Manifest repaired = Manifest.of(pack);
    return new Manifest(
        repaired.manifest().filter(unused -> pack.wrapper().isEmpty() && parses(pack, MANIFEST)),
        repaired.requires().filter(unused -> parses(pack, REQUIRES)));
  }

  private static boolean parses(Pack pack, String name) {
    return pack.plists(name).limit(1).noneMatch(file -> file.plist().isRejected());
  }

  /** A folder needs no manifest. */
  private Optional<LeftOut> lacking() {
    if (pack.storage() != Pack.Storage.ARCHIVE) {
      return Optional.empty();
    }
    String why =
        !pack.wrapper().isEmpty()
            ? "its files were zipped inside a folder, so that manifest.plist is not at the top"
            : pack.plists(MANIFEST).findAny().isPresent()
                ? "its manifest.plist does not parse, and an OXZ must have one"
                : "it has no manifest.plist, and an OXZ must have one";
    return Optional.of(LeftOut.of(pack, Reason.NO_MANIFEST, why).at(MANIFEST, Optional.empty()));
  }

  private Optional<LeftOut> checkRequires(Dictionary requires) {
    for (Entry entry : requires.byName().values()) {
      boolean isKnown = entry.name().equals("version") || entry.name().equals("max_version");
      if (!isKnown || !(entry.getValue() instanceof Text)) {
        String why =
            isKnown
                ? Wording.code(entry.name()) + " in its requires.plist is not a string"
                : "its requires.plist has the unknown key " + Wording.code(entry.name());
        return Optional.of(
            LeftOut.of(pack, Reason.INVALID_REQUIRES, why)
                .at(REQUIRES, Optional.of(entry.getKey())));
      }
    }
    return checkOldest(REQUIRES, requires, "version")
        .or(() -> checkNewest(REQUIRES, requires, "max_version"));
  }

  private Optional<LeftOut> checkManifest(Dictionary manifest) {
    List<String> missing =
        NEEDED.stream().filter(key -> manifest.string(key).isEmpty()).map(Wording::code).toList();
    if (!missing.isEmpty()) {
      String why = "its manifest.plist lacks " + Wording.series(missing, "and");
      return Optional.of(
          LeftOut.of(pack, Reason.INCOMPLETE_MANIFEST, why).at(MANIFEST, Optional.empty()));
    }
    // Here alone, an empty version sets no limit. Elsewhere it is 0.
    String newest = "maximum_oolite_version";
    return checkOldest(MANIFEST, manifest, "required_oolite_version")
        .or(
            () ->
                manifest
                    .string(newest)
                    .filter(text -> !text.isEmpty())
                    .flatMap(unused -> checkNewest(MANIFEST, manifest, newest)));
  }

  private Optional<LeftOut> checkOldest(String plist, Dictionary owner, String key) {
    return owner
        .string(key)
        .map(Version::of)
        .filter(oldest -> oldest.isAfter(game))
        .map(oldest -> mismatch("it needs Oolite " + oldest + " or later"))
        .map(refusal -> refusal.at(plist, owner.value(key)));
  }

  private Optional<LeftOut> checkNewest(String plist, Dictionary owner, String key) {
    return owner
        .string(key)
        .map(Version::of)
        .filter(game::isAfter)
        .map(newest -> mismatch("it allows no Oolite after " + newest.asRead()))
        .map(refusal -> refusal.at(plist, owner.value(key)));
  }

  private LeftOut mismatch(String demand) {
    return LeftOut.of(pack, Reason.GAME_VERSION, demand + ", and this is " + game);
  }
}
