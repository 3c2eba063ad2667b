package dev.oxp.workspace.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;

/**
 * One thing that a pack gives the game, such as a ship or a script.
 *
 * @param details what it is made of, in a form that leaves out layout and notation
 * @param works false if the game would drop it
 */
public record Item(
    Key key, Pack pack, PackFile file, Span span, Map<String, Detail> details, boolean works) {
  /** The sorts of item, in the order of a report. */
  public enum Kind {
    MANIFEST("manifest"),
    SHIP("ship"),
    SHIP_OVERRIDE("ship override"),
    SHIPYARD_ENTRY("shipyard entry"),
    ROLE("role"),
    EQUIPMENT("equipment"),
    COMMODITY("commodity"),
    CHARACTER("character"),
    MISSION("mission"),
    MISSION_VARIABLE("mission variable"),
    WORLD_SCRIPT("world script"),
    SCRIPT("script"),
    AI("AI"),
    SYSTEM("system"),
    DESCRIPTION("description"),
    MISSION_TEXT("mission text"),
    ENTRY("entry"),
    FILE("file");

    private final String noun;

    Kind(String noun) {
      this.noun = noun;
    }

    public String noun() {
      return noun;
    }
  }

  /** What makes two items the same thing in two versions. */
  public record Key(Kind kind, String name) {
    static final Comparator<Key> ORDER = Comparator.comparing(Key::kind).thenComparing(Key::name);

    @Override
    public String toString() {
      return kind.noun + " " + Wording.code(name);
    }
  }

  /**
   * One value of an item.
   *
   * @param meaning equal for two values that the game takes alike
   * @param shown empty for code and other content that is too long to show
   */
  public record Detail(String meaning, Optional<String> shown) {
    static Detail of(String value) {
      return new Detail(value, Optional.of(value));
    }

    static Detail digest(byte[] content) {
      return new Detail(Hashing.sha256().hashBytes(content).toString(), Optional.empty());
    }

    static Detail digest(String text) {
      return digest(text.replace("\r\n", "\n").getBytes(UTF_8));
    }
  }
}
