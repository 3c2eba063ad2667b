package dev.oxp.dsl.generator;

import com.google.common.base.Splitter;
import dev.oxp.dsl.model.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A generated script, and where its lines came from.
 *
 * @param origins for a line of the script, counted from 1, an offset in the author's file. A line
 *     that is not here is the generator's own, and a debugger passes over it.
 */
public record GeneratedScript(String text, NavigableMap<Integer, Integer> origins) {
  /** An author's text cannot hold one, since quoting escapes every control character. */
  private static final Pattern MARK = Pattern.compile("\\x01(\\d+)\\x02");

  /** To put anywhere on the first line of a statement that does what this node says. */
  static String from(Node node) {
    return "\u0001" + node.getOffset() + "\u0002";
  }

  /** Takes the marks of {@link #from} out of a script. */
  static GeneratedScript of(String marked) {
    List<String> lines = new ArrayList<>();
    NavigableMap<Integer, Integer> origins = new TreeMap<>();
    for (String line : Splitter.on('\n').split(marked)) {
      Matcher mark = MARK.matcher(line);
      if (mark.find()) {
        origins.put(lines.size() + 1, Integer.valueOf(mark.group(1)));
      }
      lines.add(mark.replaceAll(""));
    }
    return new GeneratedScript(
        String.join("\n", lines), Collections.unmodifiableNavigableMap(origins));
  }
}
