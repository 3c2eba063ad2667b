package dev.oxp.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.base.Splitter;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.ide.Change;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.RefusedException;
import dev.oxp.ide.names.Navigation;
import dev.oxp.ide.names.Occurrence;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.ide.names.Rename;
import dev.oxp.ide.names.Symbol;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.NameKind;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.PackFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Renames each role, ship, state and mission variable of a pack, and sees that {@code check} and
 * {@code run} say what they said before. {@code -Drename.packs} names more packs' folders.
 */
class RenamePropertyTest {
  /** It sorts before letters and `_`, since a run takes ships in the order of their keys. */
  private static final String ENDING = "0renamed";

  private static final Path LINKED = Path.of("src/test/resources/rename/linked.oxp");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> ownPacks() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String pack :
        List.of(
            LINKED.toString(),
            "../examples/salvage-tug.oxp",
            "../examples/broken-tug.oxp",
            "../examples/courier-run.oxp",
            "src/test/resources/released/0.1.0/Ferry.oxp",
            "src/test/resources/fuzz/kinds.oxp")) {
      tests.addAll(new Trial(Path.of(pack), folder).tests());
    }
    assertFalse(tests.isEmpty());
    return tests.stream();
  }

  @TestFactory
  Stream<DynamicTest> otherPacks() throws IOException {
    String packs = System.getProperty("rename.packs", "");
    if (packs.isEmpty()) {
      return Stream.of(dynamicTest("other packs", () -> assumeTrue(false, "Set -Drename.packs.")));
    }
    List<DynamicTest> tests = new ArrayList<>();
    for (String pack : Splitter.on(File.pathSeparator).split(packs)) {
      tests.addAll(new Trial(Path.of(pack), folder).tests());
    }
    return tests.stream();
  }

  @Test
  void aRenameOfTheDefinitionAloneWouldBeNoticed() throws IOException {
    Trial trial = new Trial(LINKED, folder);
    assertEquals(4, trial.names().size());
    for (Occurrence name : trial.names()) {
      Location place = Navigation.definitions(name).get(0);
      Change.Edits half = new Change.Edits(place.view(), Edit.insert(place.span().end(), ENDING));
      assertNotEquals(trial.before, trial.resultsAfter(List.of(half)), name.symbol().name());
    }
  }

  /** A copy of one pack, in which each rename is made and then undone. */
  private static final class Trial {
    final String before;
    private final Workspace workspace;
    private final Path copy;

    Trial(Path pack, Path folder) throws IOException {
      workspace = Workspace.open(pack, Game.BUILT_IN, List.of());
      copy = folder.resolve(pack.getFileName());
      try (Stream<Path> all = Files.walk(pack)) {
        for (Path path : all.toList()) {
          Files.copy(path, copy.resolve(pack.relativize(path)));
        }
      }
      // An edited file is written as UTF-8, which would clear a finding about its encoding.
      for (PackFile file : FileView.all(workspace).map(FileView::file).toList()) {
        if (file.isCode() && !file.source().text().isEmpty()) {
          Files.writeString(copy.resolve(file.path()), file.text());
        }
      }
      before = resultsAfter(List.of());
    }

    List<DynamicTest> tests() {
      return names().stream()
          .map(
              name ->
                  dynamicTest(
                      copy.getFileName() + " " + name.symbol().noun() + " " + name.symbol().name(),
                      () -> check(name)))
          .toList();
    }

    List<Occurrence> names() {
      Set<Symbol> seen = new HashSet<>();
      return FileView.all(workspace)
          .flatMap(view -> Occurrences.in(view).stream())
          .filter(name -> isTried(name.symbol()) && seen.add(name.symbol()) && isOwn(name))
          .toList();
    }

    /** Where edits are offered, the author must be able to keep the results with none, or all. */
    private void check(Occurrence name) throws IOException {
      String old = name.symbol().name();
      assumeFalse(before.contains("Did you mean `" + old + "`"), "It is suggested for a slip.");
      // A ship that is made by its key takes the role of that name, so the two are renamed
      // together.
      List<Rename> renames =
          names().stream()
              .filter(
                  other ->
                      other.equals(name)
                          || (other.symbol().name().equals(old)
                              && other.symbol() instanceof Symbol.Named
                              && name.symbol() instanceof Symbol.Named))
              .map(other -> Rename.of(other, old + ENDING, () -> {}))
              .toList();
      List<Change.Edits> edits = new ArrayList<>();
      renames.forEach(rename -> rename.changes().forEach(each -> edits.add((Change.Edits) each)));
      String after = resultsAfter(edits);
      if (!after.equals(before)) {
        renames.forEach(rename -> edits.addAll(rename.doubtful()));
        after = resultsAfter(edits);
      }
      String notes = renames.stream().flatMap(rename -> rename.note().stream()).collect(joining());
      assumeTrue(after.equals(before) || notes.isEmpty(), notes);
      assertEquals(before, after, difference(after).toString());
    }

    private List<String> difference(String after) {
      Set<String> old = Set.copyOf(before.lines().toList());
      return after.lines().filter(line -> !old.contains(line)).toList();
    }

    /** With the old name for the new one, and without the columns, which a longer name moves. */
    String resultsAfter(List<Change.Edits> changes) throws IOException {
      Map<PackFile, List<Edit>> byFile = new HashMap<>();
      changes.forEach(
          each ->
              byFile
                  .computeIfAbsent(each.view().file(), unused -> new ArrayList<>())
                  .addAll(each.edits()));
      for (PackFile file : byFile.keySet()) {
        Files.writeString(
            copy.resolve(file.path()),
            new Fix("", byFile.get(file).stream().distinct().toList()).applyTo(file.text()));
      }
      String results =
          Run.check("--format", "json", copy).out()
              + Run.of("run", "--game", "none", "--format", "json", copy).out();
      for (PackFile file : byFile.keySet()) {
        Files.writeString(copy.resolve(file.path()), file.text());
      }
      return results.replace(ENDING, "").replaceAll("\"(column|endColumn)\": \\d+", "");
    }

    private static boolean isTried(Symbol symbol) {
      return symbol instanceof Symbol.State
          || (symbol instanceof Symbol.Shared shared
              && shared.kind().equals(NameKind.MISSION_VARIABLE))
          || (symbol instanceof Symbol.Named named
              && Set.of(Namespace.ROLE, Namespace.SHIP).contains(named.namespace()));
    }

    private static boolean isOwn(Occurrence name) {
      try {
        return Rename.prepare(name).equals(name);
      } catch (RefusedException notTheAuthors) {
        return false;
      }
    }
  }
}
