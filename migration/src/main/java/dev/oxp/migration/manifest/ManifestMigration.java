package dev.oxp.migration.manifest;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.Leftover;
import dev.oxp.migration.kind.Migration;
import dev.oxp.migration.kind.PlistSpelling;
import dev.oxp.migration.kind.ProposedRewrites;
import dev.oxp.migration.kind.Rewrite;
import dev.oxp.migration.kind.Todo;
import dev.oxp.validators.manifest.IncompatibleGameVersion;
import dev.oxp.validators.manifest.NewerThanRequired;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.scripts.ApiNewerThanRequired;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Writes a manifest for a pack that has none. What only the author knows is marked. */
public final class ManifestMigration implements Migration {
  private static final String FILE = "manifest.plist";
  private static final int MOST_NAMES = 3;
  private static final List<Rule> TOO_NEW =
      List.of(new NewerThanRequired(), new ApiNewerThanRequired());
  private static final List<Rule> REFUSED = List.of(new IncompatibleGameVersion());

  @Override
  public String name() {
    return "manifest";
  }

  @Override
  public boolean replaces(String plist, String key) {
    return plist.equals(FILE) || key.equals(ExternalShips.KEY);
  }

  @Override
  public boolean isOfferedAt(PackFile file, Span lines) {
    return lines.start() == 0;
  }

  @Override
  public void propose(Workspace workspace, Pack pack, ProposedRewrites proposal) {
    Draft draft = new Draft(workspace, pack);
    for (Diagnostic bound : draft.findings(REFUSED)) {
      proposal.add(
          new Leftover(
              bound.file(),
              bound.span(),
              bound.message() + " Only you can say whether that still holds."));
    }
    if (pack.fileInAnyCase(FILE).isPresent()) {
      return;
    }
    Optional<PackFile> astray =
        pack.files().stream()
            .filter(file -> file.isInReach() && Layout.fold(file.name()).startsWith(FILE))
            .findFirst();
    if (astray.isPresent()) {
      proposal.leave(
          astray.get(),
          Span.START,
          "If this is the pack's manifest, put it in the root as " + FILE + ".");
      return;
    }
    Version oldest = oldestGame(draft);
    Draft trial = withManifest(draft, oldest);
    Dependencies used = Dependencies.of(trial);
    List<FileChange> changes = new ArrayList<>(ExternalShips.marks(trial));
    changes.add(FileChange.create(FILE, text(pack, oldest, used)));
    Rewrite rewrite =
        new Rewrite(
            "Write "
                + FILE
                + (changes.size() > 1 ? ", and mark the ships that need another pack" : ""),
            pack.plists("requires.plist").findFirst(),
            Span.START,
            changes);
    proposal.add(used.required().isEmpty() ? rewrite : rewrite.changingPlay());
  }

  /** What requires.plist asks for, or else the first release that has all that the pack uses. */
  private static Version oldestGame(Draft draft) {
    Version asked =
        asked(draft.pack()).filter(version -> version.isAfter(Facts.OLDEST)).orElse(Facts.OLDEST);
    return Stream.concat(
            Stream.of(asked), Facts.RELEASES.stream().filter(release -> release.isAfter(asked)))
        .filter(version -> withManifest(draft, version).findings(TOO_NEW).isEmpty())
        .findFirst()
        .orElse(asked);
  }

  private static Optional<Version> asked(Pack pack) {
    return pack.configFiles("requires.plist")
        .flatMap(file -> file.plist().dictionary().stream())
        .flatMap(requires -> Manifest.version(requires, "version").stream())
        .findFirst();
  }

  private static Draft withManifest(Draft draft, Version oldest) {
    Dependencies none = new Dependencies(new TreeSet<>(), new TreeSet<>());
    try {
      return draft.with(List.of(FileChange.create(FILE, text(draft.pack(), oldest, none))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(Pack pack, Version oldest, Dependencies used) {
    PackName name = PackName.of(pack);
    List<String> lines = new ArrayList<>();
    lines.add(
        todo(
            "Put your name in the identifier, as in oolite.oxp.NAME.TITLE. After a release, never"
                + " change it."));
    lines.add(entry("identifier", name.identifier()));
    lines.add(entry("title", name.title()));
    if (name.version().isEmpty()) {
      lines.add(todo("Give the pack's version. Its name does not say it."));
    }
    lines.add(entry("version", name.version().orElse("0")));
    asked(pack)
        .filter(oldest::isAfter)
        .ifPresent(
            version ->
                lines.add(
                    "// Before it was migrated, the pack asked for " + version.asRead() + "."));
    lines.add(entry("required_oolite_version", oldest.toString()));
    if (!used.unknown().isEmpty()) {
      int more = used.unknown().size() - MOST_NAMES;
      lines.add(
          todo(
              "List in requires_oxps the packs that have "
                  + used.unknown().stream()
                      .limit(MOST_NAMES)
                      .map(Wording::code)
                      .collect(joining(", "))
                  + (more > 0 ? " and " + more + " more." : ".")));
    }
    if (!used.required().isEmpty()) {
      lines.add(
          entry(
              "requires_oxps",
              used.required().stream().map(id -> Map.of("identifier", id)).toList()));
    }
    lines.add(
        todo("Fill in the author, category, description and license, for the expansion manager."));
    Stream.of("author", "category", "description", "license")
        .forEach(key -> lines.add("// " + entry(key, "")));
    return ("{\n" + String.join("\n", lines)).replace("\n", "\n\t") + "\n}\n";
  }

  private static String entry(String key, Object value) {
    return PlistSpelling.OPENSTEP.entries(Map.of(key, value)).get(0);
  }

  private static String todo(String task) {
    return "// " + Todo.text(task);
  }
}
