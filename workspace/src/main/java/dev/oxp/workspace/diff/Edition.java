package dev.oxp.workspace.diff;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.diff.Item.Key;
import dev.oxp.workspace.packs.LeftOut;
import dev.oxp.workspace.packs.LoadPlan;
import dev.oxp.workspace.packs.Pack;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One side of a comparison: a pack, or a folder of packs, at one time. */
final class Edition {
  final Workspace workspace;
  final List<PackContents> packs = new ArrayList<>();

  /** Why the game leaves out each pack that it does. */
  final Map<Pack, String> dropped = new HashMap<>();

  private final ListMultimap<Key, Item> items = ArrayListMultimap.create();

  Edition(Workspace workspace) throws IOException {
    this.workspace = workspace;
    for (Pack pack : workspace.subjects()) {
      if (pack.failure().isPresent()) {
        throw new IOException(pack.location() + ": " + pack.failure().get() + ".");
      } else if (pack.storage() == Pack.Storage.LONE_FILE
          || !pack.location().startsWith(workspace.target())) {
        throw new IOException(
            workspace.target() + ": name a whole pack, an .oxz, or a folder of packs.");
      }
      PackContents contents = new PackContents(workspace, pack);
      packs.add(contents);
      contents.items.forEach(items::put);
    }
    List<LeftOut> leftOut =
        LoadPlan.of(
                workspace.given(),
                List.of(workspace.target()),
                workspace.game().version(),
                Optional.empty())
            .leftOut();
    // In a repository, a pack's folder may have any name. Beside others that load, it is switched
    // off.
    boolean isSources =
        leftOut.stream().filter(left -> left.reason() == LeftOut.Reason.FOLDER_NAME).count()
            >= packs.size();
    for (LeftOut left : leftOut) {
      if (left.reason() != LeftOut.Reason.SCENARIO_ONLY
          && !(isSources && left.reason() == LeftOut.Reason.FOLDER_NAME)) {
        dropped.put(left.pack(), left.why());
      }
    }
  }

  /** Leaves out each pack that requires one which an earlier edition had, and this one lacks. */
  void dropDependantsOfWhatLeft(Edition earlier) {
    for (Pack pack : workspace.subjects()) {
      workspace.absentDependencies(pack).stream()
          .filter(
              identifier ->
                  earlier
                      .workspace
                      .withIdentifier(identifier)
                      .filter(earlier.workspace.subjects()::contains)
                      .isPresent())
          .findFirst()
          .ifPresent(
              identifier ->
                  dropped.putIfAbsent(
                      pack, "it requires " + Wording.code(identifier) + ", which is gone"));
    }
  }

  boolean isOnePack() {
    return packs.size() == 1;
  }

  boolean loads(Pack pack) {
    return !dropped.containsKey(pack);
  }

  /** What any of its packs has under the key, whether or not it reaches the game. */
  List<Item> all(Key key) {
    return items.get(key);
  }

  /** The one that the game ends up with. */
  Optional<Item> find(Key key) {
    return all(key).stream()
        .filter(item -> item.works() && loads(item.pack()))
        .reduce((earlier, later) -> later);
  }

  /** The mission variables that are read in what the game loads. */
  VariableReads reads() {
    return new VariableReads(
        packs.stream()
            .filter(each -> loads(each.pack))
            .flatMap(each -> each.variables.stream())
            .filter(site -> !site.defines() && PackContents.works(site.file()))
            .toList());
  }
}
