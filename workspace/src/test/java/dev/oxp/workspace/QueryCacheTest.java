package dev.oxp.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.workspace.packs.Game;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCacheTest {
  @TempDir Path folder;
  private final Map<Path, String> texts = new HashMap<>();
  private Workspace workspace;
  private int runs;

  @BeforeEach
  void open() {
    texts.put(folder.resolve("a.js"), "one");
    texts.put(folder.resolve("b.js"), "two");
    workspace = Workspace.empty(folder, Game.BUILT_IN, List.of()).refreshed(List.of(folder), texts);
  }

  private void edit(String name, String text) {
    workspace = workspace.edited(Map.of(folder.resolve(name), text));
  }

  private static String text(Workspace snapshot, String name) {
    return snapshot.subjects().get(0).file(name).orElseThrow().text();
  }

  private String recalled(Supplier<Object> work) {
    return workspace.recalled(
            "key",
            () -> {
              runs++;
              return work.get();
            })
        + " after "
        + runs;
  }

  @Test
  void aResultIsKeptUntilWhatItReadChanges() {
    Supplier<Object> work = () -> text(workspace, "a.js");
    assertEquals("one after 1", recalled(work));
    edit("b.js", "x");
    assertEquals("one after 1", recalled(work));
    edit("a.js", "y");
    assertEquals("y after 2", recalled(work));
    edit("new.js", "");
    assertEquals("y after 3", recalled(work));
  }

  @Test
  void aSharedResultThatComesOutEqualChangesNothing() {
    Supplier<Object> work =
        () -> workspace.derived("length", snapshot -> text(snapshot, "a.js").length());
    assertEquals("3 after 1", recalled(work));
    edit("a.js", "six");
    assertEquals("3 after 1", recalled(work));
    edit("a.js", "four");
    assertEquals("4 after 2", recalled(work));
  }

  @Test
  void aSearchIsRepeatedOnlyWhenTheNameComesOrGoes() {
    Supplier<Object> work = () -> workspace.mentions("tug", unused -> true);
    assertEquals("false after 1", recalled(work));
    edit("b.js", "tugboat");
    assertEquals("false after 1", recalled(work));
    edit("b.js", "a tug");
    assertEquals("true after 2", recalled(work));
    edit("b.js", "");
    assertEquals("false after 3", recalled(work));
  }

  @Test
  void anOlderSnapshotKeepsItsOwnAnswer() {
    Workspace older = workspace;
    edit("a.js", "newer");
    assertEquals("newer", workspace.derived("text", snapshot -> text(snapshot, "a.js")));
    assertEquals("one", older.derived("text", snapshot -> text(snapshot, "a.js")));
  }
}
