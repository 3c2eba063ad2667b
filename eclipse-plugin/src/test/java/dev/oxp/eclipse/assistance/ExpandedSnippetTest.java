package dev.oxp.eclipse.assistance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.jface.text.Region;
import org.junit.jupiter.api.Test;

final class ExpandedSnippetTest {
  @Test
  void fieldsComeInTheOrderOfTheirNumbers() {
    ExpandedSnippet snippet = ExpandedSnippet.parse("${2:b} ${1:a} $0 ${1:a}");
    assertEquals("b a  a", snippet.text());
    assertEquals(
        List.of(List.of(new Region(2, 1), new Region(5, 1)), List.of(new Region(0, 1))),
        snippet.fields());
    assertEquals(4, snippet.exit());
  }

  @Test
  void escapesAreText() {
    assertEquals(
        ExpandedSnippet.plain("$1 } \\ \\n $done"),
        ExpandedSnippet.parse("\\$1 \\} \\\\ \\n $done"));
    assertEquals("$a}", ExpandedSnippet.parse("${1:\\$a\\}}").text());
  }
}
