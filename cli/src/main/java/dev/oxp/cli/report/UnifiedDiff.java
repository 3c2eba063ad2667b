package dev.oxp.cli.report;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Changes to a file, as {@code patch} takes them. */
public final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;
  private static final String NO_FILE = "/dev/null";

  private UnifiedDiff() {}

  /** A text is absent where the file is new, or goes. */
  public static String of(String name, Optional<String> before, Optional<String> after) {
    List<String> old = lines(before.orElse(""));
    return UnifiedDiffUtils.generateUnifiedDiff(
            before.isPresent() ? name : NO_FILE,
            after.isPresent() ? name : NO_FILE,
            old,
            DiffUtils.diff(old, lines(after.orElse(""))),
            CONTEXT_LINES)
        .stream()
        .map(line -> line.startsWith("@@") ? line.replaceAll("(?<=[-+])1,0 ", "0,0 ") : line)
        .map(line -> line + "\n")
        .collect(joining());
  }

  public static void print(String diff, PrintWriter out) {
    out.print(Terminal.isAttached() ? diff.replaceAll("[\\p{Cc}&&[^\\t\\n]]", "") : diff);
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
