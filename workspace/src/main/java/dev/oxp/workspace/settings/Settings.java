package dev.oxp.workspace.settings;

import dev.oxp.dsl.text.Severity;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What an author asks of the checks, in the pack's {@value #FILE}.
 *
 * @param rules the severity of each rule named; none where it is off
 * @param ignore whether a path in the pack is ignored; the empty one stands for the pack
 * @param complete whether no other pack is installed than those at hand
 * @param external names that exist in packs that are not at hand
 * @param faults what could not be understood, and so has no effect
 */
public record Settings(
    Map<String, Optional<Severity>> rules,
    Predicate<String> ignore,
    List<String> with,
    Optional<Version> game,
    Wildcards external,
    Optional<Boolean> complete,
    List<String> faults) {
  public static final String FILE = "oxp.json";

  private static final Settings NONE =
      new Settings(
          Map.of(),
          path -> false,
          List.of(),
          Optional.empty(),
          new Wildcards(List.of()),
          Optional.empty(),
          List.of());

  /** An archive is somebody else's finished work, and has no say in how it is checked. */
  public static Settings of(Pack pack) {
    return file(pack).map(file -> file.derived(Settings.class, SettingsReader::read)).orElse(NONE);
  }

  public static Optional<PackFile> file(Pack pack) {
    return pack.fileInAnyCase(FILE).filter(unused -> pack.storage() != Pack.Storage.ARCHIVE);
  }

  /** Whether a file, or a folder above it, is ignored. */
  public boolean ignores(PackFile file) {
    return ignore.test(file.path());
  }

  /** A pack's settings over those of the folder of packs in which it has this place. */
  public Settings within(Settings folder, Path place) {
    Map<String, Optional<Severity>> both = new LinkedHashMap<>(folder.rules);
    both.putAll(rules);
    String prefix = place.toString().replace(File.separatorChar, '/') + "/";
    return new Settings(
        both,
        ignore.or(path -> folder.ignore.test(prefix + path) || folder.ignore.test(path)),
        with,
        game.or(folder::game),
        new Wildcards(
            Stream.concat(external.patterns().stream(), folder.external.patterns().stream())
                .toList()),
        complete.or(folder::complete),
        faults);
  }
}
