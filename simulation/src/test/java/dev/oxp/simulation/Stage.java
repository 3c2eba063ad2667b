package dev.oxp.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import dev.oxp.simulation.play.Playthrough;
import dev.oxp.simulation.testing.TestCase;
import dev.oxp.simulation.testing.TestResult;
import dev.oxp.simulation.testing.TestRunner;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A pack for one test: files, each under a line {@code //- path}, and ways to play them. */
public final class Stage {
  private final Path pack;
  private Game game = Game.BUILT_IN;
  private List<Pack> others = List.of();

  public Stage(Path folder, String files) {
    pack = folder.resolve("a.oxp");
    write(pack, "//- manifest.plist\n{ identifier = a; version = 1; }\n" + files);
  }

  /** A pack of one world script, named "a". */
  public static Stage ofScript(Path folder, String script) {
    return new Stage(folder, "//- Config/script.js\nthis.name = 'a'; " + script);
  }

  private static void write(Path pack, String files) {
    try {
      for (String part : Splitter.on("//- ").omitEmptyStrings().split(files)) {
        Path file = pack.resolve(part.substring(0, part.indexOf('\n')));
        Files.createDirectories(file.getParent());
        Files.writeString(file, part.substring(part.indexOf('\n') + 1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Stage with(Path other) throws IOException {
    others = NamedPacks.at(other);
    return this;
  }

  public Stage with(String files) throws IOException {
    write(pack.resolveSibling("other.oxp"), files);
    return with(pack.resolveSibling("other.oxp"));
  }

  public Stage in(Game installed) {
    game = installed;
    return this;
  }

  /** The body begins on the first line of its file. */
  public TestResult test(String body) throws IOException, InterruptedException {
    write(pack, "//- Tests/a.js\ntest('it', function () { " + body + "\n});");
    Workspace workspace = Workspace.open(pack, game, others);
    Pack subject = workspace.subjects().get(0);
    return TestRunner.run(
        workspace, TestCase.in(subject, TestCase.files(subject).get(0)).get(0), 1);
  }

  /** The test's expectations hold, and it meets nothing that is not modelled. */
  public void passes(String body) throws IOException, InterruptedException {
    assertTrue(body.contains("expect("));
    TestResult result = test(body);
    assertEquals(Optional.empty(), result.failure());
    assertEquals(List.of(), result.notes());
  }

  public Workspace workspace() throws IOException {
    return Workspace.open(pack, game, others);
  }

  public Playthrough run(long seed, int orders) throws IOException, InterruptedException {
    return Playthrough.of(workspace(), seed, orders);
  }

  /** Each finding of a run as "severity rule file:line". */
  public List<String> findings(int orders) throws IOException, InterruptedException {
    return run(1, orders).findings().stream()
        .map(
            finding ->
                finding.severity().label()
                    + " "
                    + finding.kind().rule()
                    + finding
                        .place()
                        .map(place -> " " + place.file().name() + ":" + place.line())
                        .orElse(""))
        .toList();
  }
}
