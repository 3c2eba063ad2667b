package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.server.EclipsePositions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.rules.ICharacterScanner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.ITokenScanner;
import org.eclipse.jface.text.rules.Token;

/** Finds a script's regular expressions, whose quotes and brackets are only text. */
record RegularExpressionRule(IDocument document, IToken token) implements IPredicateRule {
  /** After anything else, a slash divides. */
  private static final Pattern BEFORE = Pattern.compile("(?:^|[(,=:\\[!&|?{;]|\\breturn)$");

  private static final Pattern LITERAL =
      Pattern.compile("/(?:\\\\.|\\[(?:\\\\.|[^\\]\\\\])*+]|[^/\\\\\\[])++/[a-z]*");

  @Override
  public IToken evaluate(ICharacterScanner scanner) {
    int first = scanner.read();
    scanner.unread();
    if (first != '/') {
      return Token.UNDEFINED;
    }
    int start = ((ITokenScanner) scanner).getTokenOffset();
    IRegion line = EclipsePositions.line(document, start);
    String before = EclipsePositions.text(document, line.getOffset(), start).stripTrailing();
    Matcher literal =
        LITERAL.matcher(
            EclipsePositions.text(document, start, line.getOffset() + line.getLength()));
    if (!BEFORE.matcher(before).find() || !literal.lookingAt()) {
      return Token.UNDEFINED;
    }
    for (int i = 0; i < literal.end(); i++) {
      scanner.read();
    }
    return token;
  }

  /** One never spans lines, so the scanner never resumes inside it. */
  @Override
  public IToken evaluate(ICharacterScanner scanner, boolean resume) {
    return resume ? Token.UNDEFINED : evaluate(scanner);
  }

  @Override
  public IToken getSuccessToken() {
    return token;
  }
}
