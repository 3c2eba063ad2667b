package dev.oxp.ide.names;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.Nodes;
import dev.oxp.ide.RefusedException;
import dev.oxp.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The changes that rename a symbol.
 *
 * @param note the places that were left unchanged, for the author to look at
 */
public record Rename(List<Change> changes, Optional<String> note) {
  private static final int PLACES_LISTED = 5;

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
      return new Rename(List.of(), Optional.empty());
    }
    Rename uses = ofUses(symbol, occurrence.view(), name, checkCancelled);
    if (!(symbol instanceof Symbol.File file)) {
      return uses;
    }
    Path path = occurrence.view().at(file.file()).pack().onDisk(file.file()).orElseThrow();
    return new Rename(
        Stream.concat(
                uses.changes.stream(), Stream.of(new Change.Move(path, path.resolveSibling(name))))
            .toList(),
        uses.note);
  }

  /** Updates the uses of a file that the editor is about to rename within its folder. */
  public static Rename following(FileView file, String name, Runnable checkCancelled) {
    Symbol symbol = new Symbol.File(file.file());
    return file.isEditable() && NewName.suits(symbol, name)
        ? ofUses(symbol, file, name, checkCancelled)
        : new Rename(List.of(), Optional.empty());
  }

  private static Rename ofUses(Symbol symbol, FileView from, String name, Runnable checkCancelled) {
    Map<FileView, List<Edit>> edits = new LinkedHashMap<>();
    List<Location> foreign = new ArrayList<>();
    for (Occurrence use : Navigation.references(symbol, from, checkCancelled)) {
      if (use.view().isEditable()) {
        edits.computeIfAbsent(use.view(), unused -> new ArrayList<>()).add(edit(use, name));
      } else {
        foreign.add(use.location());
      }
    }
    String old = Wording.code(symbol.name());
    String note =
        list(old + " is still used in packs that a rename never changes: ", foreign)
            + list(
                old + " was left where it may mean something else: ",
                PossibleUse.of(symbol, from.workspace()))
            + list(
                old + " was not looked for in files that cannot be read: ",
                unread(from.workspace()));
    return new Rename(
        edits.entrySet().stream()
            .<Change>map(each -> new Change.Edits(each.getKey(), each.getValue()))
            .toList(),
        Optional.of(note.strip()).filter(text -> !text.isEmpty()));
  }

  private static List<Location> unread(Workspace workspace) {
    return FileView.all(workspace)
        .filter(
            view -> view.isEditable() && view.file().isCode() && view.file().failure().isPresent())
        .map(view -> new Location(view, Span.START))
        .toList();
  }

  private static Edit edit(Occurrence use, String name) {
    FileView view = use.view();
    String written = view.source().text().isEmpty() ? "" : view.source().text(use.span());
    if (written.isEmpty() || CharMatcher.anyOf("\"'\\&<").matchesAnyOf(written)) {
      throw new RefusedException(
          "Nothing was renamed: "
              + place(use.location())
              + " has the name in binary, or spelt with an escape.");
    }
    String value =
        use.symbol() instanceof Symbol.File
            ? written.substring(0, written.lastIndexOf('/') + 1) + name
            : name;
    if (view.file().isModel() && value.contains(" ")) {
      throw new RefusedException(
          "A model names this file, and cannot name one with a space in it.");
    }
    // A name that was written without quotes may need them now.
    return Nodes.innermost(view, use.span().start())
        .filter(node -> node instanceof Text && node.span().equals(use.span()))
        .flatMap(bare -> view.file().plist().rewrite((Text) bare, value))
        .orElse(new Edit(use.span(), value));
  }

  private static String list(String opening, List<Location> locations) {
    List<String> places = locations.stream().map(Rename::place).distinct().toList();
    String more =
        places.size() > PLACES_LISTED ? " and " + (places.size() - PLACES_LISTED) + " more" : "";
    return places.isEmpty()
        ? ""
        : places.stream().limit(PLACES_LISTED).collect(joining(", ", opening, more + ". "));
  }

  private static String place(Location location) {
    FileView view = location.view();
    return (view.workspace().packs().size() > 1 ? view.pack().name() + "/" : "")
        + view.file().path()
        + ":"
        + view.source().line(location.span().start());
  }
}
