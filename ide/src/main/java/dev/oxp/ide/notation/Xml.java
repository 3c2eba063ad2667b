package dev.oxp.ide.notation;

import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML plists. */
enum Xml implements Notation {
  PLIST;

  private static final Pattern TOKEN =
      Pattern.compile(
          "(<!--.*?(?:-->|\\z))"
              + "|<(key|string|integer|real|data|date)\\s*+>(?:([^<]*+)</\\2\\s*+>|([^<\\r\\n]*+))"
              + "|<(/?)(\\w++)[^<>]*?(/?)>|<[?!][^>]*+>|(<?[\\w.:-]++|<)",
          Pattern.DOTALL);

  @Override
  public List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    Matcher found = TOKEN.matcher(text);
    while (found.find()) {
      if (found.start(1) >= 0) {
        tokens.add(Token.of(Token.Kind.COMMENT, found.start(), found.end()));
      } else if (found.start(2) >= 0) {
        int content = found.start(3) >= 0 ? 3 : 4;
        tokens.add(
            new Token(
                found.group(2).equals("key") ? Token.Kind.KEY : Token.Kind.VALUE,
                new Span(found.start(), found.end()),
                new Span(found.start(content), found.end(content)),
                content == 3 ? "" : "</" + found.group(2) + ">"));
      } else if (found.start(6) >= 0) {
        kinds(found.group(6), !found.group(5).isEmpty(), !found.group(7).isEmpty())
            .forEach(kind -> tokens.add(Token.of(kind, found.start(), found.end())));
      } else if (found.start(8) >= 0) {
        tokens.add(Token.of(Token.Kind.VALUE, found.start(), found.end()));
      }
    }
    return tokens;
  }

  private static List<Token.Kind> kinds(String tag, boolean closes, boolean isEmpty) {
    if (isEmpty) {
      return List.of(Token.Kind.VALUE);
    }
    return switch (tag) {
      case "dict" -> List.of(closes ? Token.Kind.CLOSE_DICTIONARY : Token.Kind.OPEN_DICTIONARY);
      case "array" -> List.of(closes ? Token.Kind.CLOSE_LIST : Token.Kind.OPEN_LIST);
      default -> List.of();
    };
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
