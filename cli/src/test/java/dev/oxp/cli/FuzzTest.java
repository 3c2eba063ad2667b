package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.dsl.format.PlistWriter;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.completion.Completion;
import dev.oxp.ide.hover.Hover;
import dev.oxp.ide.structure.Fold;
import dev.oxp.ide.structure.Formatting;
import dev.oxp.ide.structure.Highlight;
import dev.oxp.ide.structure.OutlineItem;
import dev.oxp.preview.Previews;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.NamedPacks;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded damage to every kind of file that we parse. CONTRIBUTING.md says how to run it for longer.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 20);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int SUBJECTS_DRAWN = 2;
  private static final int PLACES_ASKED = 4;

  private final Mutator mutator = new Mutator(new Random(SEED));

  @TempDir Path folder;

  static Stream<Path> packs() throws IOException {
    return Stream.of(
            "../examples",
            "src/test/resources/fuzz",
            System.getProperty("fuzz.packs", "../examples"))
        .distinct()
        .flatMap(
            path -> {
              try {
                return NamedPacks.at(Path.of(path)).stream()
                    .filter(pack -> pack.storage() == Pack.Storage.FOLDER)
                    .map(Pack::location);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  @ParameterizedTest
  @MethodSource("packs")
  void aDamagedFileIsCheckedFormattedAndDrawn(Path pack) throws IOException {
    Workspace sound = Workspace.open(pack, Game.BUILT_IN, List.of());
    List<PackFile> files =
        sound.subjects().get(0).files().stream()
            .filter(file -> file.isCode() || file.isModel() || file.isShader())
            .toList();
    for (int round = 0; round < ROUNDS * 5 && !files.isEmpty(); round++) {
      PackFile file = files.get(round % files.size());
      Path path = pack.resolve(file.path());
      String text = mutator.mutate(file.text());
      FileView view = FileView.of(sound.edited(Map.of(path, text)), path).orElseThrow();
      try {
        use(view);
      } catch (RuntimeException | AssertionError | StackOverflowError failure) {
        Path kept = Files.createDirectories(Path.of("target/fuzz")).resolve(file.name());
        Files.write(kept, text.getBytes(UTF_8));
        throw new AssertionError(path + " fails as " + kept + ": " + failure, failure);
      }
    }
  }

  private void use(FileView view) {
    for (Diagnostic found : Analysis.of(view.workspace())) {
      assertFalse(
          found.message().contains("bug in OXP Workbench") || found.rule().equals("internal-fault"),
          found::message);
      assertTrue(
          new Span(0, found.source().text().length()).contains(found.span()), found::toString);
    }
    if (view.file().isPlist() && PlistWriter.obstacles(view.file().plist()).isEmpty()) {
      Plist plist = view.file().plist();
      PlistWriter.format(plist)
          .ifPresent(text -> assertFalse(PlistReader.read(text, PlistKind.PLAIN).isRejected()));
    }
    if (view.file().isMission()) {
      edit(view);
    }
    List<PreviewSubject> subjects = Previews.subjects(view);
    for (int i = 0; i < Math.min(SUBJECTS_DRAWN, subjects.size()); i++) {
      PreviewSubject subject = subjects.get(mutator.random().nextInt(subjects.size()));
      assertEquals(
          subject.key(),
          Previews.view(view, subjects, subject, ViewRequest.forFile(false))
              .json((source, place) -> {})
              .get("key")
              .getAsString());
    }
  }

  private void edit(FileView view) {
    Span whole = new Span(0, view.source().text().length());
    for (int i = 0; i < PLACES_ASKED; i++) {
      int offset = mutator.random().nextInt(whole.end() + 1);
      Completion.at(view, offset)
          .proposals()
          .forEach(proposal -> assertTrue(proposal.span().touches(offset), proposal::toString));
      Hover.at(view, offset, (file, text) -> List.of())
          .ifPresent(hover -> assertTrue(whole.contains(hover.span())));
    }
    Highlight.in(view).forEach(word -> assertTrue(whole.contains(word.span())));
    OutlineItem.in(view).forEach(item -> assertTrue(item.span().contains(item.nameSpan())));
    Fold.in(view).forEach(fold -> assertTrue(fold.last() <= view.source().line(whole.end())));
    Formatting.of(view)
        .flatMap(edit -> view.edited(edit.text()))
        .ifPresent(formatted -> assertEquals(Optional.empty(), Formatting.of(formatted)));
  }

  /**
   * Random damage seldom leaves a story that can be read, so this moves its own words and lines.
   */
  @Test
  void aStoryThatPassesCheckIsPlayedWithoutAnException() throws IOException {
    Path sound = Path.of("src/test/resources/fuzz/tale.oxp");
    PackFolder pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write("Config/script.js", Files.readString(sound.resolve("Config/script.js")));
    Path path = folder.resolve("a.oxp/Missions/tale.mission");
    String story = Files.readString(sound.resolve("Missions/tale.mission"));
    int played = 0;
    for (int round = 0; round < ROUNDS * 10 && played < ROUNDS / 4; round++) {
      String text = round == 0 ? story : mutator.reword(story);
      pack.write("Missions/tale.mission", text);
      Workspace workspace = Workspace.open(folder.resolve("a.oxp"), Game.BUILT_IN, List.of());
      assertDoesNotThrow(() -> use(FileView.of(workspace, path).orElseThrow()), text);
      if (Analysis.of(workspace).stream().noneMatch(found -> found.severity() == Severity.ERROR)) {
        Run run = Run.of("run", "--game", "none", folder.resolve("a.oxp"));
        assertFalse(
            run.toString().matches("(?s).*(script-exception|Error:|bug in OXP Workbench).*"),
            () -> text + run);
        played++;
      }
    }
    assertTrue(played > 1);
  }

  @Test
  void aStrayDoubleColonIsASyntaxError() throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write("Config/script.js", "this.name = 'a';\nlog(this.name::);");
    assertEquals(List.of("error script-syntax 2"), pack.findings());
  }

  @Test
  void aDamagedExpressionGivesAnAnswerOrAMessage() {
    for (int round = 0; round < ROUNDS; round++) {
      String expression =
          mutator.mutate(
              "($government == 0 ? $techlevel % 3 : -$x / 2.5) > 1 << 2 && !($name eq \"Lave\")");
      Run run = Run.of("galaxy", "find", "--", expression);
      assertFalse(run.err().contains("bug in OXP Workbench"), expression + run.err());
    }
  }

  @Test
  void aDamagedSavedGameIsPlayedOrRefused() throws IOException {
    PackFolder pack = PackFolder.at(folder.resolve("a.oxp"));
    pack.write(
        "Tests/a.js",
        """
        test("it", function () {
          game.load("a"); game.load(game.save()); log(JSON.stringify(player.ship.contracts));
          game.launch(); game.misjump();
        });
        """);
    Path sound = Path.of("src/test/resources/saves/sound.oolite-save");
    List<String> notations =
        List.of(
            Files.readString(sound),
            PlistWriter.write(
                    PlistReader.read(Files.readAllBytes(sound), PlistKind.PLAIN), Plist.Format.XML)
                .orElseThrow());
    int played = 0;
    for (int round = 0; round < ROUNDS * 5; round++) {
      String text = mutator.mutate(notations.get(round % 2));
      Files.write(folder.resolve("a.oxp/Tests/a.oolite-save"), text.getBytes(UTF_8));
      Run run = Run.of("test", "--game", "none", folder.resolve("a.oxp"));
      played += run.exit() == 0 ? 1 : 0;
      assertTrue(
          run.exit() == 0 || run.out().matches("(?s).*game.\\w+ (cannot open|is not possible).*"),
          () -> text + run);
      assertFalse(run.toString().contains("bug in OXP Workbench"), () -> text + run);
    }
    assertTrue(played > 0);
  }

  @Test
  void aDamagedCommanderIsShownOrRefused() throws IOException {
    Path file = folder.resolve("commander");
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = new byte[round % 4 == 0 ? mutator.random().nextInt(300) : 256];
      mutator.random().nextBytes(bytes);
      Run run = Run.of("galaxy", "cmdr", "-force", Files.write(file, bytes), "*");
      assertFalse(
          run.err().contains("bug in OXP Workbench"), HexFormat.of().formatHex(bytes) + run.err());
      assertTrue(bytes.length != 256 || run.exit() == 0, run::err);
    }
  }
}
