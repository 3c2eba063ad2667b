package dev.oxp.workspace.merging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.WorldScripts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The files that the game looks up by name in all packs at once. It reads none of them. */
final class FileClaims {
  private static final Set<String> NOT_MERGED = Set.of("hud.plist", "hud-small.plist");

  /** The hash of a file's content. A text is the same whatever its line ends. */
  private record Digest(HashCode hash) {
    static Digest of(PackFile file) {
      boolean isText = file.isCode() || file.isShader();
      return new Digest(
          Hashing.murmur3_128()
              .hashBytes(isText ? textOf(file).getBytes(UTF_8) : file.head(MOST_COMPARED)));
    }

    /** A plist's strings may span lines, so only a script can do without its blank space. */
    private static String textOf(PackFile file) {
      return file.isScript()
          ? file.text()
              .lines()
              .map(String::stripTrailing)
              .filter(line -> !line.isEmpty())
              .collect(joining("\n"))
          : file.text().replace("\r\n", "\n");
    }
  }

  private static final int MOST_COMPARED = 32 << 20;

  private final Map<String, List<Claim>> byName = new TreeMap<>();

  private FileClaims(Workspace workspace) {
    for (Pack pack : workspace.packs()) {
      pack.files()
          .forEach(
              file ->
                  of(pack, file)
                      .ifPresent(
                          claim ->
                              byName
                                  .computeIfAbsent(claim.name(), unused -> new ArrayList<>(1))
                                  .add(claim)));
    }
    byName.values().forEach(claims -> claims.sort(Claim.BY_RANK));
  }

  static FileClaims of(Workspace workspace) {
    return workspace.local(FileClaims.class, FileClaims::new);
  }

  /** For each name, the strongest last. */
  Collection<List<Claim>> all() {
    return byName.values();
  }

  List<Claim> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** Whether the game reads another file in the place of this one. */
  boolean isReplaced(Pack pack, PackFile file) {
    return of(pack, file)
        .map(claim -> named(claim.name()))
        .filter(all -> !all.isEmpty() && !all.get(all.size() - 1).file().equals(file))
        .isPresent();
  }

  static boolean haveSameContent(PackFile one, PackFile other) {
    return one.derived(Digest.class, Digest::of).equals(other.derived(Digest.class, Digest::of));
  }

  /**
   * The name is the file's path in the game's folder for it, even if it lies in the pack's root.
   */
  static Optional<Claim> of(Pack pack, PackFile file) {
    boolean isOwn =
        WorldScripts.isCandidate(file.path())
            || file.known().filter(known -> !NOT_MERGED.contains(known.name())).isPresent();
    if (isOwn || !file.isInReach()) {
      return Optional.empty();
    }
    String rest = file.path().substring(file.path().indexOf('/') + 1);
    return usualFolder(file)
        .map(
            usual ->
                new Claim(
                    ContentKind.FILE,
                    file.folder().orElse(usual) + "/" + rest,
                    "",
                    pack,
                    file,
                    Span.START,
                    Optional.empty(),
                    file.folder().isPresent() ? 1 : 0));
  }

  /** Empty for what the game has no use for, such as a readme. */
  private static Optional<String> usualFolder(PackFile file) {
    String name = Layout.fold(file.name());
    if (file.isCode()) {
      return Optional.of(
          name.endsWith("ai.plist") || name.endsWith("ai.js")
              ? "AIs"
              : file.isScript() ? "Scripts" : "Config");
    }
    if (file.isModel() || file.isShader()) {
      return Optional.of(file.isModel() ? "Models" : "Shaders");
    }
    return Optional.ofNullable(
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "png" -> "Textures";
          case "ogg" -> "Sounds";
          case "oolite-save" -> "Scenarios";
          default -> null;
        });
  }
}
