package dev.oxp.workspace.diff;

import com.google.common.collect.Sets;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.diff.Item.Key;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What an update of a pack, or of a folder of packs, changes, and what that would break. */
public record PackDiff(List<Update> updates, List<Harm> harms) {
  /** One pack in both versions, or in only one. The changes are listed only for one in both. */
  public record Update(Optional<Pack> before, Optional<Pack> after, List<ItemChange> changes) {
    public Pack pack() {
      return after.or(() -> before).orElseThrow();
    }
  }

  /**
   * Throws, with a message for the user, if something cannot be read. Unchanged packs are left out.
   */
  public static PackDiff of(Workspace older, Workspace newer) throws IOException {
    Edition before = new Edition(older);
    Edition after = new Edition(newer);
    boolean isOnePack = before.isOnePack() && after.isOnePack();
    if (isOnePack && !before.loads(before.packs.get(0).pack)) {
      // Its players have a game that does load it, such as an older release.
      before.dropped.clear();
      after.dropped.clear();
    }
    after.dropDependantsOfWhatLeft(before);
    List<Harm> harms = new ArrayList<>(Harms.of(before, after));
    List<Update> updates = new ArrayList<>();
    List<PackContents> unmatched = new ArrayList<>(after.packs);
    for (PackContents was : before.packs) {
      Optional<PackContents> is =
          isOnePack ? Optional.of(after.packs.get(0)) : successor(was, before, unmatched);
      is.ifPresent(unmatched::remove);
      List<ItemChange> changes = is.map(now -> changes(was, now)).orElse(List.of());
      if (is.isEmpty() || !changes.isEmpty()) {
        updates.add(new Update(Optional.of(was.pack), is.map(now -> now.pack), changes));
      }
      if (is.isPresent() && before.loads(was.pack) && !after.loads(is.get().pack)) {
        judgeDropped(is.get(), after, harms);
      }
      if (!changes.isEmpty()) {
        judgeManifest(was.pack, is.orElseThrow().pack, harms);
      }
    }
    unmatched.forEach(
        added -> updates.add(new Update(Optional.empty(), Optional.of(added.pack), List.of())));
    harms.sort(Comparator.comparing(Harm::severity));
    return new PackDiff(updates, harms);
  }

  static String identity(Pack pack) {
    return Manifest.of(pack).identifier().orElse(pack.name());
  }

  /**
   * By identifier and name, then by either. One that suits another old pack better is left to it.
   */
  private static Optional<PackContents> successor(
      PackContents was, Edition before, List<PackContents> candidates) {
    return candidates.stream()
        .filter(
            is ->
                likeness(was, is) > 0
                    && before.packs.stream()
                        .noneMatch(other -> likeness(other, is) > likeness(was, is)))
        .max(Comparator.comparingInt(is -> likeness(was, is)));
  }

  private static int likeness(PackContents was, PackContents is) {
    return (was.identity.equals(is.identity) ? 2 : 0)
        + (was.pack.name().equals(is.pack.name()) ? 1 : 0);
  }

  private static List<ItemChange> changes(PackContents was, PackContents is) {
    return Sets.union(was.items.keySet(), is.items.keySet()).stream()
        .sorted(Key.ORDER)
        .map(
            key ->
                new ItemChange(
                    Optional.ofNullable(was.items.get(key)),
                    Optional.ofNullable(is.items.get(key))))
        .filter(
            change ->
                change.before().isEmpty()
                    || change.after().isEmpty()
                    || !change.differences().isEmpty())
        .toList();
  }

  private static void judgeDropped(PackContents pack, Edition after, List<Harm> harms) {
    String message =
        "The game no longer loads "
            + pack.pack.name()
            + ", because "
            + after.dropped.get(pack.pack)
            + ".";
    pack.items.values().stream()
        .findFirst()
        .ifPresent(first -> harms.add(Harm.at(first, Harm.OTHER_PACK, Severity.WARNING, message)));
  }

  private static void judgeManifest(Pack before, Pack after, List<Harm> harms) {
    Manifest was = Manifest.of(before);
    Manifest is = Manifest.of(after);
    if (was.identifier().isPresent()
        && is.identifier().isPresent()
        && !was.identifier().equals(is.identifier())) {
      harms.add(
          inManifest(
              after,
              "identifier",
              Harm.OTHER_PACK,
              "The identifier was "
                  + Wording.code(was.identifier().get())
                  + ". A pack that requires that one will not load, and the expansion manager will"
                  + " not offer this as an update."));
    } else if (was.version().isPresent()
        && is.version().isPresent()
        && !is.version().get().isAfter(was.version().get())) {
      harms.add(
          inManifest(
              after,
              "version",
              Harm.VERSION,
              "The pack has changed, but "
                  + whyNotLater(was.version().get(), is.version().get())
                  + ". The expansion manager will not offer the update. Raise the version."));
    }
  }

  private static String whyNotLater(Version was, Version is) {
    return is.toString().equals(was.toString())
        ? "its version is still " + Wording.code(was.toString())
        : "to the game "
            + Wording.code(is.toString())
            + " is not later than "
            + Wording.code(was.toString());
  }

  private static Harm inManifest(Pack pack, String key, String rule, String message) {
    PackFile file = pack.plists("manifest.plist").findFirst().orElseThrow();
    Span span =
        file.plist()
            .dictionary()
            .flatMap(top -> top.value(key))
            .map(Value::span)
            .orElse(Span.START);
    return new Harm(rule, Severity.WARNING, message, pack, file, span);
  }
}
