package dev.oxp.validators.packs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.assets.AssetUses;
import dev.oxp.validators.names.UnresolvedNames;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.mozilla.javascript.ast.StringLiteral;

@RulePage(
    summary = "A file's name differs in letter case from the name that is looked for.",
    why =
        """
        Windows and macOS ignore case in a folder, so the pack works for its author. On Linux, and
        on every system once the pack is an OXZ, the file is not found. It is an error where the
        file is in an OXZ and the game looks for it, and a warning otherwise.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; model = "Tug.dat"; }; }
        //- Models/tug.dat
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; model = "tug.dat"; }; }
        //- Models/tug.dat
        """)
public final class FileNameCase implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Reference reference : file.references()) {
      if (file.symbols().resolve(reference) instanceof Resolution.WrongCase found) {
        String message =
            "%s is in the wrong letter case: the file is %s. %s"
                .formatted(
                    Wording.code(reference.name()),
                    Wording.code(found.actual()),
                    found
                        .storage()
                        .map(FileNameCase::consequence)
                        .orElse("The game will not find it on Linux."));
        boolean fails =
            found.storage().equals(Optional.of(Pack.Storage.ARCHIVE))
                && UnresolvedNames.isAlwaysLoaded(file, reference);
        Finding finding =
            file.report(fails ? Severity.ERROR : Severity.WARNING, reference.span(), message);
        finding.replace(reference.text(), reference.word(), found.actual());
        finding.safeIf(!hasTwin(file, reference, found.actual()));
      }
    }
  }

  /** Whether the name fits another file too, in a third letter case. */
  private static boolean hasTwin(FileCheck file, Reference reference, String actual) {
    return file.symbols()
        .names(reference.namespace())
        .anyMatch(name -> name.equalsIgnoreCase(actual) && !name.equals(actual));
  }

  /**
   * A script may hand a file's name to the game by ways that we cannot follow. The string may as
   * well be something else, such as the script's own name, so the fix is only offered.
   */
  @Override
  public void checkScript(ScriptCheck check) {
    Set<Span> covered = check.file().references().stream().map(Reference::span).collect(toSet());
    Pack pack = check.file().pack();
    for (StringLiteral literal : check.script().nodes(StringLiteral.class).toList()) {
      String name = literal.getValue();
      if (name.lastIndexOf('.') > 0 && !covered.contains(Ast.span(literal))) {
        List<String> matches =
            Layout.FOLDERS.stream()
                .flatMap(folder -> pack.fileInAnyCase(folder + "/" + name).stream())
                .map(PackFile::name)
                .toList();
        if (!matches.isEmpty() && !matches.contains(name) && !name.contains("/")) {
          check
              .warning(
                  literal,
                  "%s is in the wrong letter case: the file is %s. %s"
                      .formatted(
                          Wording.code(name),
                          Wording.code(matches.get(0)),
                          consequence(pack.storage())))
              .replace(check.text(literal), matches.get(0));
        }
      }
    }
  }

  @Override
  public void checkPack(PackCheck check) {
    check.pack().files().stream()
        .filter(file -> file.folder().filter(name -> !file.path().startsWith(name)).isPresent())
        .collect(groupingBy(file -> file.folder().orElseThrow(), TreeMap::new, toList()))
        .forEach((folder, files) -> checkFolder(check, folder, files));
    for (PackFile file : check.pack().files()) {
      file.known()
          .filter(
              known ->
                  !known.name().equals(file.name()) && check.pack().file(known.path()).isEmpty())
          .ifPresent(known -> report(check, file, Wording.code(file.name()), known.name(), true));
    }
  }

  /**
   * A folder such as {@code scripts} or {@code images} may hold only the author's tools or notes.
   */
  private static void checkFolder(PackCheck check, String folder, List<PackFile> files) {
    Optional<PackFile> sought =
        files.stream().filter(file -> isSought(check, folder, file)).findFirst();
    sought
        .or(() -> files.stream().filter(AssetUses::isLoadedByName).findFirst())
        .ifPresent(
            file ->
                report(
                    check,
                    file,
                    "The folder " + Wording.code(file.path().split("/")[0]),
                    folder,
                    sought.isPresent()));
  }

  private static boolean isSought(PackCheck check, String folder, PackFile file) {
    String properPath = folder + file.path().substring(folder.length());
    return (folder.equals("Config") && file.isCode())
        || !Facts.about(Facts.Table.FILES, properPath).isEmpty()
        || (AssetUses.isLoadedByName(file) && AssetUses.mayBeNamed(check, file));
  }

  private static void report(
      PackCheck check, PackFile file, String what, String proper, boolean isSought) {
    boolean fails = isSought && check.pack().storage() == Pack.Storage.ARCHIVE;
    check.report(
        Optional.of(file),
        fails ? Severity.ERROR : Severity.WARNING,
        Span.START,
        "%s is in the wrong letter case: rename it to `%s`. %s"
            .formatted(what, proper, consequence(check.pack().storage())));
  }

  private static String consequence(Pack.Storage storage) {
    return storage == Pack.Storage.ARCHIVE
        ? "In an OXZ, the game does not find it."
        : "The game will not find it on Linux, or anywhere once it is in an OXZ.";
  }
}
