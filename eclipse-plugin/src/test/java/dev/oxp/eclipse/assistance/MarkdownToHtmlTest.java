package dev.oxp.eclipse.assistance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

final class MarkdownToHtmlTest {
  @Test
  void aPacksTagsStayText() {
    assertEquals("<b>a</b> &lt;b&gt; *</p>", MarkdownToHtml.html("**a** <b> \\*"));
  }

  @Test
  void aTablesRowsAreLines() {
    String html = MarkdownToHtml.html("| Key | Value |\n|---|---|\n| a | 1 |");
    assertEquals("Key · Value<br>a · 1<br>", html.replaceAll("<(?!br)[^>]*>|\n", ""));
  }
}
