package dev.oxp.ide.notation;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** XML plists. */
enum XmlSyntax implements FileSyntax {
  PLIST;

  private static final Set<String> SCALARS =
      Set.of("key", "string", "integer", "real", "data", "date");
  private static final CharMatcher NOT_BLANK = CharMatcher.inRange('\0', ' ').negate();
  private static final CharMatcher WORD_END =
      CharMatcher.inRange('\0', ' ').or(CharMatcher.anyOf("<>/")).precomputed();
  private static final CharMatcher BRACKET = CharMatcher.anyOf("<>");
  private static final CharMatcher TAG_OR_LINE = CharMatcher.anyOf("<\r\n");

  @Override
  public List<SyntaxToken> tokens(String text) {
    List<SyntaxToken> tokens = new ArrayList<>();
    for (int at = NOT_BLANK.indexIn(text); at >= 0; ) {
      at = NOT_BLANK.indexIn(text, read(text, at, tokens));
    }
    return tokens;
  }

  /** Adds the token that starts here, if it is one, and gives where it ends. */
  private static int read(String text, int start, List<SyntaxToken> tokens) {
    if (text.startsWith("<!--", start)) {
      int closer = text.indexOf("-->", start);
      return add(
          tokens,
          SyntaxToken.of(SyntaxToken.Kind.COMMENT, start, closer < 0 ? text.length() : closer + 3));
    }
    boolean closes = text.startsWith("</", start);
    int nameEnd = next(WORD_END, text, start + (closes ? 2 : 1));
    int end = text.charAt(start) == '<' ? next(BRACKET, text, nameEnd) + 1 : nameEnd;
    if (text.charAt(start) != '<' || !text.startsWith(">", end - 1)) {
      return add(tokens, SyntaxToken.of(SyntaxToken.Kind.VALUE, start, nameEnd));
    }
    String name = text.substring(start + (closes ? 2 : 1), nameEnd);
    if (text.charAt(end - 2) == '/') {
      return add(tokens, SyntaxToken.of(SyntaxToken.Kind.VALUE, start, end));
    } else if (name.equals("dict")) {
      return add(
          tokens,
          SyntaxToken.of(
              closes ? SyntaxToken.Kind.CLOSE_DICTIONARY : SyntaxToken.Kind.OPEN_DICTIONARY,
              start,
              end));
    } else if (name.equals("array")) {
      return add(
          tokens,
          SyntaxToken.of(
              closes ? SyntaxToken.Kind.CLOSE_LIST : SyntaxToken.Kind.OPEN_LIST, start, end));
    }
    return closes || !SCALARS.contains(name) ? end : add(tokens, scalar(text, name, start, end));
  }

  /** Without its closing tag, it ends with its line. */
  private static SyntaxToken scalar(String text, String name, int start, int content) {
    SyntaxToken.Kind kind = name.equals("key") ? SyntaxToken.Kind.KEY : SyntaxToken.Kind.VALUE;
    String closer = "</" + name + ">";
    int end = text.indexOf('<', content);
    if (text.startsWith(closer, end)) {
      return new SyntaxToken(
          kind, new Span(start, end + closer.length()), new Span(content, end), "");
    }
    end = next(TAG_OR_LINE, text, content);
    return new SyntaxToken(kind, new Span(start, end), new Span(content, end), closer);
  }

  private static int next(CharMatcher wanted, String text, int from) {
    int found = wanted.indexIn(text, from);
    return found < 0 ? text.length() : found;
  }

  private static int add(List<SyntaxToken> tokens, SyntaxToken token) {
    tokens.add(token);
    return token.span().end();
  }

  @Override
  public String string(String content) {
    return "<string>" + content + "</string>";
  }

  @Override
  public String word(String content) {
    return string(content);
  }

  @Override
  public String truth(boolean value) {
    return "<" + value + "/>";
  }

  @Override
  public String list(String items) {
    return "<array>" + Snippet.block(items.isEmpty() ? List.of() : List.of(items)) + "</array>";
  }

  @Override
  public String dictionary(List<String> entries) {
    return "<dict>" + Snippet.block(entries) + "</dict>";
  }

  @Override
  public String entry(String key, String value) {
    return "<key>" + key + "</key>\n" + value;
  }

  @Override
  public String terminator() {
    return "";
  }
}
