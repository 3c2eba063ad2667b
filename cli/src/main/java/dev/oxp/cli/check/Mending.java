package dev.oxp.cli.check;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.oxp.cli.report.Terminal;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.SafeFixes;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.Reasons;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes the safe fixes, or shows them. */
public final class Mending {
  private static final int CONTEXT_LINES = 3;

  private Mending() {}

  public static void apply(Subject subject, PrintWriter err) throws IOException {
    for (SafeFixes.Change change : SafeFixes.of(subject.workspace())) {
      String name = subject.nameOf(change.pack(), Optional.of(change.file()));
      rewrite(change.path(), name, change.bytes());
      err.println("Fixed " + Wording.count(change.fixes(), "problem") + " in " + name);
    }
    err.flush();
  }

  /** Replaces a file of the user's, through any link, unless it is read-only. */
  public static void rewrite(Path path, String name, byte[] bytes) throws IOException {
    if (!Files.isWritable(path)) {
      throw new IOException(name + ": this file is read-only, so it was not changed.");
    }
    try {
      AtomicFiles.write(path.toRealPath(), bytes);
    } catch (IOException e) {
      throw new IOException(name + ": this file was not changed: " + Reasons.of(e) + ".", e);
    }
  }

  /** Prints a unified diff, and returns whether there is anything to fix. */
  public static boolean show(Subject subject, PrintWriter out) throws IOException {
    List<SafeFixes.Change> changes = SafeFixes.of(subject.workspace());
    for (SafeFixes.Change change : changes) {
      String name = subject.nameOf(change.pack(), Optional.of(change.file()));
      List<String> before = lines(change.file().source().text());
      List<String> diff =
          UnifiedDiffUtils.generateUnifiedDiff(
              name, name, before, DiffUtils.diff(before, lines(change.text())), CONTEXT_LINES);
      for (String line : diff) {
        out.print(Terminal.isAttached() ? line.replaceAll("[\\p{Cc}&&[^\\t\\n]]", "") : line);
        out.print('\n');
      }
    }
    return !changes.isEmpty();
  }

  /**
   * A carriage return stays with its line, and an unended last line is marked, as patch expects.
   */
  private static List<String> lines(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}
