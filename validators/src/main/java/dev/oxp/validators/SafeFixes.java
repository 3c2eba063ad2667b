package dev.oxp.validators;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works out the fixes that can be made without asking the author. It writes nothing. */
public final class SafeFixes {
  /** A file with its fixes made. */
  public record Change(Pack pack, PackFile file, Path path, List<Edit> edits, int fixes) {
    public String text() {
      return new Fix("", edits).applyTo(file.source().text());
    }
  }

  private SafeFixes() {}

  /**
   * A file's fixes are given up if, with those before them, they would cause a new error or
   * warning.
   */
  public static List<Change> of(Workspace workspace) throws IOException {
    List<Diagnostic> before = Analysis.of(workspace);
    Map<PackFile, List<Diagnostic>> fixable = new LinkedHashMap<>();
    for (Diagnostic d : before) {
      if (isSafe(d)) {
        fixable.computeIfAbsent(d.file().get(), unused -> new ArrayList<>()).add(d);
      }
    }
    List<Change> changes = new ArrayList<>();
    for (Map.Entry<PackFile, List<Diagnostic>> each : fixable.entrySet()) {
      Optional<Change> change = change(each.getKey(), each.getValue());
      if (change.isPresent() && keepsOtherBytes(change.get())) {
        changes.add(change.get());
      }
    }
    if (changes.isEmpty() || isHarmless(workspace, before, changes)) {
      return changes;
    }
    List<Change> kept = new ArrayList<>();
    for (Change change : changes) {
      kept.add(change);
      if (!isHarmless(workspace, before, kept)) {
        kept.remove(change);
      }
    }
    return kept;
  }

  /** The fixes for one file, whose text may be an editor's. */
  public static Optional<Change> of(Workspace workspace, Pack pack, PackFile file) {
    List<Diagnostic> fixable =
        Analysis.of(workspace, pack).stream()
            .filter(d -> isSafe(d) && d.file().equals(Optional.of(file)))
            .toList();
    return fixable.isEmpty()
        ? Optional.empty()
        : change(file, fixable)
            .filter(change -> isHarmless(workspace, Analysis.of(workspace), List.of(change)));
  }

  public static boolean isSafe(Diagnostic d) {
    return hasOneReading(d) && unclearFault(d.file().orElseThrow()).isEmpty();
  }

  /** Whether its fix is safe, once the file has no {@link #unclearFault}. */
  public static boolean hasOneReading(Diagnostic d) {
    return d.fix().filter(Fix::isSafe).isPresent() && d.file().isPresent();
  }

  /** The syntax error that holds back all of a file's fixes, even if a setting hides it. */
  public static Optional<Fault> unclearFault(PackFile file) {
    return file.plist().firstUnclearFault();
  }

  private static boolean keepsOtherBytes(Change change) throws IOException {
    return Arrays.equals(
        PackReader.readFile(change.path),
        change.file.encoding().encode(change.file.source().text()));
  }

  /** A file's fixes. There are none for a file in an archive. */
  private static Optional<Change> change(PackFile file, List<Diagnostic> found) {
    Pack pack = found.get(0).pack();
    Path path = pack.onDisk(file).orElse(null);
    if (path == null) {
      return Optional.empty();
    }
    List<Edit> edits = new ArrayList<>();
    int fixes = 0;
    for (Diagnostic d : found) {
      List<Edit> more = d.fix().orElseThrow().edits();
      if (more.stream().noneMatch(one -> edits.stream().anyMatch(one::collides))) {
        edits.addAll(more);
        fixes++;
      }
    }
    return Optional.of(new Change(pack, file, path, edits, fixes));
  }

  private static boolean isHarmless(
      Workspace workspace, List<Diagnostic> before, List<Change> changes) {
    Map<Path, String> buffers = new HashMap<>();
    changes.forEach(change -> buffers.put(change.path, change.text()));
    return Multisets.containsOccurrences(
        places(before), places(Analysis.of(workspace.edited(buffers))));
  }

  /** Identifies errors and warnings by their line, which a safe fix never moves. */
  private static Multiset<Object> places(List<Diagnostic> found) {
    Multiset<Object> places = HashMultiset.create();
    found.stream()
        .filter(d -> d.severity() != Severity.INFO)
        .forEach(
            d ->
                places.add(
                    List.of(
                        d.pack().location(),
                        d.file().map(PackFile::path),
                        d.rule(),
                        d.start().line())));
    return places;
  }
}
