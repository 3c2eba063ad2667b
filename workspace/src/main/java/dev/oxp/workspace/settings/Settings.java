package dev.oxp.workspace.settings;

import dev.oxp.dsl.text.Severity;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What an author asks of the checks, in the pack's {@value #FILE}.
 *
 * @param rules the severity of each rule named; none where it is off
 * @param external names that exist in packs that are not at hand
 * @param faults what could not be understood, and so has no effect
 */
public record Settings(
    Map<String, Optional<Severity>> rules,
    Wildcards ignore,
    List<String> with,
    Optional<Version> game,
    Wildcards external,
    List<String> faults) {
  public static final String FILE = "oxp.json";

  private static final Settings NONE =
      new Settings(
          Map.of(),
          new Wildcards(List.of()),
          List.of(),
          Optional.empty(),
          new Wildcards(List.of()),
          List.of());

  /** An archive is somebody else's finished work, and has no say in how it is checked. */
  public static Settings of(Pack pack) {
    return file(pack).map(file -> file.derived(Settings.class, SettingsReader::read)).orElse(NONE);
  }

  public static Optional<PackFile> file(Pack pack) {
    return pack.fileInAnyCase(FILE).filter(unused -> pack.storage() == Pack.Storage.FOLDER);
  }

  /** Whether a file, or a folder above it, is ignored. */
  public boolean ignores(PackFile file) {
    String path = file.path();
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (ignore.match(path.substring(0, slash)) || ignore.match(path.substring(0, slash + 1))) {
        return true;
      }
    }
    return ignore.match(path);
  }
}
