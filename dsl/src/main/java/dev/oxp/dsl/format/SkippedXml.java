package dev.oxp.dsl.format;

import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text in an XML plist that does no harm in the game, but is neither a value nor a comment. */
final class SkippedXml {
  private static final Pattern COMMENT = Pattern.compile("<!--.*?(?:-->|\\z)", Pattern.DOTALL);

  /** In each of these, the one group is the text. */
  private static final List<Pattern> PLACES =
      List.of(
          Pattern.compile("\\A(?:\\s++|<\\?[^>]*+>|<![^>\\[]*+(?:\\[[^\\]]*+][^>]*+)?>)*+([^<]++)"),
          Pattern.compile("(<!(?!(?i:DOCTYPE)|\\[CDATA\\[)[^>]*+>|<\\?(?!xml\\s)[^>]*+>)"),
          Pattern.compile("<(?:true|false)>\\s*+([^<]++)"),
          Pattern.compile("<data>[\\sA-Za-z0-9+/=]*+([^<]++)"));

  private SkippedXml() {}

  static List<Fault> in(String xml) {
    String text = COMMENT.matcher(xml).replaceAll(comment -> " ".repeat(comment.group().length()));
    Faults faults = new Faults();
    for (Pattern place : PLACES) {
      Matcher found = place.matcher(text);
      while (found.find()) {
        faults.warning(
            Fault.Kind.IGNORED_XML_CONTENT,
            new Span(found.start(1), found.start(1) + found.group(1).stripTrailing().length()),
            "The game passes over this text, and a rewrite would lose it. A comment goes in `<!--"
                + " -->`.");
      }
    }
    return faults.inOrder();
  }
}
