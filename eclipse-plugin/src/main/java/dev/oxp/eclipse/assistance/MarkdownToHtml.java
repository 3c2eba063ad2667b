package dev.oxp.eclipse.assistance;

import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The server's Markdown, in the few tags that the platform's pop-ups show without a browser. */
final class MarkdownToHtml {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).build();

  private MarkdownToHtml() {}

  static String html(String markdown) {
    return RENDERER
        .render(PARSER.parse(markdown))
        .replaceAll("</t([hd])>\\s*<t[hd][^>]*>", " \u00B7 ")
        .replaceAll("<(/?)(strong|thead)>", "<$1b>")
        .replaceAll("<br />|</tr>|<hr />|<table>|</pre>", "<br>")
        .replace("<pre>", "<br><pre>")
        .replaceFirst("^(<br>|<p>)", "")
        .strip();
  }
}
