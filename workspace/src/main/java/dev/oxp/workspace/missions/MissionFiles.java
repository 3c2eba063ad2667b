package dev.oxp.workspace.missions;

import dev.oxp.dsl.generator.GeneratedScript;
import dev.oxp.dsl.generator.MissionGenerator;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.MissionFile;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.stream.Stream;

/** Finds the mission files of packs, and compiles them. */
public final class MissionFiles {
  private MissionFiles() {}

  /** Whether it is where a pack keeps its missions. A copy anywhere else is left alone. */
  public static boolean counts(PackFile file) {
    return file.isMission() && file.path().equalsIgnoreCase(Layout.MISSIONS + "/" + file.name());
  }

  /** The files that count, in load order. */
  public static Stream<PackFile> all(Workspace workspace) {
    return workspace.packs().stream()
        .flatMap(pack -> pack.files().stream())
        .filter(MissionFiles::counts);
  }

  /** In load order. */
  public static Stream<Pack.Declared> declared(Workspace workspace) {
    return all(workspace)
        .flatMap(file -> entries(file).stream().map(entry -> new Pack.Declared(file, entry)));
  }

  /** Whether a mission file that has a syntax error holds a name, and so may mean to declare it. */
  public static boolean mayHaveLost(Workspace workspace, String name) {
    return all(workspace)
        .filter(file -> !file.plist().faults().isEmpty())
        .anyMatch(file -> file.text().contains(name));
  }

  /** Each mission of a file, under its name; none in any other kind of file. */
  public static List<Entry> entries(PackFile file) {
    return file.isMission()
        ? file.plist().dictionary().<List<Entry>>map(Dictionary::getEntries).orElse(List.of())
        : List.of();
  }

  /** The world script for a mission file in which the rules find no error. */
  public static String compile(Workspace workspace, Pack pack, PackFile file) {
    return compileWithOrigins(workspace, pack, file).text();
  }

  /** The same, with the way back from its lines to the file's. */
  public static GeneratedScript compileWithOrigins(Workspace workspace, Pack pack, PackFile file) {
    String unnamed = pack.storage() == Pack.Storage.LONE_FILE ? "missions" : pack.name();
    String owner = Manifest.of(pack).identifier().orElse(unnamed);
    return new MissionGenerator(owner, MissionCharts.of(workspace)::find)
        .generateWithOrigins(file.name(), (MissionFile) file.plist().root().orElseThrow());
  }
}
