package dev.oxp.preview.text;

import static dev.oxp.preview.page.Tag.tag;
import static dev.oxp.preview.page.ViewParts.prose;

import com.google.common.base.Ascii;
import dev.oxp.dsl.text.Wording;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.simulation.text.Expansion;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.Font;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Expands texts for a new commander. A key that has no text here stays in its brackets. */
final class Expander implements Expansion.Sources {
  private static final int LONGEST = 10_000;
  private static final int MOST_NAMED = 8;
  private static final int DEEPEST = 20;

  /** How to choose among variants. */
  enum Pick {
    ANY,
    SHORTEST,
    LONGEST
  }

  /** The game's dice reach no further into a list. */
  private static final int MOST_VARIANTS = 256;

  private final World world;
  private final Comparator<String> byRoom;
  private final Map<List<?>, List<?>> chosen = new HashMap<>();
  private final List<List<?>> measuring = new ArrayList<>();
  private Pick pick = Pick.ANY;
  private UnaryOperator<String> expansion = UnaryOperator.identity();
  private final Set<String> left = new LinkedHashSet<>();

  Expander(World world) {
    this.world = world;
    Font font = Font.of(world.content.workspace);
    byRoom =
        Comparator.<String>comparingInt(font::rows)
            .thenComparingDouble(text -> font.width(text, Font.ROW));
  }

  /** Makes a text with each variant in it chosen in one way. */
  String with(Pick way, Supplier<String> text) {
    pick = way;
    String made = text.get();
    pick = Pick.ANY;
    return made;
  }

  /** One of some texts, chosen as variants are at present. */
  String oneOf(List<String> texts) {
    return oneOf(texts, text -> text);
  }

  /** The same for things that each make a text. */
  <T> String oneOf(List<T> variants, Function<T, String> text) {
    if (variants.size() == 1 || pick == Pick.ANY) {
      return text.apply(
          variants.get(variants.size() == 1 ? 0 : world.random().nextInt(variants.size())));
    }
    List<String> texts = variants.stream().limit(MOST_VARIANTS).map(text).toList();
    return Collections.max(texts, pick == Pick.LONGEST ? byRoom : byRoom.reversed());
  }

  /** Only a mission text turns backslash-n into a line break. */
  String expand(String text, Map<String, String> values, boolean isMissionText) {
    chosen.clear();
    expansion =
        part ->
            Ascii.truncate(
                new Expansion(this, values, () -> world.random().nextInt(256), isMissionText)
                    .of(part),
                LONGEST,
                "…");
    return expansion.apply(text);
  }

  /** A list that leads back to itself has no longest variant, and is left to chance. */
  @Override
  public List<?> eligible(List<?> variants) {
    if (pick == Pick.ANY || variants.size() == 1 || measuring.size() >= DEEPEST) {
      return variants;
    }
    int circle = measuring.indexOf(variants);
    if (circle >= 0) {
      measuring.subList(circle, measuring.size()).forEach(list -> chosen.put(list, list));
      return List.of("");
    } else if (!chosen.containsKey(variants)) {
      measuring.add(variants);
      List<String> texts =
          variants.stream()
              .limit(MOST_VARIANTS)
              .map(variant -> expansion.apply(GameData.toText(variant).orElse("")))
              .toList();
      measuring.remove(measuring.size() - 1);
      chosen.putIfAbsent(variants, List.of(variants.get(texts.indexOf(oneOf(texts)))));
    }
    return chosen.getOrDefault(variants, variants);
  }

  GameData missionTexts() {
    return world.content.catalog.file(ExpandedText.MISSIONTEXT);
  }

  /** Says why some brackets are still there. */
  List<Tag> remarks(ViewBuilder builder) {
    Predicate<String> isGames =
        key ->
            !world.content.catalog.hasGame()
                && (key.matches("\\d+") || !Facts.about(Facts.Table.DESCRIPTIONS, key).isEmpty());
    return Stream.concat(
            remark(isGames, builder.worded("The game's own texts need `--game`: ")),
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
    return world.content.texts.descriptions();
  }

  @Override
  public Optional<String> builtIn(String key) {
    return world.content.texts.builtIn(key);
  }

  @Override
  public Optional<String> lastResort(String key) {
    left.add(key);
    return Optional.empty();
  }

  @Override
  public String systemName(int galaxy, int system) {
    return world.content.texts.systemName(galaxy, system);
  }
}
