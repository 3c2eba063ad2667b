package dev.oxp.workspace.packs;

import com.google.common.base.Splitter;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Values;
import java.util.List;

/**
 * The packs that a saved game allows: its {@code scenario_restriction}.
 *
 * @param text empty for all, {@code strict} for none, or parts such as {@code id:a;tag:b;exc:c}
 */
public record Restriction(String text) {
  public static final Restriction NONE = new Restriction("");

  public static Restriction of(Dictionary save) {
    boolean isStrict = save.value("strict").flatMap(Values::bool).orElse(false);
    return new Restriction(save.string("scenario_restriction").orElse(isStrict ? "strict" : ""));
  }

  public boolean allowsAll() {
    return text.isEmpty();
  }

  /** The identifiers of the packs that it asks for. */
  public List<String> identifiers() {
    return parts("id:");
  }

  /** The names of the game's own plists that are not read. */
  public List<String> excludedPlists() {
    return parts("exc:");
  }

  /** Whether it names a pack, by identifier or tag. What such a pack requires is loaded too. */
  public boolean asksFor(Manifest manifest) {
    return manifest.identifier().filter(identifiers()::contains).isPresent()
        || manifest.tags().stream().anyMatch(parts("tag:")::contains);
  }

  private List<String> parts(String prefix) {
    return Splitter.on(';')
        .splitToStream(text)
        .filter(part -> part.startsWith(prefix))
        .map(part -> part.substring(prefix.length()))
        .toList();
  }
}
