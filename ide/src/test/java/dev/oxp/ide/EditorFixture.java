package dev.oxp.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.names.Occurrence;
import dev.oxp.ide.names.Occurrences;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.FixtureFiles;
import dev.oxp.workspace.packs.Game;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A folder that is open in an editor. It is a {@link FixtureFiles} string, with {@code §} for the
 * cursor.
 */
public final class EditorFixture {
  private final Projects projects = new Projects();
  private final Path root;
  private String current = "";
  private int cursor;

  private EditorFixture(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    FixtureFiles.split(text)
        .forEach(
            (name, marked) -> {
              files.put(FixtureFiles.pathOf(name), marked.replace("§", ""));
              if (marked.contains("§")) {
                current = name;
                cursor = marked.indexOf('§');
              }
            });
    FixtureFiles.addManifest(files);
    root = FixtureFiles.write(files, each -> each.getBytes(UTF_8)).toAbsolutePath();
    projects.configure(List.of(root), Game.BUILT_IN, List.of());
  }

  public static EditorFixture open(String files) {
    return new EditorFixture(files);
  }

  /** Puts the cursor just inside the first such text of a file. */
  public EditorFixture at(String name, String text) {
    current = name;
    cursor = text().indexOf(text) + 1;
    assertTrue(cursor > 0, text);
    return this;
  }

  public Projects projects() {
    return projects;
  }

  public int cursor() {
    return cursor;
  }

  public Path file(String name) {
    return root.resolve(FixtureFiles.pathOf(name)).normalize();
  }

  /** The file that has the cursor. */
  public FileView view() {
    return view(current);
  }

  public FileView view(String name) {
    return Projects.view(projects.workspaces(), file(name)).orElseThrow();
  }

  public String text() {
    return text(current);
  }

  public String text(String name) {
    return view(name).file().text();
  }

  public String text(Span span) {
    return view().source().text(span);
  }

  /** The name at the cursor. */
  public Occurrence name() {
    return Occurrences.at(view(), cursor).orElseThrow();
  }

  /** The findings in the file that has the cursor, each as its severity and rule. */
  public List<String> findings() {
    FileView view = view();
    return Analysis.of(view.workspace(), view.pack()).stream()
        .filter(finding -> finding.file().equals(Optional.of(view.file())))
        .map(finding -> finding.severity().label() + " " + finding.rule())
        .toList();
  }

  /** Edits the file that has the cursor, and does not save it. */
  public EditorFixture apply(Edit edit) {
    return apply(new Change.Edits(view(), edit));
  }

  public EditorFixture apply(Change change) {
    try {
      if (change instanceof Change.Edits edits) {
        FileView view = edits.view();
        projects.edit(
            view.pack().onDisk(view.file()).orElseThrow(),
            new Fix("", edits.edits()).applyTo(view.file().text()));
      } else if (change instanceof Change.Move move) {
        Files.move(move.from(), move.to());
      } else {
        Change.Create create = (Change.Create) change;
        Files.createDirectories(create.path().getParent());
        Files.writeString(create.path(), create.text());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    projects.rescan();
    return this;
  }
}
