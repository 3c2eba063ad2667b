package dev.oxp.workspace.diff;

import com.google.common.collect.Sets;
import dev.oxp.workspace.diff.Item.Detail;
import dev.oxp.workspace.diff.Item.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An item that was added, removed or changed. */
public record ItemChange(Optional<Item> before, Optional<Item> after) {
  /** A detail that differs. */
  public record Difference(String name, Optional<Detail> before, Optional<Detail> after) {}

  /** The newer of the two. */
  public Item item() {
    return after.or(() -> before).orElseThrow();
  }

  /** "added", "removed" or "changed". */
  public String verb() {
    return verb(before, after);
  }

  public static String verb(Optional<?> before, Optional<?> after) {
    return before.isEmpty() ? "added" : after.isEmpty() ? "removed" : "changed";
  }

  /** None for an item that was added or removed. */
  public List<Difference> differences() {
    if (before.isEmpty() || after.isEmpty()) {
      return List.of();
    }
    if (before.get().works() != after.get().works()) {
      // The rest of a file that does not parse is a guess.
      return List.of(
          new Difference("the game can load it", works(before.get()), works(after.get())));
    }
    Map<String, Detail> was = comparable(before.get(), after.get());
    Map<String, Detail> is = comparable(after.get(), before.get());
    PlistDetails.dropShifted(was, is);
    return Sets.union(was.keySet(), is.keySet()).stream()
        .sorted()
        .map(
            name ->
                new Difference(
                    name, Optional.ofNullable(was.get(name)), Optional.ofNullable(is.get(name))))
        .filter(each -> !each.before.map(Detail::meaning).equals(each.after.map(Detail::meaning)))
        .toList();
  }

  private static Optional<Detail> works(Item item) {
    return Optional.of(Detail.of(item.works() ? "yes" : "no"));
  }

  private static Map<String, Detail> comparable(Item item, Item other) {
    Map<String, Detail> details = new HashMap<>(item.details());
    if (item.key().kind() == Kind.MISSION && PackContents.isStory(details)) {
      return details;
    }
    // A built mission has only its script; two mission files are better told apart by their fields.
    if (item.file().isMission() && other.file().isMission()) {
      details.remove(PackContents.MISSION_CODE);
    } else if (item.key().kind() == Kind.MISSION) {
      details.keySet().retainAll(Set.of(PackContents.MISSION_CODE, PackContents.MISSION_OWNER));
    }

    return details;
  }
}
