package dev.oxp.workspace.ships;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.ships.ResolvedShip.Ending;
import dev.oxp.workspace.ships.ResolvedShip.Property;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The visual effects of effectdata.plist, which are built as ships are, with like_effect. */
public final class Effects {
  private final Map<String, Dictionary> entries = new HashMap<>();

  private Effects() {}

  public static Effects in(Workspace workspace) {
    Effects all = new Effects();
    workspace.layers().stream()
        .flatMap(layer -> layer.entries("effectdata.plist"))
        .map(Pack.Declared::entry)
        .forEach(
            e ->
                Values.dictionary(e.getValue()).ifPresent(body -> all.entries.put(e.name(), body)));
    return all;
  }

  /** An entry that the parser had to guess at counts as a parent that is missing. */
  public Optional<ResolvedShip> effect(String key) {
    Set<String> lineage = new LinkedHashSet<>();
    Map<String, Property> properties = new HashMap<>();
    Ending ending = Ending.COMPLETE;
    Optional<String> next = Optional.of(key);
    while (next.isPresent()) {
      String owner = next.get();
      Dictionary body = entries.get(owner);
      if (body == null || body.isGuessed() || !lineage.add(owner)) {
        ending = lineage.contains(owner) ? Ending.CYCLE : Ending.MISSING_PARENT;
        break;
      }
      for (Entry entry : body.byName().values()) {
        if (owner.equals(key) || !entry.name().equals("is_template")) {
          properties.putIfAbsent(entry.name(), new Property(entry.getValue(), owner));
        }
      }
      next = body.string("like_effect");
    }
    return lineage.isEmpty()
        ? Optional.empty()
        : Optional.of(new ResolvedShip(List.copyOf(lineage), ending, properties));
  }
}
