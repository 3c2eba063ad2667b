package dev.oxp.cli.check;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.oxp.cli.report.Terminal;
import dev.oxp.cli.report.TextReport;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.SafeFixes;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.PackReader;
import dev.oxp.workspace.packs.Reasons;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Makes the safe fixes, or shows them. */
public final class Mending {
  private static final int CONTEXT_LINES = 3;

  private Mending() {}

  /** Goes on past a file that cannot be written, and returns whether there was none. */
  public static boolean apply(Subject subject, PrintWriter err) throws IOException {
    boolean wroteAll = true;
    for (SafeFixes.Change change : changes(subject)) {
      String name = TextReport.printable(subject.nameOf(change.pack(), Optional.of(change.file())));
      try {
        rewrite(change.file(), change.path(), change.text());
        err.println("Fixed " + Wording.count(change.fixes(), "problem") + " in " + name);
      } catch (IOException e) {
        err.println("Could not fix " + name + ": " + Reasons.of(e) + ".");
        wroteAll = false;
      }
      err.flush();
    }
    return wroteAll;
  }

  /**
   * Replaces a file of the user's, through any link, unless it has been saved again since it was
   * read.
   */
  public static void rewrite(PackFile file, Path path, String text) throws IOException {
    byte[] read = file.encoding().encode(file.source().text());
    if (!Arrays.equals(PackReader.readFile(path), read)) {
      throw new IOException("it has changed since it was read");
    }
    AtomicFiles.write(path.toRealPath(), file.encoding().encode(text));
  }

  private static List<SafeFixes.Change> changes(Subject subject) throws IOException {
    try {
      return SafeFixes.of(subject.workspace());
    } catch (FileSystemException e) {
      throw new IOException(e.getFile() + ": " + Reasons.of(e) + ".", e);
    }
  }

  /** Prints a unified diff, and returns whether there is anything to fix. */
  public static boolean show(Subject subject, PrintWriter out) throws IOException {
    List<SafeFixes.Change> changes = changes(subject);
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
