package dev.oxp.cli.check;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multiset;
import dev.oxp.cli.report.Problem;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The lines that a baseline accepts for one rule in one file. Each excuses one problem. */
final class AcceptedLines {
  private static final int LONGEST_TEXT = 200;

  private final Multiset<String> lines;
  private final ListMultimap<String, Problem> excused = ArrayListMultimap.create();
  private final Map<String, LineWords> words = new HashMap<>();

  AcceptedLines(List<String> lines) {
    this.lines = ImmutableMultiset.copyOf(lines);
  }

  /** A problem's line, as a baseline records it. */
  static String lineOf(Problem problem) {
    Source source = problem.source();
    int at = problem.span().start();
    String line =
        source.text(
            new Span(
                Math.max(source.lineStart(at), at - LONGEST_TEXT),
                Math.min(source.lineEnd(at), at + LONGEST_TEXT)));
    return CharMatcher.whitespace().trimAndCollapseFrom(line, ' ');
  }

  /** Whether the baseline has the problem's line exactly. */
  boolean excusesAsWritten(Problem problem) {
    String line = lineOf(problem);
    return isFree(line) && excused.put(line, problem);
  }

  /** Whether the baseline has the problem's line as it was before {@code format} or a fix. */
  boolean excusesAsRewritten(Problem problem) {
    return excused.size() < lines.size() && place(problem, new HashSet<>());
  }

  /** Matches a problem with a line, moving an earlier problem to another line if need be. */
  private boolean place(Problem problem, Set<String> tried) {
    for (String line : lines.elementSet()) {
      if (!tried.contains(line) && fits(line, problem)) {
        tried.add(line);
        if (isFree(line) || free(line, tried)) {
          return excused.put(line, problem);
        }
      }
    }
    return false;
  }

  private boolean free(String line, Set<String> tried) {
    for (Problem holder : List.copyOf(excused.get(line))) {
      if (place(holder, tried)) {
        return excused.remove(line, holder);
      }
    }
    return false;
  }

  private boolean isFree(String line) {
    return excused.get(line).size() < lines.count(line);
  }

  private boolean fits(String line, Problem problem) {
    // A finding about a whole file does not depend on its first line.
    return problem.span().equals(Span.START)
        || wordsOf(problem.source().text())
            .holdsAround(wordsOf(line), line.length() > LONGEST_TEXT / 2, problem.span());
  }

  private LineWords wordsOf(String text) {
    return words.computeIfAbsent(text, LineWords::new);
  }
}
