package dev.oxp.validators.config;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.assets.AssetUses;
import dev.oxp.validators.packs.ArchiveTooDeep;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the game's folders one level too deep, as in {@code MyShip/Config}. Beside a folder of that
 * name in the right place, they are the author's sources or variants.
 */
final class BuriedFolders {
  private BuriedFolders() {}

  static void report(PackCheck check) {
    Pack pack = check.pack();
    if (ArchiveTooDeep.buriedPlist(pack).isPresent()) {
      return;
    }
    reportWholePack(check);
    boolean isEmpty = pack.files().stream().noneMatch(BuriedFolders::isContent);
    pack.files().stream()
        .filter(file -> isBuried(check, file) && (isEmpty || isWanted(check, file)))
        .collect(groupingBy(file -> part(file, 0), TreeMap::new, toList()))
        .forEach((outer, files) -> report(check, outer, files));
  }

  private static void report(PackCheck check, String outer, List<PackFile> files) {
    List<String> folders = files.stream().map(file -> part(file, 1)).distinct().toList();
    check.report(
        Optional.of(files.get(0)),
        Severity.WARNING,
        Span.START,
        "The game does not look for %s inside %s, so the files there have no effect. Move %s up to the pack's root."
            .formatted(
                Wording.series(folders, "and"),
                Wording.code(outer),
                folders.size() == 1 ? "the folder" : "the folders"));
  }

  /** Unzipping often makes AddOns/Tug.oxp/Tug. Elsewhere, Tug.oxp may be just a repository. */
  private static void reportWholePack(PackCheck check) {
    Path place = check.pack().location();
    int depth = place.getNameCount();
    if (check.pack().storage() == Pack.Storage.FOLDER
        && depth >= 3
        && place.getName(depth - 3).toString().equalsIgnoreCase("AddOns")
        && Layout.hasExtension(place.getName(depth - 2).toString(), ".oxp")
        && !Layout.hasExtension(check.pack().name(), ".oxp")) {
      check.report(
          check.pack().fileInAnyCase("manifest.plist"),
          Severity.WARNING,
          Span.START,
          "The game does not look inside %s, so it reads none of this pack. Move its contents up into %s."
              .formatted(
                  Wording.code(check.pack().name()),
                  Wording.code(place.getName(depth - 2).toString())));
    }
  }

  private static boolean isBuried(PackCheck check, PackFile file) {
    Pack pack = check.pack();
    String folder = part(file, 1);
    return isAtDepth(file, 2)
        && Layout.folder(folder).isPresent()
        && !part(file, 0).equalsIgnoreCase(Layout.TESTS)
        && !part(file, 0).startsWith("_")
        && !MisplacedFile.isInAnInnerPack(pack, file)
        && pack.files().stream()
            .noneMatch(other -> isAtDepth(other, 1) && part(other, 0).equalsIgnoreCase(folder))
        // The game does find a file that is named by its path.
        && !check
            .workspace()
            .mentions(file.folder().isPresent() ? lifted(file) : file.path(), PackFile::isInReach);
  }

  /** Whether the game would look for the file one level up, and find nothing. */
  private static boolean isWanted(PackCheck check, PackFile file) {
    Pack pack = check.pack();
    String path = lifted(file);
    if (WorldScripts.isCandidate(path)) {
      return WorldScripts.candidates(pack).isEmpty();
    }
    return Layout.known(path)
        .map(known -> pack.plists(known.name()).findAny().isEmpty())
        .orElseGet(
            () ->
                pack.fileInAnyCase(file.name()).isEmpty()
                    && check.workspace().mentions(file.name(), BuriedFolders::isContent));
  }

  /** Something that the game reads, other than the pack's description of itself. */
  private static boolean isContent(PackFile file) {
    return (file.folder().isPresent() && isAtDepth(file, 1)) || AssetUses.isLoadedUnasked(file);
  }

  private static boolean isAtDepth(PackFile file, int folders) {
    return CharMatcher.is('/').countIn(file.path()) == folders;
  }

  private static String part(PackFile file, int index) {
    List<String> parts = Splitter.on('/').splitToList(file.path());
    return index < parts.size() ? parts.get(index) : "";
  }

  private static String lifted(PackFile file) {
    return file.path().substring(file.path().indexOf('/') + 1);
  }
}
