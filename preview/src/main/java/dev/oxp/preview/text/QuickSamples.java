package dev.oxp.preview.text;

import dev.oxp.dsl.model.Value;
import dev.oxp.ide.FileView;
import dev.oxp.preview.world.StaticPreview;
import dev.oxp.simulation.data.ConfigCatalog;
import dev.oxp.simulation.text.Expansion;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.text.ExpandedText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Samples of a text for an editor's hover. It uses no simulated world, since making one would wait
 * for the game's planetinfo.plist to be parsed.
 */
public final class QuickSamples implements Expansion.Sources {
  private static final int ROLLED = 12;

  /** Stops a text that refers to itself, as no sandbox limits this expansion. */
  private static final int MOST_LOOKUPS = 200;

  private final Workspace workspace;
  private int lookups;

  private QuickSamples(Workspace workspace) {
    this.workspace = workspace;
  }

  public static List<String> of(FileView file, Value text) {
    List<String> choices = TextPreview.texts(GameData.plain(text));
    Random random = new Random(0);
    return Stream.generate(
            () ->
                new Expansion(
                        new QuickSamples(file.workspace()),
                        Map.of(),
                        () -> random.nextInt(256),
                        file.file().is(ExpandedText.MISSIONTEXT))
                    .of(choices.get(random.nextInt(choices.size()))))
        .limit(choices.isEmpty() ? 0 : ROLLED)
        .distinct()
        .toList();
  }

  @Override
  public GameData descriptions() {
    return lookups++ < MOST_LOOKUPS
        ? ConfigCatalog.of(workspace).file(ExpandedText.DESCRIPTIONS)
        : GameData.EMPTY;
  }

  @Override
  public Optional<String> builtIn(String key) {
    return Optional.of("Jameson").filter(unused -> key.equals("commander_name"));
  }

  @Override
  public Optional<String> lastResort(String key) {
    return Optional.empty();
  }

  @Override
  public String systemName(int galaxy, int system) {
    return Galaxies.of(workspace)
        .galaxy(galaxy < 0 ? StaticPreview.LAVE.galaxy() : galaxy)
        .system(system < 0 ? StaticPreview.LAVE.system() : system)
        .name();
  }
}
