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
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What players get of a pack: its files without the author's working ones, and its missions
 * compiled.
 *
 * @param files the content of each, by its path
 * @param leftOut the paths of the pack's other files
 */
public record Release(SortedMap<String, byte[]> files, List<String> leftOut) {
  private static final Pattern WORKING_FILE =
      Pattern.compile(
          "(?i).*(~|\\.(bak|orig|rej|tmp|swp|log|psd|xcf|kra|blend\\d?|wings|obj|mtl|ts|test\\.js|mission|oxz|zip))|thumbs\\.db|desktop\\.ini");
  private static final Pattern TOOLING =
      Pattern.compile("(?i).*\\.(json|ya?ml|sarif|sh|cmd|bat|ps1|py)|makefile");

  /** Of a pack in a folder, in which the rules find no error. */
  public static Release of(Workspace workspace, Pack pack) throws IOException {
    Release release = new Release(new TreeMap<>(), new ArrayList<>());
    List<PackFile> missions = new ArrayList<>();
    for (PackFile file : pack.files()) {
      if (MissionFiles.counts(file)) {
        missions.add(file);
      } else if (belongs(workspace, file)) {
        release.files.put(file.path(), read(pack, file));
      } else {
        release.leftOut.add(file.path());
      }
    }
    if (!missions.isEmpty()) {
      release.addMissions(workspace, pack, missions);
    }
    return release;
  }

  /** A name for files that no other pack's will have, since all packs share one Scripts folder. */
  public static String stem(Pack pack) {
    return safe(Manifest.of(pack).identifier().orElse(pack.name()));
  }

  public static String safe(String name) {
    return name.replaceAll("[^A-Za-z0-9._-]+|^\\.", "_");
  }

  /** Outside its own folders, the game finds a file only by its whole path. */
  private static boolean belongs(Workspace workspace, PackFile file) {
    boolean inRoot = !file.path().contains("/");
    if (WORKING_FILE.matcher(file.name()).matches()
        || (inRoot && TOOLING.matcher(file.name()).matches())) {
      return false;
    }
    return inRoot
        || file.folder().isPresent()
        || workspace.mentions(file.path(), PackFile::isInReach);
  }

  private static byte[] read(Pack pack, PackFile file) throws IOException {
    try {
      return file.bytes();
    } catch (IOException e) {
      throw new IOException(pack.location().resolve(file.path()) + ": " + IoErrors.of(e) + ".", e);
    }
  }

  private void addMissions(Workspace workspace, Pack pack, List<PackFile> missions)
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
      files.remove(first.path());
      listed.add(addScript(stem(pack) + "-" + Layout.fold(first.name()), read(pack, first)));
    }
    for (PackFile mission : missions) {
      String script = MissionFiles.compile(workspace, pack, mission);
      listed.add(
          addScript(stem(pack) + "-" + safe(mission.name()) + ".js", script.getBytes(UTF_8)));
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
