package dev.oxp.workspace;

import com.google.common.base.Suppliers;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.ReadTracker;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One snapshot's results. Snapshots that differ only in what their files hold share a store, and a
 * result there is used again if nothing that was read for it has changed.
 */
final class QueryCache {
  /** A cached result and its dependencies. Cells are compared by identity. */
  private static final class Cell {
    final Object value;
    final ReadTracker reads;
    final long[] versions;

    Cell(Object value, ReadTracker reads, long[] versions) {
      this.value = value;
      this.reads = reads;
      this.versions = versions;
    }
  }

  /** A dependency on a shared result, with the value that it had. */
  private static final class Use {
    final Object key;
    final Function<Workspace, ?> derive;
    final Object value;

    Use(Object key, Function<Workspace, ?> derive, Object value) {
      this.key = key;
      this.derive = derive;
      this.value = value;
    }
  }

  /** A dependency on a name that a search did not find. */
  record Absence(String name) {}

  /** The key of a result that each pack has one of. */
  record OfPack(Object key, Path pack) {
    // It is looked up for every rule and file, and a record's own methods start slowly.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof OfPack same && key.equals(same.key) && pack.equals(same.pack);
    }

    @Override
    public int hashCode() {
      return key.hashCode() * 31 + pack.hashCode();
    }
  }

  private record Search(int file, String name) {}

  private final Workspace workspace;
  private final List<PackFile> files;
  private final long[] versions;
  private final List<Object> listing;
  private final Map<Object, Cell> store;
  private final boolean isFirst;
  private final Map<Object, Supplier<Use>> shared = new ConcurrentHashMap<>();
  private final Map<long[], int[]> changedSince =
      Collections.synchronizedMap(new IdentityHashMap<>());
  private final Map<Use, Boolean> stillTrue = new ConcurrentHashMap<>();

  private final Map<Search, Boolean> mentioned = new ConcurrentHashMap<>();

  /** The outline is all else that a result may follow from. */
  QueryCache(Workspace workspace, Object outline, @Nullable QueryCache previous) {
    this.workspace = workspace;
    files = workspace.packs().stream().flatMap(pack -> pack.files().stream()).toList();
    versions = files.stream().mapToLong(PackFile::version).toArray();
    listing =
        List.of(
            workspace.game(),
            outline,
            workspace.subjects().size(),
            workspace.packs().stream()
                .map(
                    pack ->
                        List.of(
                            pack.location(),
                            pack.storage(),
                            pack.wrapper(),
                            pack.outsiders(),
                            pack.failure(),
                            pack.files().size()))
                .toList(),
            files.stream().map(PackFile::path).toList());
    store =
        previous != null && previous.listing.equals(listing)
            ? previous.store
            : new ConcurrentHashMap<>();
    isFirst = previous == null;
  }

  boolean isSameAs(QueryCache other) {
    return listing.equals(other.listing) && Arrays.equals(versions, other.versions);
  }

  Object derived(Object key, Function<Workspace, ?> derive) {
    Use use = use(key, derive);
    ReadTracker.noteOther(use);
    return use.value;
  }

  /** The first snapshot is usually a single check, so it does not track dependencies. */
  Object recalled(Object key, Supplier<?> work) {
    if (isFirst) {
      return work.get();
    }
    Cell cell = cell(key, work);
    cell.reads.addToCurrent();
    return cell.value;
  }

  private Use use(Object key, Function<Workspace, ?> derive) {
    Supplier<Use> known = shared.get(key);
    return (known != null
            ? known
            : shared.computeIfAbsent(
                key,
                unused ->
                    Suppliers.memoize(
                        () ->
                            new Use(key, derive, cell(key, () -> derive.apply(workspace)).value))))
        .get();
  }

  private Cell cell(Object key, Supplier<?> work) {
    Cell cell = store.get(key);
    if (cell == null || !holds(cell)) {
      ReadTracker reads = new ReadTracker();
      try {
        cell = new Cell(reads.during(work), reads, versions);
      } catch (RuntimeException | StackOverflowError failure) {
        // Keep what was read before the failure, so that the caller is retried when that changes.
        reads.addToCurrent();
        throw failure;
      }
      store.put(key, cell);
    }
    return cell;
  }

  private boolean holds(Cell cell) {
    int[] changed =
        changedSince.computeIfAbsent(
            cell.versions,
            old -> IntStream.range(0, old.length).filter(i -> old[i] != versions[i]).toArray());
    for (int index : changed) {
      if (cell.reads.has(cell.versions[index])) {
        return false;
      }
    }
    for (Object ground : cell.reads.others()) {
      if (ground instanceof Use use
          ? !isStillTrue(use)
          : isMentioned(((Absence) ground).name, changed)) {
        return false;
      }
    }
    return true;
  }

  private boolean isMentioned(String name, int[] among) {
    return Arrays.stream(among)
        .anyMatch(
            index ->
                mentioned.computeIfAbsent(
                    new Search(index, name),
                    unused ->
                        new ReadTracker().during(() -> NameSearch.in(files.get(index), name))));
  }

  /** Whether a dependency still holds. A result that is recomputed as equal still does. */
  private boolean isStillTrue(Use use) {
    Boolean known = stillTrue.get(use);
    if (known == null) {
      known = use(use.key, use.derive).value.equals(use.value);
      stillTrue.put(use, known);
    }
    return known;
  }
}
