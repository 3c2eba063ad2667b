package dev.oxp.dsl.plist;

import com.google.gson.JsonElement;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks a model of any notation for repeated keys, and collects the spans that are guesses. */
final class ModelChecks {
  private final Source source;
  private final Faults faults;
  private final List<Span> guesses;
  private final Set<List<Object>> repeats = new HashSet<>();

  /** Dictionaries that are known to have neither. */
  private final Set<Value> checked;

  ModelChecks(Source source, Faults faults, List<Span> guesses, Set<Value> checked) {
    this.checked = checked;
    this.source = source;
    this.faults = faults;
    this.guesses = guesses;
  }

  void visit(Value value) {
    if (value.isGuessed()) {
      guesses.add(value.span());
    } else if (value instanceof Array array) {
      array.getItems().forEach(this::visit);
    } else if (value instanceof Dictionary dictionary && !checked.contains(value)) {
      Map<String, Entry> seen = new HashMap<>();
      for (Entry entry : dictionary.getEntries()) {
        visit(entry.getKey());
        visit(entry.getValue());
        if (entry.getKey() instanceof Text key && !key.isGuessed()) {
          Entry earlier = seen.put(key.getValue(), entry);
          if (earlier != null) {
            duplicate(earlier, entry);
          }
        }
      }
    }
  }

  private void duplicate(Entry earlier, Entry later) {
    JsonElement dropped = PlistJson.of(earlier.getValue());
    JsonElement kept = PlistJson.of(later.getValue());
    String message =
        "%s is already set on line %d%s"
            .formatted(
                Wording.code(later.name()),
                source.line(earlier.getOffset()),
                dropped.equals(kept)
                    ? ", to the same value. Remove one, or rename it if another key was meant."
                    : ". The game silently drops that value and keeps this one.");
    // An equal dictionary is a copy that was not renamed. Any other equal value loses nothing.
    boolean harmless = dropped.equals(kept) && !(later.getValue() instanceof Dictionary);
    boolean pastedAgain = !repeats.add(List.of(later.name(), kept));
    if (harmless || pastedAgain) {
      faults.info(Kind.DUPLICATE_KEY, later.getKey().span(), message);
    } else {
      faults.warning(Kind.DUPLICATE_KEY, later.getKey().span(), message);
    }
  }
}
