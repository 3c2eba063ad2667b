package dev.oxp.eclipse.assistance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

final class MarkdownTest {
  @Test
  void aPacksTagsStayText() {
    assertEquals("<b>a</b> &lt;b&gt; *</p>", Markdown.html("**a** <b> \\*"));
  }

  @Test
  void aTablesRowsAreLines() {
    String html = Markdown.html("| Key | Value |\n|---|---|\n| a | 1 |");
    assertEquals("Key · Value<br>a · 1<br>", html.replaceAll("<(?!br)[^>]*>|\n", ""));
  }
}
