package dev.oxp.preview.world;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.ide.FileView;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewRequest;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaticPreviewTest {
  private static final String PACK =
      """
      //- Scripts/loud.js
      throw new Error("it ran");
      //- Config/script.js
      throw new Error("it ran");
      //- Config/shipdata.plist
      { part = { like_ship = "cobra3-trader"; roles = "part coriolis(1000)"; script = loud.js; condition_script = loud.js; }; }
      //- Config/shipdata-overrides.plist
      { "cobra3-player" = { script = loud.js; subentities = ("part 0 0 0 1 0 0 0"); }; }
      """;

  @TempDir Path folder;

  @Test
  void noScriptRunsWhateverIsAskedOfTheWorld() throws IOException, InterruptedException {
    FileView file = Shown.of(folder, PACK).file();
    Consumer<World> use =
        world -> {
          world.fleet.people.from(GameData.with("script", "loud.js"));
          assertTrue(world.fleet.ships.withRole("part").isPresent());
        };
    List<Journal> journals = new ArrayList<>();
    StaticPreview.draw(
        file,
        new ViewBuilder(ViewRequest.forFile(false)),
        StaticPreview.LAVE,
        use.andThen(world -> journals.add(world.host.journal())));
    Predicate<Journal> ran =
        journal ->
            journal.findings().stream().anyMatch(finding -> finding.message().contains("it ran"));

    assertFalse(ran.test(journals.get(0)));
    assertTrue(
        ran.test(
            Session.play(
                new Session.Setting(file.workspace(), 1, 0),
                session -> use.accept(session.world()))));
  }
}
