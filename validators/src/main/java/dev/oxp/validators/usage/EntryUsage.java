package dev.oxp.validators.usage;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.symbols.Resolution;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * Finds the {@link ValueUsage} of a value in an effect, or in an entry about a ship or equipment.
 */
final class EntryUsage {
  private static final Map<String, Namespace> ABOUT =
      Map.of(
          "shipyard.plist",
          Namespace.SHIP,
          "shipyard-overrides.plist",
          Namespace.SHIP,
          "equipment-overrides.plist",
          Namespace.EQUIPMENT);

  private EntryUsage() {}

  static ValueUsage of(FileCheck file, Value value) {
    Entry entry = topEntry(value).filter(top -> !top.getKey().equals(value)).orElse(null);
    if (entry == null) {
      return ValueUsage.IN_USE;
    }
    if (file.file().is("effectdata.plist")) {
      if (isSet(entry, "is_external_dependency")) {
        return ValueUsage.ABSENT_SHIP;
      }
      return isSet(entry, "is_template") ? ValueUsage.UNUSED : ValueUsage.IN_USE;
    }
    boolean isAbsent =
        file.file()
            .known()
            .map(known -> ABOUT.get(known.name()))
            .filter(
                namespace ->
                    file.symbols().resolve(namespace, entry.name()) instanceof Resolution.Missing)
            .isPresent();
    return isAbsent ? ValueUsage.ABSENT_SHIP : ValueUsage.IN_USE;
  }

  private static boolean isSet(Entry owner, String key) {
    return Values.dictionary(owner.getValue())
        .flatMap(body -> body.value(key))
        .flatMap(Values::bool)
        .orElse(false);
  }

  private static Optional<Entry> topEntry(Value value) {
    Entry top = null;
    for (EObject part = value; part != null; part = part.eContainer()) {
      if (part instanceof Entry entry) {
        top = entry;
      }
    }
    return Optional.ofNullable(top);
  }
}
