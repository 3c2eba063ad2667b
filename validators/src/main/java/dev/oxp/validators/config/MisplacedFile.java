package dev.oxp.validators.config;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.HudDetector;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import dev.oxp.workspace.settings.Settings;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "A file or folder is misnamed, or is where the game does not look.",
    why =
        """
        The game finds its plists by exact name, in `Config` and for most also in the pack's root, and
        says nothing of any other file. So it is with `script.js`, and with folders such as `Config`,
        which count only in the pack's root. A `.mission` file counts only directly in `Missions`, and
        `oxp.json` only in the root. Notepad may add `.txt` to a name, which Windows then hides. A file
        is taken for a spare copy, and left alone, if the pack has the real one too.
        """,
    wrong =
        """
        //- Config/equipments.plist
        ((3, 500, "Tow Hook", "EQ_TOW_HOOK", "Pulls wrecks."))
        """,
    right =
        """
        //- Config/equipment.plist
        ((3, 500, "Tow Hook", "EQ_TOW_HOOK", "Pulls wrecks."))
        """)
public final class MisplacedFile implements Rule {
  @Override
  public void checkPack(PackCheck check) {
    if (check.pack().storage() == Pack.Storage.LONE_FILE) {
      return;
    }
    BuriedFolders.report(check);
    for (PackFile file : check.pack().files()) {
      if (file.known().isEmpty()) {
        Optional<String> fault =
            WrongExtensions.fault(check, file)
                .or(
                    () ->
                        file.isMission()
                            ? strayMission(check.pack(), file)
                            : wrongFolder(check, file).or(() -> wrongName(check, file)));
        fault.ifPresent(
            message -> check.report(Optional.of(file), Severity.WARNING, Span.START, message));
      }
    }
  }

  private static Optional<String> strayMission(Pack pack, PackFile file) {
    return pack.fileInAnyCase(Layout.MISSIONS + "/" + file.name()).isPresent()
            || isInAnInnerPack(pack, file)
        ? Optional.empty()
        : Optional.of(
            "Only mission files directly in `Missions` are checked and compiled. Move this one"
                + " there.");
  }

  private static Optional<String> wrongFolder(PackCheck check, PackFile file) {
    // Files in deeper folders, or in an inner pack, are usually sources and optional variants.
    if (CharMatcher.is('/').countIn(file.path()) > 1 || isInAnInnerPack(check.pack(), file)) {
      return Optional.empty();
    }
    if (file.name().equalsIgnoreCase(Settings.FILE) && file.folder().isPresent()) {
      return Optional.of("Settings are read only beside manifest.plist. Move this file there.")
          .filter(unused -> check.pack().fileInAnyCase(Settings.FILE).isEmpty());
    }
    if (file.name().equalsIgnoreCase("script.js")) {
      return Optional.of(
              "The game does not look for script.js here, so it never runs. Move it to `Config`.")
          .filter(unused -> isAStrayWorldScript(check, file));
    }
    return Layout.known("Config/" + file.name())
        .or(() -> Layout.known(file.name()))
        .filter(place -> isLacking(check.pack(), place) && !isLoadedByName(check, file))
        .map(
            place ->
                "The game does not look for %s here, so it has no effect. Move it to %s."
                    .formatted(
                        place.name(), place.path().contains("/") ? "`Config`" : "the pack's root"));
  }

  private static boolean isAStrayWorldScript(PackCheck check, PackFile file) {
    return WorldScripts.candidates(check.pack()).isEmpty()
        && file.text().contains("this.name")
        && !file.isTest()
        && !check.workspace().mentions(file.name(), other -> !other.equals(file));
  }

  private static boolean isLoadedByName(PackCheck check, PackFile file) {
    return file.folder().filter(Set.of("Scripts", "AIs")::contains).isPresent()
        && check.workspace().mentions(file.name(), other -> other.is("world-scripts.plist"));
  }

  private static Optional<String> wrongName(PackCheck check, PackFile file) {
    if (file.isScript()
        || !(file.path().equals(file.name())
            || file.path().equalsIgnoreCase("Config/" + file.name()))) {
      return Optional.empty();
    }
    List<String> names =
        Layout.places()
            .filter(place -> isLacking(check.pack(), place))
            .map(Layout.KnownFile::name)
            .toList();
    String bare = WrongExtensions.withoutAdded(file.name());
    if (Layout.fold(bare).contains(".plist.")) {
      // A template or a backup, such as shipdata.plist.in.
      return Optional.empty();
    }
    return names.stream()
        .filter(bare::equalsIgnoreCase)
        .findFirst()
        .or(() -> Spelling.nearest(bare, names.stream()))
        // A leading underscore is how authors switch a file off.
        .filter(name -> !file.name().startsWith("_") && !file.name().startsWith("."))
        .filter(
            name ->
                !isOwnDisplay(name, file)
                    && !check.workspace().mentions(file.name(), other -> !other.equals(file)))
        .map(
            name ->
                "The game reads no file named %s, so it has no effect. Did you mean `%s`?"
                    .formatted(Wording.code(file.name()), name));
  }

  /** A HUD or crosshairs file may have any name, since another pack can choose it by that name. */
  private static boolean isOwnDisplay(String meant, PackFile file) {
    return Spelling.areOfASeries(meant, file.name()) && HudDetector.of(file).isPresent();
  }

  private static boolean isLacking(Pack pack, Layout.KnownFile place) {
    return pack.plists(place.name()).findAny().isEmpty();
  }

  static boolean isInAnInnerPack(Pack pack, PackFile file) {
    String top = file.path().substring(0, file.path().indexOf('/') + 1);
    return !top.isEmpty()
        && file.folder().isEmpty()
        && (Layout.hasExtension(top, ".oxp/")
            || pack.fileInAnyCase(top + "manifest.plist").isPresent()
            || pack.fileInAnyCase(top + "requires.plist").isPresent());
  }
}
