package dev.oxp.preview.page;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pieces of markup that several views share. */
public final class ViewParts {
  private ViewParts() {}

  /** A sentence whose backquotes mark code, as in a rule's message. */
  public static Stream<Object> prose(String sentence) {
    String[] pieces = sentence.split("`", -1);
    return IntStream.range(0, pieces.length)
        .mapToObj(i -> i % 2 == 1 ? tag("code", pieces[i]) : pieces[i]);
  }

  public static Tag table(List<String> headings, Stream<Tag> rows) {
    return tag(
        "table",
        tag(
            "thead",
            tag("tr", headings.stream().map(heading -> tag("th", heading).set("scope", "col")))),
        tag("tbody", rows));
  }

  public static Tag row(Object... cells) {
    return tag(
        "tr",
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Tag own && own.name().equals("td") ? own : tag("td", cell)));
  }

  /** A drawing to pan and zoom, by mouse or keys. Its id lets it keep its position on redraw. */
  public static Tag drawing(
      String id, String label, double x, double y, double width, double height) {
    return tag("svg.zoomable")
        .set("id", id)
        .set("viewBox", Stream.of(x, y, width, height).map(Tag::text).collect(joining(" ")))
        .set("tabindex", 0)
        .set("role", "group")
        .set("aria-label", label + ". Arrow keys move it, + and - zoom, and 0 fits it.");
  }
}
