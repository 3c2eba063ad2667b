package dev.oxp.preview.text;

import static dev.oxp.preview.page.Tag.tag;
import static dev.oxp.preview.page.ViewParts.prose;

import com.google.common.base.Ascii;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.Tag;
import dev.oxp.simulation.text.Expansion;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.text.ExpandedText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Expands texts for a new commander. A key that has no text here stays in its brackets. */
final class Expander implements Expansion.Sources {
  private static final int LONGEST = 10_000;
  private static final int MOST_NAMED = 8;

  private final World world;
  private final Set<String> left = new LinkedHashSet<>();

  Expander(World world) {
    this.world = world;
  }

  /** Only a mission text turns backslash-n into a line break. */
  String expand(String text, Map<String, String> values, boolean isMissionText) {
    return Ascii.truncate(
        new Expansion(this, values, () -> world.random().nextInt(256), isMissionText).of(text),
        LONGEST,
        "…");
  }

  GameData missionTexts() {
    return world.catalog.file(ExpandedText.MISSIONTEXT);
  }

  /** Says why some brackets are still there. */
  List<Tag> remarks() {
    Predicate<String> isGames =
        key ->
            !world.catalog.hasGame()
                && (key.matches("\\d+") || !Facts.about(Facts.Table.DESCRIPTIONS, key).isEmpty());
    return Stream.concat(
            remark(isGames, "The game's own texts need `--game`: "),
            remark(
                isGames.negate(),
                "Not in descriptions.plist, so known only at run time, if at all: "))
        .toList();
  }

  private Stream<Tag> remark(Predicate<String> which, String sentence) {
    List<String> keys =
        left.stream()
            .filter(which)
            .limit(MOST_NAMED)
            .map(key -> Wording.code("[" + key + "]"))
            .toList();
    return keys.isEmpty()
        ? Stream.empty()
        : Stream.of(tag("p.faint", prose(sentence + String.join(", ", keys) + ".")));
  }

  @Override
  public GameData descriptions() {
    return world.texts.descriptions();
  }

  @Override
  public Optional<String> builtIn(String key) {
    return world.texts.builtIn(key);
  }

  @Override
  public Optional<String> lastResort(String key) {
    left.add(key);
    return Optional.empty();
  }

  @Override
  public String systemName(int galaxy, int system) {
    return world.texts.systemName(galaxy, system);
  }
}
