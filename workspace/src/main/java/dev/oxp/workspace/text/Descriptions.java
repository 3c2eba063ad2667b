package dev.oxp.workspace.text;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.scripts.Scripts;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The merged descriptions.plist of a workspace, and how its keys lead to one another. */
public final class Descriptions {
  /** What the expander answers itself, before it looks in descriptions.plist. */
  public static final Set<String> BUILT_IN =
      Set.of(
          "commander_name",
          "commander_shipname",
          "commander_shipdisplayname",
          "commander_rank",
          "commander_kills",
          "commander_legal_status",
          "commander_bounty",
          "credits_number",
          "self:name",
          "target:name");

  private final Map<String, Entry> entries = new HashMap<>();

  /** For each key, the keys that each of its alternatives looks up. */
  private final Map<String, List<List<String>>> uses = new HashMap<>();

  private final Set<String> endless;
  private final Set<String> underGameKeys;

  private Descriptions(Workspace workspace) {
    workspace.layers().stream()
        .flatMap(pack -> pack.entries(ExpandedText.DESCRIPTIONS))
        .forEach(declared -> entries.put(declared.entry().name(), declared.entry()));
    entries.forEach(
        (key, entry) ->
            uses.put(
                key, ExpandedText.strings(entry.getValue()).map(Descriptions::keysIn).toList()));
    endless = findEndless(workspace);
    underGameKeys =
        reach(
            Stream.of(ExpandedText.DESCRIPTIONS, ExpandedText.MISSIONTEXT)
                .flatMap(name -> workspace.layers().stream().flatMap(pack -> pack.entries(name)))
                .map(Pack.Declared::entry)
                .filter(entry -> isGameKey(entry.name()))
                .flatMap(entry -> ExpandedText.strings(entry.getValue()))
                .flatMap(text -> keysIn(text).stream()),
            unused -> true);
  }

  public static Descriptions of(Workspace workspace) {
    return workspace.derived(Descriptions.class, Descriptions::new);
  }

  public Optional<Value> value(String key) {
    return Optional.ofNullable(entries.get(key)).map(Entry::getValue);
  }

  /** Whether no later file replaces the entry. */
  public boolean counts(Entry entry) {
    return entry.equals(entries.get(entry.name()));
  }

  /** Whether the game expands the key for its own ends, with values of its own. */
  public boolean isExpandedByGame(String key) {
    return isGameKey(key) || underGameKeys.contains(key);
  }

  /** The keys that lead to this one and back with no way out, itself included; or none. */
  public Set<String> loop(String key) {
    Set<String> loop = new TreeSet<>();
    if (endless.contains(key)) {
      reach(next(key), endless::contains).stream()
          .filter(other -> reach(next(other), endless::contains).contains(key))
          .forEach(loop::add);
    }
    return loop;
  }

  private static boolean isGameKey(String key) {
    return !Facts.about(Table.DESCRIPTIONS, key).isEmpty()
        || !Facts.about(Table.MISSIONTEXT, key).isEmpty();
  }

  private static List<String> keysIn(Text text) {
    return TextCode.lookups(text.getValue()).map(lookup -> lookup.key().text()).toList();
  }

  private Stream<String> next(String key) {
    return uses.getOrDefault(key, List.of()).stream().flatMap(List::stream);
  }

  private Set<String> reach(Stream<String> start, Predicate<String> through) {
    Set<String> reached = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(start.toList());
    while (!pending.isEmpty()) {
      String key = pending.pop();
      if (through.test(key) && reached.add(key)) {
        next(key).forEach(pending::add);
      }
    }
    return reached;
  }

  /** Finds the keys whose every alternative loops, and that no caller can pass a value for. */
  private Set<String> findEndless(Workspace workspace) {
    Set<String> open = new HashSet<>(uses.keySet());
    open.removeIf(
        key ->
            uses.getOrDefault(key, List.of()).isEmpty()
                || uses.getOrDefault(key, List.of()).contains(List.of())
                || BUILT_IN.contains(key)
                || !Facts.about(Table.TEXT_VALUES, key).isEmpty()
                || Scripts.of(workspace).defines(key));
    Predicate<String> ends =
        key ->
            uses.getOrDefault(key, List.of()).stream()
                .anyMatch(keys -> keys.stream().noneMatch(open::contains));
    boolean changed = true;
    while (changed) {
      changed = open.removeIf(ends);
    }
    return open;
  }
}
