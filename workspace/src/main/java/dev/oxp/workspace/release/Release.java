package dev.oxp.workspace.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What players get of a pack: its files without the author's working ones, and its missions
 * compiled.
 *
 * @param files the content of each, by its path
 * @param leftOut the paths of the pack's other files
 * @param movedFrom for a file at a new path, its path in the pack
 */
public record Release(
    SortedMap<String, byte[]> files, List<String> leftOut, Map<String, String> movedFrom) {
  /** Of a pack in a folder, in which the rules find no error. */
  public static Release of(Workspace workspace, Pack pack) throws IOException {
    Release release = new Release(new TreeMap<>(), new ArrayList<>(), new HashMap<>());
    ShippedFiles shipped = new ShippedFiles(workspace, pack);
    List<PackFile> missions = new ArrayList<>();
    for (PackFile file : pack.files()) {
      if (MissionFiles.counts(file)) {
        missions.add(file);
      } else if (shipped.has(file)) {
        release.files.put(file.path(), read(pack, file));
      } else {
        release.leftOut.add(file.path());
      }
    }
    if (!missions.isEmpty()) {
      release.addMissions(workspace, pack, missions, shipped);
    }
    return release;
  }

  /** A name for files that no other pack's will have, since all packs share one Scripts folder. */
  public static String stem(Pack pack) {
    return AsciiNames.forFile(Manifest.of(pack).identifier().orElse(pack.name()));
  }

  /** The name of the script that a mission file becomes. */
  public static String scriptName(Pack pack, PackFile mission) {
    return stem(pack) + "-" + AsciiNames.forFile(mission.name()) + ".js";
  }

  private static byte[] read(Pack pack, PackFile file) throws IOException {
    try {
      return file.bytes();
    } catch (IOException e) {
      throw new IOException(pack.location().resolve(file.path()) + ": " + IoErrors.of(e) + ".", e);
    }
  }

  private void addMissions(
      Workspace workspace, Pack pack, List<PackFile> missions, ShippedFiles shipped)
      throws IOException {
    List<String> listed = new ArrayList<>();
    String list = "Config/world-scripts.plist";
    PackFile first = WorldScripts.candidates(pack).stream().findFirst().orElse(null);
    if (first != null && first.is("world-scripts.plist")) {
      list = first.path();
      first
          .plist()
          .root()
          .map(Values::items)
          .orElse(List.of())
          .forEach(item -> Values.string(item).ifPresent(listed::add));
    } else if (first != null) {
      // A list hides script.js, and can name only what is in Scripts.
      if (!shipped.isNamed(first)) {
        files.remove(first.path());
      }
      String name = addScript(stem(pack) + "-" + Layout.fold(first.name()), read(pack, first));
      movedFrom.put("Scripts/" + name, first.path());
      listed.add(name);
    }
    for (PackFile mission : missions) {
      String script = MissionFiles.compile(workspace, pack, mission);
      listed.add(addScript(scriptName(pack, mission), script.getBytes(UTF_8)));
    }
    String text =
        listed.stream()
            .map(name -> "\t" + PlistCharacters.spell(name, false))
            .collect(joining(",\n", "(\n", "\n)\n"));
    files.put(list, text.getBytes(UTF_8));
  }

  private String addScript(String name, byte[] content) throws IOException {
    if (files.putIfAbsent("Scripts/" + name, content) != null) {
      throw new IOException(
          "The build makes Scripts/" + name + ", but that name is taken. Rename one of the files.");
    }
    return name;
  }
}
