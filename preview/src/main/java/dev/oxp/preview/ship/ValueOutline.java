package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.preview.page.Tag;
import java.util.List;
import java.util.Optional;

/** Shows what a list or a dictionary holds, as nested lists. */
final class ValueOutline {
  private static final int LONGEST = 80;
  private static final int LONGEST_LIST = 40;
  private static final int MOST_LINES = 200;

  private int lines;

  private ValueOutline() {}

  static Tag of(Value value) {
    return new ValueOutline().outline(value);
  }

  /** The value as one line, unless it needs an outline. */
  static Optional<String> line(Value value) {
    if (value instanceof Dictionary dictionary) {
      return Optional.of("{ }").filter(unused -> dictionary.getEntries().isEmpty());
    } else if (value instanceof Array list) {
      return Optional.of(list.getItems())
          .filter(items -> items.stream().allMatch(item -> Values.string(item).isPresent()))
          .map(items -> items.stream().map(ValueOutline::text).collect(joining(", ", "(", ")")))
          .filter(text -> text.length() <= LONGEST_LIST);
    }
    return Optional.of(text(value));
  }

  private static String text(Value value) {
    return Ascii.truncate(
        Values.string(value).orElseGet(() -> Values.describe(value)), LONGEST, "…");
  }

  private Tag outline(Value value) {
    List<Value> parts =
        value instanceof Dictionary dictionary
            ? dictionary.byName().values().stream().map(Entry::getValue).toList()
            : Values.items(value);
    Tag list = tag(value instanceof Dictionary ? "ul.outline" : "ol.outline");
    for (int i = 0; i < parts.size(); i++) {
      if (lines++ >= MOST_LINES) {
        return list.add(tag("li.faint", "and " + (parts.size() - i) + " more in the file"));
      }
      Value part = parts.get(i);
      Tag item = tag("li");
      if (value instanceof Dictionary && part.eContainer() instanceof Entry entry) {
        item.add(tag("code", entry.name()), " ");
      }
      list.add(item.add(line(part).<Object>map(text -> text).orElseGet(() -> outline(part))));
    }
    return list;
  }
}
