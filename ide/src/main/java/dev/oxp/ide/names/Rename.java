package dev.oxp.ide.names;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.RefusedException;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.inference.ObjectShape;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Script;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The changes that rename a symbol.
 *
 * @param doubtful the edits of equal text that may mean something else, for the author to choose
 * @param note the places that no edit can change, and what becomes of saved games
 */
public record Rename(
    Symbol symbol, List<Change> changes, List<Change.Edits> doubtful, Optional<String> note) {
  /** Throws a {@link RefusedException} unless the author may rename this symbol. */
  public static Occurrence prepare(Occurrence occurrence) {
    Ownership.require(occurrence);
    return occurrence;
  }

  public static Rename of(Occurrence occurrence, String typed, Runnable checkCancelled) {
    Ownership.require(occurrence);
    Symbol symbol = occurrence.symbol();
    String name = NewName.of(occurrence, typed.strip());
    if (name.equals(symbol.name())) {
      return nothing(symbol);
    }
    Rename uses = ofUses(symbol, occurrence.view(), pack -> true, name, checkCancelled);
    if (!(symbol instanceof Symbol.File file)) {
      return uses;
    }
    // The uses change in every pack, so each pack's copy must move with them.
    Stream<Change> moves =
        Ownership.copies(occurrence.view().workspace(), file.file()).stream()
            .map(copy -> copy.pack().onDisk(copy.file()).orElseThrow())
            .map(path -> new Change.Move(path, path.resolveSibling(name)));
    return new Rename(
        symbol, Stream.concat(uses.changes.stream(), moves).toList(), uses.doubtful, uses.note);
  }

  /**
   * Updates the uses of a file that the editor is about to rename within its folder. Another pack
   * that has a file of that name goes on naming its own.
   */
  public static Rename following(FileView file, String name, Runnable checkCancelled) {
    List<FileView> copies = Ownership.copies(file.workspace(), file.file());
    // Every use leads to the copy that the game loads last.
    FileView used = copies.isEmpty() ? file : copies.get(copies.size() - 1);
    Symbol symbol = new Symbol.File(used.file());
    Predicate<Pack> isAffected =
        pack ->
            pack.equals(file.pack())
                || (used.pack().equals(file.pack())
                    && copies.stream().noneMatch(copy -> copy.pack().equals(pack)));
    return file.isEditable() && NewName.suits(symbol, name)
        ? ofUses(symbol, file, isAffected, name, checkCancelled)
        : nothing(symbol);
  }

  /** For an editor that cannot offer edits to choose from: the note lists them all instead. */
  public Rename withoutChoices() {
    List<Location> left =
        doubtful.stream()
            .flatMap(
                file -> file.edits().stream().map(edit -> new Location(file.view(), edit.span())))
            .toList();
    return new Rename(
        symbol,
        changes,
        List.of(),
        noteOf(list(symbol, "was left where it may mean something else", left) + note.orElse("")));
  }

  private static Rename nothing(Symbol symbol) {
    return new Rename(symbol, List.of(), List.of(), Optional.empty());
  }

  private static Rename ofUses(
      Symbol symbol,
      FileView from,
      Predicate<Pack> isAffected,
      String name,
      Runnable checkCancelled) {
    Workspace workspace = from.workspace();
    Map<FileView, List<Edit>> sure = new LinkedHashMap<>();
    List<Location> unsure = new ArrayList<>(PossibleUse.of(symbol, workspace));
    unsure.removeIf(place -> !isAffected.test(place.view().pack()));
    List<Location> foreign = new ArrayList<>();
    for (Occurrence use : Navigation.references(symbol, from, checkCancelled)) {
      if (!isAffected.test(use.view().pack())) {
        continue;
      }
      if (!use.view().isEditable()) {
        foreign.add(use.location());
      } else if (!use.defines() && Occurrences.hasTwoMeanings(use)) {
        unsure.add(use.location());
      } else {
        Edit edit = NameEdit.of(symbol, use.location(), name).orElseThrow(() -> unwritable(use));
        sure.computeIfAbsent(use.view(), unused -> new ArrayList<>()).add(edit);
      }
    }
    sure.forEach(Rename::requireValid);
    Map<FileView, List<Edit>> offered = new LinkedHashMap<>();
    List<Location> escaped = new ArrayList<>();
    for (Location place : unsure) {
      NameEdit.of(symbol, place, name)
          .ifPresentOrElse(
              edit -> offered.computeIfAbsent(place.view(), unused -> new ArrayList<>()).add(edit),
              () -> escaped.add(place));
    }
    String note =
        StoryNames.savedGames(symbol)
            + list(symbol, "is still used in packs that a rename never changes", foreign)
            + list(symbol, "may be meant where it is spelt with an escape", escaped)
            + list(
                symbol,
                "may be the name that a script puts together",
                PossibleUse.builtUp(symbol, workspace))
            + list(
                symbol,
                "may be read by a computed name, or by code that is not here, from the object made"
                    + " at",
                handedOut(symbol, from))
            + list(symbol, "was not looked for in files that cannot be read", unread(workspace));
    return new Rename(symbol, List.copyOf(changes(sure)), changes(offered), noteOf(note));
  }

  private static void requireValid(FileView view, List<Edit> edits) {
    if (view.file().isScript()
        && Script.of(view.file()).problem().isEmpty()
        && Script.firstErrorIn(new Source(new Fix("", edits).applyTo(view.source().text())))
            .isPresent()) {
      throw new RefusedException(
          "Nothing was renamed: with that name, " + view.file().path() + " would not compile.");
    }
  }

  private static List<Change.Edits> changes(Map<FileView, List<Edit>> edits) {
    return edits.entrySet().stream()
        .map(each -> new Change.Edits(each.getKey(), each.getValue()))
        .toList();
  }

  private static RefusedException unwritable(Occurrence use) {
    return new RefusedException(
        "Nothing was renamed: "
            + place(use.location())
            + " has the name in binary, or spelt with an escape.");
  }

  private static List<Location> handedOut(Symbol symbol, FileView from) {
    return symbol instanceof Symbol.Member member
        ? member.in(from.workspace()).stream()
            .flatMap(own -> own.owners().stream())
            .filter(owner -> !owner.isScript())
            .filter(ObjectShape::isOpen)
            .map(
                owner ->
                    new Location(
                        from.at(owner.script().file()),
                        Span.at(owner.site().getAbsolutePosition())))
            .toList()
        : List.of();
  }

  private static List<Location> unread(Workspace workspace) {
    return FileView.all(workspace)
        .filter(
            view -> view.isEditable() && view.file().isCode() && view.file().failure().isPresent())
        .map(view -> new Location(view, Span.START))
        .toList();
  }

  private static Optional<String> noteOf(String text) {
    return Optional.of(text.strip()).filter(note -> !note.isEmpty());
  }

  private static String list(Symbol symbol, String what, List<Location> locations) {
    return locations.isEmpty()
        ? ""
        : locations.stream()
            .map(Rename::place)
            .distinct()
            .collect(joining(", ", Wording.code(symbol.name()) + " " + what + ": ", ". "));
  }

  private static String place(Location location) {
    FileView view = location.view();
    return (view.workspace().packs().size() > 1 ? view.pack().name() + "/" : "")
        + view.file().path()
        + ":"
        + view.source().line(location.span().start());
  }
}
