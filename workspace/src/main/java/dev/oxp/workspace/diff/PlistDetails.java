package dev.oxp.workspace.diff;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.DataValue;
import dev.oxp.dsl.model.DateValue;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.workspace.packs.Layout;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A plist's value as a flat list of details, so that order, notation and comments do not count. */
final class PlistDetails {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})");

  private PlistDetails() {}

  static Map<String, Item.Detail> of(Value value) {
    Map<String, Item.Detail> details = new TreeMap<>();
    add("", value, details);
    return details;
  }

  /** Adds the value under a path such as {@code materials.hull.gloss} or {@code exhaust[0]}. */
  static void add(String path, Value value, Map<String, Item.Detail> details) {
    if (value instanceof Dictionary dictionary
        && (path.isEmpty() || !dictionary.getEntries().isEmpty())) {
      dictionary
          .byName()
          .forEach(
              (key, entry) ->
                  add(path.isEmpty() ? key : path + "." + key, entry.getValue(), details));
    } else if (value instanceof Array array && !array.getItems().isEmpty()) {
      for (int i = 0; i < array.getItems().size(); i++) {
        add(path + "[" + i + "]", array.getItems().get(i), details);
      }
    } else {
      details.put(path.isEmpty() ? "value" : path, simple(path, value));
    }
  }

  /**
   * In a list that has grown or shrunk, removes the items that have at most changed their place.
   */
  static void dropShifted(Map<String, Item.Detail> was, Map<String, Item.Detail> is) {
    for (String first : List.copyOf(was.keySet())) {
      if (!first.endsWith("[0]")) {
        continue;
      }
      String list = first.substring(0, first.length() - "[0]".length());
      List<String> before = itemsOf(list, was);
      List<String> after = itemsOf(list, is);
      if (before.size() == after.size()) {
        continue;
      }
      int from = 0;
      for (int i = 0; i < before.size(); i++) {
        int skipped = after.subList(from, after.size()).indexOf(before.get(i));
        if (skipped >= 0) {
          was.remove(list + "[" + i + "]");
          is.remove(list + "[" + (from + skipped) + "]");
          from += skipped + 1;
        }
      }
    }
  }

  private static List<String> itemsOf(String list, Map<String, Item.Detail> details) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> details.get(list + "[" + i + "]"))
        .takeWhile(Objects::nonNull)
        .map(Item.Detail::meaning)
        .toList();
  }

  private static Item.Detail simple(String path, Value value) {
    if (value instanceof DataValue data) {
      return Item.Detail.digest(data.getValue());
    } else if (value instanceof DateValue date) {
      return Item.Detail.of(String.valueOf(date.getEpochSecond()));
    }
    String text = Values.string(value).orElse(value instanceof Array ? "()" : "{}");
    // As versions, 1.1 and 1.10 differ.
    return new Item.Detail(path.endsWith("version") ? text : meaning(text), Optional.of(text));
  }

  private static String meaning(String text) {
    if (NUMBER.matcher(text).matches()) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return switch (Layout.fold(text)) {
      case "yes", "true" -> "1";
      case "no", "false" -> "0";
      default -> text;
    };
  }
}
