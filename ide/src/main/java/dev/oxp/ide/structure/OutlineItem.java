package dev.oxp.ide.structure;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.CharacterEntry;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Handler;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.model.State;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.workspace.scripts.Script;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A line of a file's outline. */
public record OutlineItem(
    String name, String detail, Kind kind, Span span, Span nameSpan, List<OutlineItem> children) {
  /** An editor asks for the outline after every edit, and each item is some 250 bytes to send. */
  private static final int MOST_ITEMS = 6000;

  public enum Kind {
    THING,
    STATE,
    MESSAGE,
    FUNCTION,
    DICTIONARY,
    LIST,
    VALUE
  }

  public static List<OutlineItem> in(FileView view) {
    return view.file().isScript()
        ? new ScriptOutline(Script.of(view.file())).items()
        : Stream.concat(
                view.root().stream().flatMap(root -> inside(root, levels(root)).stream()),
                StoryStructure.outline(view))
            .sorted(Comparator.comparingInt(item -> item.span.start()))
            .toList();
  }

  /** How many levels stay within {@link #MOST_ITEMS}. The first is always shown. */
  private static int levels(Value root) {
    List<Value> level = children(root).toList();
    int items = level.size();
    int levels = 1;
    while (!level.isEmpty()) {
      level = level.stream().flatMap(OutlineItem::children).toList();
      items += level.size();
      if (items > MOST_ITEMS) {
        break;
      }
      levels++;
    }
    return levels;
  }

  private static Stream<Value> children(Value value) {
    return value instanceof Dictionary dictionary
        ? dictionary.getEntries().stream().map(Entry::getValue)
        : Values.items(value).stream().filter(item -> Values.string(item).isEmpty());
  }

  private static List<OutlineItem> inside(Value value, int levels) {
    if (levels == 0) {
      return List.of();
    }
    if (value instanceof Dictionary dictionary) {
      return dictionary.getEntries().stream()
          .filter(entry -> !entry.name().isBlank())
          .map(entry -> of(entry, levels - 1))
          .toList();
    }
    List<Value> items = Values.items(value);
    return IntStream.range(0, items.size())
        .filter(i -> Values.string(items.get(i)).isEmpty())
        .mapToObj(i -> ofItem(items.get(i), i, levels - 1))
        .toList();
  }

  private static OutlineItem of(Entry entry, int levels) {
    Value value = entry.getValue();
    Kind kind =
        entry instanceof State
            ? Kind.STATE
            : entry instanceof Handler
                ? Kind.MESSAGE
                : entry instanceof Ship
                        || entry instanceof CharacterEntry
                        || value instanceof Mission
                    ? Kind.THING
                    : kindOf(value);
    String detail =
        Values.string(value)
            .or(
                () ->
                    Values.dictionary(value)
                        .flatMap(
                            body -> body.string(value instanceof Mission ? "description" : "name")))
            .orElse("");
    Span key = entry.getKey().span();
    return new OutlineItem(
        entry.name(),
        detail.lines().findFirst().orElse(""),
        kind,
        new Span(key.start(), Math.max(key.end(), value.span().end())),
        key,
        inside(value, levels));
  }

  /** Names a row of equipment by its key, and any other item by its index. */
  private static OutlineItem ofItem(Value item, int index, int levels) {
    String name =
        Values.items(item).stream()
            .flatMap(part -> Values.string(part).stream())
            .filter(text -> text.startsWith("EQ_"))
            .findFirst()
            .orElse(String.valueOf(index));
    return new OutlineItem(
        name, "", kindOf(item), item.span(), Span.at(item.getOffset()), inside(item, levels));
  }

  private static Kind kindOf(Value value) {
    return value instanceof Dictionary
        ? Kind.DICTIONARY
        : value instanceof Array ? Kind.LIST : Kind.VALUE;
  }
}
