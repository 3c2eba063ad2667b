package dev.oxp.workspace.ships;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.PlistJson;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The game's "smart" merge of two packs' overrides: lists add up, and dictionaries merge. */
public final class OverrideMerge {
  private OverrideMerge() {}

  public static Value smart(Value earlier, Value later) {
    if (PlistJson.of(earlier).equals(PlistJson.of(later))) {
      return later;
    }
    if (earlier instanceof Array first && later instanceof Array second) {
      Array both = EcoreUtil.copy(first);
      both.getItems().addAll(EcoreUtil.copyAll(second.getItems()));
      return both;
    }
    if (earlier instanceof Dictionary first && later instanceof Dictionary second) {
      Dictionary both = EcoreUtil.copy(first);
      for (Entry entry : second.byName().values()) {
        Entry merged = EcoreUtil.copy(entry);
        first
            .value(entry.name())
            .ifPresent(old -> merged.setValue(EcoreUtil.copy(smart(old, entry.getValue()))));
        both.getEntries().add(merged);
      }
      return both;
    }
    return later;
  }
}
