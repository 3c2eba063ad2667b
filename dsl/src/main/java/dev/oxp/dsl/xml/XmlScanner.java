package dev.oxp.dsl.xml;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts XML into tags and text, as leniently as GNUstep's own parser does. A library would refuse
 * files that the game accepts. Declarations are skipped: no DTD or entity is ever looked up.
 */
final class XmlScanner {
  private static final Map<String, String> ENTITIES =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");
  private static final Pattern CHARACTER = Pattern.compile("#(?:x(\\p{XDigit}{1,5})|(\\d{1,6}))");
  private static final Pattern TAG =
      Pattern.compile("<(/?)([^\\s<>/?]++)(?:\"[^\"<]*+\"|'[^'<]*+'|[^<>/])*+(/?)>");

  private static final CharMatcher NOT_LOWER_CASE = CharMatcher.inRange('a', 'z').negate();

  enum Type {
    OPEN,
    CLOSE,
    TEXT,
    COMMENT
  }

  /**
   * A tag and its name, or text and its value. An empty tag gives both an opening and a closing.
   */
  record Piece(Type type, String text, Span span) {
    boolean closes(Piece opening) {
      return type == Type.CLOSE && text.equals(opening.text);
    }
  }

  private final Source source;
  private final String text;
  private final Faults faults;
  private final List<Piece> pieces = new ArrayList<>();
  private int at;

  private XmlScanner(Source source, Faults faults) {
    this.source = source;
    this.text = source.text();
    this.faults = faults;
  }

  static List<Piece> scan(Source source, Faults faults) {
    XmlScanner scanner = new XmlScanner(source, faults);
    while (scanner.at < scanner.text.length()) {
      scanner.next();
    }
    return scanner.pieces;
  }

  private void next() {
    int start = at;
    if (text.startsWith("<!--", at)) {
      at += 4;
      if (!skipPast("-->")) {
        unclosedComment(start);
      }
      pieces.add(new Piece(Type.COMMENT, "", new Span(start, at)));
    } else if (text.startsWith("<![CDATA[", at)) {
      skipPast("]]>");
      faults.warning(
          Kind.IGNORED_XML_CONTENT,
          new Span(start, at),
          "The game drops CDATA sections. Write the text plainly, with `&lt;` and `&amp;`.");
    } else if (text.startsWith("<!", at)) {
      declaration();
    } else if (text.startsWith("<?", at)) {
      instruction();
    } else if (text.charAt(at) == '<') {
      tag();
    } else if (text.charAt(at) == '&') {
      entity();
    } else {
      while (at < text.length() && text.charAt(at) != '<' && text.charAt(at) != '&') {
        at++;
      }
      addText(text.substring(start, at), start);
    }
  }

  private boolean skipPast(String end) {
    int found = text.indexOf(end, at);
    at = found < 0 ? text.length() : found + end.length();
    return found >= 0;
  }

  private void unclosedComment(int start) {
    long opened = pieces.stream().filter(piece -> piece.type == Type.OPEN).count();
    if (opened == 0 || opened > pieces.stream().filter(piece -> piece.type == Type.CLOSE).count()) {
      error(new Span(start, start + 4), "This comment has no closing `-->`");
      faults.shadow(new Span(0, text.length()));
    }
  }

  private void declaration() {
    int subset = text.indexOf('[', at);
    if (subset >= 0 && subset < text.indexOf('>', at)) {
      skipPast("]");
    }
    skipPast(">");
  }

  private void instruction() {
    int start = at;
    skipPast(">");
    if (start > 0 && text.startsWith("<?xml ", start)) {
      error(new Span(start, start + 5), "`<?xml` is not the very first thing in the file");
    }
  }

  private void tag() {
    int start = at;
    int name = text.startsWith("</", at) ? at + 2 : at + 1;
    int end = NOT_LOWER_CASE.indexIn(text, name);
    if (end > name && text.charAt(end) == '>') {
      // Nearly every tag is this plain, and the pattern is many times slower.
      at = end + 1;
      pieces.add(
          new Piece(
              name > start + 1 ? Type.CLOSE : Type.OPEN,
              text.substring(name, end),
              new Span(start, at)));
      return;
    }
    Matcher tag = TAG.matcher(text).region(at, text.length());
    if (!tag.lookingAt()) {
      unfinishedTag();
      return;
    }
    at = tag.end();
    Span span = new Span(start, at);
    boolean closing = !tag.group(1).isEmpty();
    pieces.add(new Piece(closing ? Type.CLOSE : Type.OPEN, tag.group(2), span));
    if (!closing && !tag.group(3).isEmpty()) {
      pieces.add(new Piece(Type.CLOSE, tag.group(2), span));
    }
  }

  private void unfinishedTag() {
    int start = at;
    boolean closing = text.startsWith("</", at);
    int nameStart = start + (closing ? 2 : 1);
    Optional<String> name =
        XmlReader.ELEMENTS.stream().filter(known -> text.startsWith(known, nameStart)).findAny();
    if (name.isPresent()) {
      at = nameStart + name.get().length();
      error(new Span(start, at), "This tag has no closing `>`");
      pieces.add(new Piece(closing ? Type.CLOSE : Type.OPEN, name.get(), new Span(start, at)));
    } else {
      bare('<', "&lt;");
    }
  }

  private void entity() {
    int start = at;
    int end = at;
    while (end < text.length() && text.charAt(end) != ';' && text.charAt(end) != '<') {
      end++;
    }
    if (!text.startsWith(";", end)) {
      bare('&', "&amp;");
      return;
    }
    at = end + 1;
    String name = text.substring(start + 1, end);
    Matcher number = CHARACTER.matcher(name);
    if (number.matches()) {
      boolean hex = number.group(1) != null;
      addText(
          Character.toString(Integer.parseInt(number.group(hex ? 1 : 2), hex ? 16 : 10)), start);
    } else if (ENTITIES.containsKey(name)) {
      addText(requireNonNull(ENTITIES.get(name)), start);
    } else {
      Span span = new Span(start, at);
      faults.warning(
          Kind.IGNORED_XML_CONTENT,
          span,
          "The game takes %s for an entity that it does not know, and drops it. Type the character itself, or `&amp;` for `&`."
              .formatted(Wording.code(source.text(span))));
    }
  }

  private void bare(char c, String entity) {
    Span span = new Span(at, ++at);
    faults.error(
        Kind.MALFORMED_XML,
        span,
        "In XML, `%s` is written `%s`. The game rejects the whole file.".formatted(c, entity),
        new Fix("Write `" + entity + "`", new Edit(span, entity)));
    faults.shadow(span);
    addText(String.valueOf(c), span.start());
  }

  private void addText(String value, int start) {
    pieces.add(new Piece(Type.TEXT, value, new Span(start, at)));
  }

  private void error(Span span, String message) {
    faults.error(Kind.MALFORMED_XML, span, message + ", so the game rejects the whole file.");
  }
}
