package dev.oxp.ide.hover;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Wording;
import java.util.Arrays;

/** Keeps a pack's text from being read as markup. */
final class MarkdownEscape {
  private static final int LONGEST = 600;

  private MarkdownEscape() {}

  static String code(String text) {
    return Wording.code(text.replace('`', '\''));
  }

  /** One line of JavaScript, as a block. */
  static String script(String line) {
    return "```js\n" + line.replaceAll("[`\\p{Cntrl}]", " ") + "\n```";
  }

  static String text(String text) {
    String cut = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    return cut.replaceAll("[\\\\`*_\\[\\]<>&#|~!:@$]", "\\\\$0").replaceAll("\\s*\\R\\s*", "  \n");
  }

  static String paragraphs(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(joining("\n\n"));
  }
}
