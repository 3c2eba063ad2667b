package dev.oxp.ide.notation;

import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** OpenStep plists and mission files. */
enum BraceSyntax implements FileSyntax {
  OPENSTEP("=", "()", ";", "[\\w!#$%&*+./:?@^|~\\p{L}-]++"),
  MISSION(":", "[]", "", "[\\w$.\\p{L}-]++");

  private static final String STRING = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
  private static final Pattern PLAIN_KEY = Pattern.compile("[\\w-]+");

  private final String assign;
  private final String brackets;
  private final String terminator;
  private final Pattern token;

  BraceSyntax(String assign, String brackets, String terminator, String word) {
    this.assign = assign;
    this.brackets = brackets;
    this.terminator = terminator;
    // A quote that was just typed pairs with the next string's first, so one that spans lines
    // counts only if a separator follows it.
    this.token =
        Pattern.compile(
            "(//[^\\r\\n]*+|/\\*.*?(?:\\*/|\\z))"
                + "|(\"\"\"\\R.*?\"\"\"|\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|"
                + STRING
                + "(?=\\s*+[;,)}]))"
                + "|(\"[^\\r\\n]*+)|("
                + word
                + ")|\\S",
            Pattern.DOTALL);
  }

  @Override
  public List<SyntaxToken> tokens(String text) {
    List<SyntaxToken> tokens = new ArrayList<>();
    Matcher found = token.matcher(text);
    while (found.find()) {
      int start = found.start();
      int end = found.end();
      Span span = new Span(start, end);
      if (found.start(1) >= 0) {
        tokens.add(SyntaxToken.of(SyntaxToken.Kind.COMMENT, start, end));
      } else if (found.start(2) >= 0) {
        tokens.add(new SyntaxToken(SyntaxToken.Kind.VALUE, span, new Span(start + 1, end - 1), ""));
      } else if (found.start(3) >= 0) {
        tokens.add(new SyntaxToken(SyntaxToken.Kind.VALUE, span, new Span(start + 1, end), "\""));
      } else if (found.start(4) >= 0) {
        tokens.add(SyntaxToken.of(SyntaxToken.Kind.VALUE, start, end));
      } else if (text.startsWith(assign, start)) {
        makeKey(tokens);
      } else {
        mark(text.charAt(start)).ifPresent(kind -> tokens.add(SyntaxToken.of(kind, start, end)));
      }
    }
    return tokens;
  }

  private static void makeKey(List<SyntaxToken> tokens) {
    int last = tokens.size() - 1;
    while (last >= 0 && tokens.get(last).kind() == SyntaxToken.Kind.COMMENT) {
      last--;
    }
    if (last >= 0 && tokens.get(last).isScalar()) {
      SyntaxToken key = tokens.get(last);
      tokens.set(
          last, new SyntaxToken(SyntaxToken.Kind.KEY, key.span(), key.content(), key.closer()));
    }
  }

  private Optional<SyntaxToken.Kind> mark(char c) {
    return Optional.ofNullable(
        switch (("{};," + brackets).indexOf(c)) {
          case 0 -> SyntaxToken.Kind.OPEN_DICTIONARY;
          case 1 -> SyntaxToken.Kind.CLOSE_DICTIONARY;
          case 2, 3 -> SyntaxToken.Kind.SEPARATOR;
          case 4 -> SyntaxToken.Kind.OPEN_LIST;
          case 5 -> SyntaxToken.Kind.CLOSE_LIST;
          default -> null;
        });
  }

  @Override
  public String string(String content) {
    return '"' + content + '"';
  }

  @Override
  public String word(String content) {
    return content;
  }

  @Override
  public String truth(boolean value) {
    return value ? "yes" : "no";
  }

  @Override
  public String list(String items) {
    return brackets.charAt(0) + items + brackets.charAt(1);
  }

  @Override
  public String dictionary(List<String> entries) {
    return "{" + Snippet.block(entries) + "}";
  }

  @Override
  public String entry(String key, String value) {
    String name = PLAIN_KEY.matcher(Snippet.plain(key)).matches() ? key : string(key);
    return name + (this == OPENSTEP ? " " : "") + assign + " " + value + terminator;
  }

  @Override
  public String terminator() {
    return terminator;
  }
}
