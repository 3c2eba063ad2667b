package dev.oxp.simulation.coverage;

import com.google.common.base.CharMatcher;
import dev.oxp.simulation.trace.Routine;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** How often each line, and each function or AI handler, of one file ran. */
public record FileCoverage(
    PackFile file, SortedMap<Integer, Long> lines, Map<Routine, Long> functions) {
  /** How a record of LCOV starts. */
  public static final String LCOV_START = "TN:";

  private static final CharMatcher CONTROL = CharMatcher.javaIsoControl();

  public int linesRun() {
    return countRun(lines.values());
  }

  public int functionsRun() {
    return countRun(functions.values());
  }

  private static int countRun(Collection<Long> counts) {
    return (int) counts.stream().filter(count -> count > 0).count();
  }

  /** The lines that never ran, such as "7" and "12-20". Only one that ran breaks a range. */
  public List<String> gaps() {
    List<String> gaps = new ArrayList<>();
    int start = 0;
    for (Map.Entry<Integer, Long> line : lines.entrySet()) {
      if (line.getValue() > 0) {
        start = 0;
      } else if (start == 0) {
        start = line.getKey();
        gaps.add(String.valueOf(start));
      } else {
        gaps.set(gaps.size() - 1, start + "-" + line.getKey());
      }
    }
    return gaps;
  }

  /** Its record in an LCOV file. */
  public String lcov(String path) {
    List<String> text =
        new ArrayList<>(List.of(LCOV_START, "SF:" + CONTROL.replaceFrom(path, '?')));
    List<String> counts = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    functions.forEach(
        (function, count) -> {
          String name = unusedName(function, taken);
          text.add("FN:" + function.start().line() + "," + name);
          counts.add("FNDA:" + count + "," + name);
        });
    text.addAll(counts);
    text.addAll(List.of("FNF:" + functions.size(), "FNH:" + functionsRun()));
    lines.forEach((line, count) -> text.add("DA:" + line + "," + count));
    text.addAll(List.of("LF:" + lines.size(), "LH:" + linesRun(), "end_of_record\n"));
    return String.join("\n", text);
  }

  /** LCOV knows a function by its name alone, which a comma would end. */
  private static String unusedName(Routine function, Set<String> taken) {
    String plain = CONTROL.or(CharMatcher.is(',')).replaceFrom(function.name(), ' ');
    String name = plain;
    for (int number = 2; !taken.add(name); number++) {
      name = plain + " #" + number;
    }
    return name;
  }
}
