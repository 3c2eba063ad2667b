package dev.oxp.workspace.release;

import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.assets.Assets;
import dev.oxp.workspace.binding.References;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Symbols;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses the files that players need: all but the author's working ones. A file that one of those
 * names is needed too, whatever it is called.
 */
public final class ShippedFiles {
  private static final Pattern WORKING_FILE =
      Pattern.compile(
          "(?i).*(~|\\.(bak|orig|rej|tmp|swp|log|psd|xcf|kra|blend\\d?|wings|obj|mtl|ts|test\\.js|mission|oxz|zip))|thumbs\\.db|desktop\\.ini");
  private static final Pattern TOOLING =
      Pattern.compile("(?i).*\\.(json|ya?ml|sarif|sh|cmd|bat|ps1|py)|makefile");

  /** What a CI job writes beside the pack. While the shell is still writing it, it may be empty. */
  private static final Pattern REPORT =
      Pattern.compile(
          "(?i).*\\.(xml|lcov)|lcov\\.info|coverage\\.info|(.*[-_.])?(report|summary)\\.(txt|md|html)");

  private final Workspace workspace;
  private final Set<PackFile> shipped = new HashSet<>();
  private final Set<PackFile> named = new HashSet<>();

  public ShippedFiles(Workspace workspace, Pack pack) {
    this.workspace = workspace;
    pack.files().stream().filter(this::isOrdinary).forEach(shipped::add);
    List<PackFile> loadable =
        pack.files().stream().filter(file -> !shipped.contains(file) && file.isInReach()).toList();
    Deque<PackFile> pending = new ArrayDeque<>(shipped);
    while (!pending.isEmpty()) {
      PackFile user = pending.pop();
      for (PackFile file :
          Stream.concat(referredTo(user).filter(pack::holds), quoted(user, loadable)).toList()) {
        named.add(file);
        if (shipped.add(file)) {
          pending.add(file);
        }
      }
    }
  }

  /** A mission file counts, though it is its script that players get. */
  public boolean has(PackFile file) {
    return shipped.contains(file);
  }

  /** Whether the pack asks for the file by its name, which must then stay as it is. */
  boolean isNamed(PackFile file) {
    return named.contains(file);
  }

  /** Outside its own folders, the game finds a file only by its whole path. */
  private boolean isOrdinary(PackFile file) {
    boolean inRoot = !file.path().contains("/");
    if (WORKING_FILE.matcher(file.name()).matches()
        || (inRoot
            && (TOOLING.matcher(file.name()).matches() || REPORT.matcher(file.name()).matches()))) {
      return MissionFiles.counts(file);
    }
    return inRoot
        || file.folder().isPresent()
        || workspace.mentions(file.path(), PackFile::isInReach);
  }

  private Stream<PackFile> referredTo(PackFile user) {
    Symbols symbols = Symbols.of(workspace);
    if (user.isModel()) {
      return Assets.mesh(user).stream()
          .flatMap(mesh -> mesh.materials().stream())
          .flatMap(material -> symbols.file(Namespace.TEXTURE, material.name()).stream());
    }
    return user.isCode()
        ? References.in(workspace, user).stream()
            .filter(reference -> reference.namespace().isFile())
            .flatMap(reference -> symbols.file(reference.namespace(), reference.name()).stream())
        : Stream.empty();
  }

  /** A script may hand any string to the game, by ways that we cannot follow. */
  private static Stream<PackFile> quoted(PackFile user, List<PackFile> files) {
    if (!user.isCode() || files.isEmpty()) {
      return Stream.empty();
    }
    String text = Layout.fold(user.text()).replace('\'', '"');
    return files.stream()
        .filter(
            file -> {
              String name = file.path().substring(file.path().indexOf('/') + 1);
              return text.contains('"' + Layout.fold(name) + '"');
            });
  }
}
