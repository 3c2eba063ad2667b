package dev.oxp.dsl.xml;

import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.syntax.SyntaxToken.Kind;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.xml.XmlScanner.Piece;
import dev.oxp.dsl.xml.XmlScanner.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Joins the scanner's tags and text into the tokens that an editor follows. */
public final class XmlTokens {
  private static final Set<String> SCALARS =
      Set.of("key", "string", "integer", "real", "data", "date");
  private static final Pattern WORD = Pattern.compile("\\S++");

  private final Source source;
  private final Deque<Piece> pieces;
  private final List<SyntaxToken> tokens = new ArrayList<>();

  private XmlTokens(Source source) {
    this.source = source;
    this.pieces = new ArrayDeque<>(XmlScanner.scan(source, new Faults()));
  }

  public static List<SyntaxToken> scanAsTyped(String text) {
    XmlTokens reader = new XmlTokens(new Source(text));
    while (!reader.pieces.isEmpty()) {
      reader.add(reader.pieces.pop());
    }
    return reader.tokens;
  }

  private void add(Piece piece) {
    Span span = piece.span();
    boolean opens = piece.type() == Type.OPEN;
    if (piece.type() == Type.COMMENT) {
      tokens.add(SyntaxToken.of(Kind.COMMENT, span));
    } else if (piece.type() == Type.TEXT || !isWhole(piece)) {
      addWords(span.start(), endOfText(span.end()));
    } else if (!pieces.isEmpty() && pieces.getFirst().span().equals(span)) {
      tokens.add(SyntaxToken.of(Kind.VALUE, pieces.pop().span()));
    } else if (piece.text().equals("dict")) {
      tokens.add(SyntaxToken.of(opens ? Kind.OPEN_DICTIONARY : Kind.CLOSE_DICTIONARY, span));
    } else if (piece.text().equals("array")) {
      tokens.add(SyntaxToken.of(opens ? Kind.OPEN_LIST : Kind.CLOSE_LIST, span));
    } else if (opens && SCALARS.contains(piece.text())) {
      addScalar(piece);
    }
  }

  /** Without its closing tag, it ends with its line. */
  private void addScalar(Piece opening) {
    int start = opening.span().end();
    int end = endOfText(start);
    boolean isClosed =
        !pieces.isEmpty() && pieces.getFirst().closes(opening) && isWhole(pieces.getFirst());
    Span content = new Span(start, isClosed ? end : Math.min(end, source.lineEnd(start)));
    Span whole = new Span(opening.span().start(), (isClosed ? pieces.pop().span() : content).end());
    Kind kind = opening.text().equals("key") ? Kind.KEY : Kind.VALUE;
    tokens.add(new SyntaxToken(kind, whole, content, isClosed ? "" : "</" + opening.text() + ">"));
    addWords(content.end(), end);
  }

  /** Text between elements, such as a tag that is half typed. */
  private void addWords(int start, int end) {
    Matcher word = WORD.matcher(source.text()).region(start, end);
    while (word.find()) {
      tokens.add(SyntaxToken.of(Kind.VALUE, new Span(word.start(), word.end())));
    }
  }

  private boolean isWhole(Piece tag) {
    return source.text().charAt(tag.span().end() - 1) == '>';
  }

  /** Passes over the text up to the next {@code <}. */
  private int endOfText(int start) {
    int end = start;
    while (!pieces.isEmpty() && source.text().charAt(pieces.getFirst().span().start()) != '<') {
      end = pieces.pop().span().end();
    }
    return end;
  }
}
