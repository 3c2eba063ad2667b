package dev.oxp.dsl.format;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment in a plist.
 *
 * @param trails whether it follows something on its line
 */
record Comment(Span span, String spelling, boolean trails) {
  private static final Pattern IN_OPENSTEP =
      Pattern.compile("//[^\\n]*+|/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);
  private static final Pattern IN_XML =
      Pattern.compile("<!\\[CDATA\\[.*?]]>|<!--.*?(?:-->|\\z)", Pattern.DOTALL);

  /** All the comments of a file, in order. In OpenStep they are sought between the strings. */
  static List<Comment> in(Plist plist) {
    Source source = plist.source();
    List<Comment> found = new ArrayList<>();
    if (plist.format() == Plist.Format.XML) {
      find(IN_XML, source, new Span(0, source.text().length()), found);
    } else if (plist.format() == Plist.Format.OPENSTEP) {
      int from = 0;
      for (Span scalar : Values.scalars(plist.root().orElseThrow()).map(Value::span).toList()) {
        find(IN_OPENSTEP, source, new Span(from, scalar.start()), found);
        from = scalar.end();
      }
      find(IN_OPENSTEP, source, new Span(from, source.text().length()), found);
    }
    return found;
  }

  boolean endsItsLine() {
    return spelling.startsWith("//");
  }

  Comment inOpenStep() {
    if (!spelling.startsWith("<")) {
      return this;
    }
    boolean isOneLine = CharMatcher.anyOf("\r\n").matchesNoneOf(body());
    return spelt(
        isOneLine ? "//" + body().stripTrailing() : "/*" + body().replace("*/", "* /") + "*/");
  }

  /** XML allows no two hyphens together in a comment. */
  Comment inXml() {
    if (spelling.startsWith("<")) {
      return this;
    }
    String body = body().replaceAll("-(?=-)", "- ");
    return spelt("<!--" + body + (endsItsLine() || body.endsWith("-") ? " " : "") + "-->");
  }

  private Comment spelt(String other) {
    return new Comment(span, other, trails);
  }

  private String body() {
    return endsItsLine()
        ? spelling.substring(2)
        : spelling.replaceAll(spelling.startsWith("<") ? "^<!--|-->\\z" : "^/\\*|\\*/\\z", "");
  }

  private static void find(Pattern pattern, Source source, Span within, List<Comment> found) {
    Matcher matcher = pattern.matcher(source.text()).region(within.start(), within.end());
    while (matcher.find()) {
      if (!matcher.group().startsWith("<![")) {
        String spelling = matcher.group().stripTrailing();
        boolean trails =
            !source.text(new Span(source.lineStart(matcher.start()), matcher.start())).isBlank();
        found.add(
            new Comment(
                new Span(matcher.start(), matcher.start() + spelling.length()), spelling, trails));
      }
    }
  }
}
