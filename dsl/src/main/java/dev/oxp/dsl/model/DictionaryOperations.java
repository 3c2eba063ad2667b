package dev.oxp.dsl.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A {@link Dictionary} as the game sees it: of a repeated key, the last entry counts. */
public interface DictionaryOperations {
  List<Entry> getEntries();

  default Optional<Entry> entry(String key) {
    List<Entry> entries = getEntries();
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (entries.get(i).name().equals(key)) {
        return Optional.of(entries.get(i));
      }
    }
    return Optional.empty();
  }

  default Optional<Value> value(String key) {
    return entry(key).map(Entry::getValue);
  }

  default Optional<String> string(String key) {
    return value(key).flatMap(Values::string);
  }

  /** The entries that count, by key, in the order written. */
  default Map<String, Entry> byName() {
    Map<String, Entry> byName = new LinkedHashMap<>(getEntries().size() * 4 / 3 + 1);
    for (Entry entry : getEntries()) {
      byName.put(entry.name(), entry);
    }
    return byName;
  }
}
