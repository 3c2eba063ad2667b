package dev.oxp.dsl.format;

import com.google.common.collect.Streams;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Suppression;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares what the {@code oxp-ignore} comments of a plist cover, before and after a rewrite. */
final class SuppressedValues {
  /** A comment's rule, and the keys and values on its line, numbered in the order of the text. */
  private record Covered(String rule, List<Integer> values) {}

  private SuppressedValues() {}

  static boolean areSame(Plist plist, String rewritten) {
    List<Suppression> before = Suppression.in(plist.source());
    if (before.isEmpty()) {
      return true;
    }
    Plist again = PlistReader.read(rewritten, PlistKind.PLAIN);
    List<Suppression> after = Suppression.in(again.source());
    // A finding about a whole file is placed on its first line.
    return covered(plist, before).equals(covered(again, after))
        && IntStream.range(0, before.size())
            .allMatch(
                i -> before.get(i).line().orElse(1) > 1 || after.get(i).line().orElse(1) == 1);
  }

  private static List<Covered> covered(Plist plist, List<Suppression> suppressions) {
    Value root = plist.root().orElseThrow();
    int[] lines =
        Stream.concat(Stream.of(root), Streams.stream(root.eAllContents()))
            .filter(Value.class::isInstance)
            .mapToInt(value -> plist.source().line(((Value) value).getOffset()))
            .toArray();
    return suppressions.stream()
        .map(
            each ->
                new Covered(
                    each.rule(),
                    IntStream.range(0, lines.length)
                        .filter(i -> each.hides(each.rule(), lines[i]))
                        .boxed()
                        .toList()))
        .toList();
  }
}
