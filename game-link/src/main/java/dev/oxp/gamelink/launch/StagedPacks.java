package dev.oxp.gamelink.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashBiMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.gamelink.console.GameConsole;
import dev.oxp.gamelink.console.LiveScript;
import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import dev.oxp.workspace.release.Release;
import dev.oxp.workspace.release.ReleaseWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packs in a {@link PlayFolder}, and the way back from their scripts to the author's files. */
public final class StagedPacks {
  /** A script's line, as the log gives it for an error. */
  private static final Pattern PLACE =
      Pattern.compile(
          "(?i)[/\\\\]([^/\\\\]+\\.ox[pz])[/\\\\](.+?)(?:"
              + Pattern.quote(LiveScript.VERSION_MARK)
              + "(\\d{1,8}))?, line (\\d{1,8})");

  private static final String OWN_PACK = "oxp-play.oxp";

  /** What a script in the game was made from, and the line there of each of its lines. */
  private record Origin(String path, IntBinaryOperator lineOfVersion) {}

  private final PlayFolder folder;
  private final Map<Path, String> names = new HashMap<>();
  private final Map<String, Origin> origins = new HashMap<>();
  private final Map<Path, LiveScript> scripts = new HashMap<>();

  private StagedPacks(PlayFolder folder) {
    this.folder = folder;
  }

  /**
   * Builds the workspace's own packs, copies the others, and adds the debug pack if it is found.
   */
  public static StagedPacks in(PlayFolder folder, Workspace workspace) throws IOException {
    StagedPacks staged = new StagedPacks(folder);
    for (Pack pack : workspace.packs()) {
      staged.add(workspace, pack);
    }
    Optional<Path> debugPack =
        workspace.game().installed().locations().stream()
            .filter(pack -> GameInstall.isDebugPack(String.valueOf(pack.getFileName())))
            .findFirst();
    if (debugPack.isPresent() && workspace.withIdentifier("org.oolite.oolite.debug").isEmpty()) {
      staged.add(workspace, PackReader.read(debugPack.get()));
    }
    return staged;
  }

  private void add(Workspace workspace, Pack pack) throws IOException {
    boolean isOwn = workspace.subjects().contains(pack);
    Path target = (isOwn ? folder.addOns() : folder.managed()).resolve(nameFor(pack));
    if (pack.storage() == Pack.Storage.ARCHIVE) {
      Files.copy(pack.location(), target);
    } else if (isOwn || pack.files().stream().anyMatch(MissionFiles::counts)) {
      Release release = Release.of(workspace, pack);
      ReleaseWriter.folder(release, target);
      noteOrigins(workspace, pack, release, target);
    } else {
      for (PackFile file : pack.files()) {
        write(target.resolve(file.path()), file.bytes());
      }
    }
  }

  /** Its own name, by which the log's faults are matched to it, unless the game would skip that. */
  private String nameFor(Pack pack) {
    String extension = pack.storage() == Pack.Storage.ARCHIVE ? ".oxz" : ".oxp";
    String name = pack.name() + (Layout.hasExtension(pack.name(), extension) ? "" : extension);
    while (name.equalsIgnoreCase(OWN_PACK)
        || names.values().stream().anyMatch(name::equalsIgnoreCase)) {
      name = names.size() + "-" + name;
    }
    names.put(pack.location(), name);
    return name;
  }

  private void noteOrigins(Workspace workspace, Pack pack, Release release, Path target) {
    Map<String, String> movedTo = HashBiMap.create(release.movedFrom()).inverse();
    for (PackFile file : pack.files()) {
      String path = movedTo.getOrDefault(file.path(), file.path());
      if (MissionFiles.counts(file)) {
        NavigableMap<Integer, Integer> offsets =
            MissionFiles.compileWithOrigins(workspace, pack, file).origins();
        origins.put(
            key(target, "Scripts/" + Release.scriptName(pack, file)),
            new Origin(
                file.path(),
                (version, line) ->
                    Optional.ofNullable(offsets.floorEntry(line))
                        .map(origin -> file.source().line(origin.getValue()))
                        .orElse(1)));
      } else if (file.isScript() && release.files().containsKey(path)) {
        LiveScript script = new LiveScript(file, target + "/" + path);
        scripts.put(pack.location().resolve(file.path()), script);
        origins.put(key(target, path), new Origin(file.path(), script::lineNow));
      }
    }
  }

  private static String key(Path pack, String path) {
    return pack.getFileName() + "/" + path;
  }

  /** Adds our own pack, which says where the console listens and adds a ship of a role. */
  public void addSetUp(int port, Optional<String> role) throws IOException {
    Path pack = folder.addOns().resolve(OWN_PACK);
    write(
        pack.resolve("manifest.plist"),
        """
        { identifier = "dev.oxp.play"; title = "oxp play"; version = "1";
          required_oolite_version = "1.80"; }
        """
            .getBytes(UTF_8));
    write(
        pack.resolve("Config/debugConfig.plist"),
        "{ \"console-host\" = \"%s\"; \"console-port\" = %s; }\n"
            .formatted(GameConsole.HOST, port)
            .getBytes(UTF_8));
    if (role.isPresent()) {
      String script =
          Resources.toString(Resources.getResource(StagedPacks.class, "spawn.js"), UTF_8)
              + "this.$role = "
              + JavaScriptQuoting.quote(role.get())
              + ";\n";
      write(pack.resolve("Config/script.js"), script.getBytes(UTF_8));
    }
  }

  private static void write(Path file, byte[] content) throws IOException {
    MoreFiles.createParentDirectories(file);
    Files.write(file, content);
  }

  Optional<LiveScript> script(Pack pack, PackFile file) {
    return Optional.ofNullable(scripts.get(pack.location().resolve(file.path())));
  }

  /** A line of the log, with a script's file and line changed to where the author now has them. */
  String inAuthorsTerms(String line) {
    Matcher place = PLACE.matcher(line);
    for (int from = 0; line.contains(", line ") && place.find(from); from = place.end(1)) {
      Origin origin = origins.get(place.group(1) + "/" + place.group(2).replace('\\', '/'));
      if (origin != null) {
        int version = place.group(3) == null ? 0 : Integer.parseInt(place.group(3));
        return line.substring(0, place.start(2))
            + origin.path()
            + ", line "
            + origin.lineOfVersion().applyAsInt(version, Integer.parseInt(place.group(4)))
            + line.substring(place.end());
      }
    }
    return line;
  }
}
