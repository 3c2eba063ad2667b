package dev.oxp.preview.world;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.ide.FileView;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.simulation.ScriptlessWorld;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.systems.SystemKey;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Draws a view from a simulated world in which no pack's script runs. */
public final class StaticPreview {
  /** Where a new game starts. */
  public static final SystemKey LAVE = new SystemKey(0, 7);

  private static final String ROUND = "round";

  private StaticPreview() {}

  /** Random results stay the same across edits, until {@link #moreButton} is pressed. */
  public static void draw(
      FileView file, ViewBuilder builder, SystemKey where, Consumer<World> drawing) {
    try {
      if (!ScriptlessWorld.show(file.workspace(), where, round(builder), drawing)) {
        builder.note("This is too large to show.");
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      builder.note("This view was stopped before it was whole.");
    }
  }

  /** The button for new random samples; there is none outside an editor. */
  public static Optional<Tag> moreButton(ViewBuilder builder) {
    return Optional.of(
            tag(
                "div.controls",
                ViewBuilder.button(ROUND, round(builder) + 1, "More samples").set("id", "more")))
        .filter(unused -> builder.ask().isLive());
  }

  private static long round(ViewBuilder builder) {
    return builder.ask().text(ROUND).map(Numerals::integer).orElse(0L);
  }

  /** The entries at the top of a config file, if it is the one named. */
  public static Stream<Entry> entries(FileView file, String name) {
    return file.file().is(name) ? file.file().plist().entries() : Stream.empty();
  }
}
