package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a mission file into tokens, leaving out comments, spaces, commas and semicolons. */
public final class MissionScanner {

  /** With more digits, JavaScript would round it. */
  private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,15}(\\.\\d++)?|\\.\\d++)");

  private static final Pattern BLANK =
      Pattern.compile("[\\s\\p{Z},;\\x{FEFF}\\x{200B}\\x1A]++|//[^\\r\\n]*+");

  private final Source source;
  private final String text;
  private final Faults faults;
  private final List<MissionToken> tokens = new ArrayList<>();
  private int at;

  private MissionScanner(Source source, Faults faults) {
    this.source = source;
    this.text = source.text();
    this.faults = faults;
  }

  static List<MissionToken> scan(Source source, Faults faults) {
    MissionScanner scanner = new MissionScanner(source, faults);
    while (scanner.at < scanner.text.length()) {
      scanner.next();
    }
    return scanner.tokens;
  }

  /** The tokens for an editor, with the comments. */
  public static List<SyntaxToken> scanAsTyped(String text) {
    MissionScanner scanner = new MissionScanner(new Source(text), new Faults());
    List<Span> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start = scanner.at) {
      scanner.next();
      pieces.add(new Span(start, scanner.at));
    }
    return SyntaxToken.classify(text, pieces, ":[]");
  }

  private void next() {
    Matcher blank = matcher(BLANK);
    if (blank.lookingAt()) {
      at = blank.end();
    } else if (text.startsWith("/*", at)) {
      skipComment();
    } else if (StringScanner.startsAt(text, at)) {
      StringScanner.Read string = new StringScanner(source, faults).read(at);
      add(string.isSound() ? Type.STRING : Type.UNREADABLE, string.end(), string.value());
    } else if (!take(JavaScriptQuoting.WORD, Type.WORD)
        && !take(Durations.WHOLE, Type.DURATION)
        && !take(NUMBER, Type.NUMBER)) {
      int end = text.offsetByCodePoints(at, 1);
      add(punctuation(text.charAt(at)), end, text.substring(at, end));
    }
  }

  /** Also accepts a plist's punctuation, so that {@link TokenRepair} can say what to write. */
  private static Type punctuation(char mark) {
    return switch (mark) {
      case '{' -> Type.OPEN_BLOCK;
      case '}' -> Type.CLOSE_BLOCK;
      case '[', '(' -> Type.OPEN_LIST;
      case ']', ')' -> Type.CLOSE_LIST;
      case ':', '=' -> Type.COLON;
      default -> Type.JUNK;
    };
  }

  private void skipComment() {
    int end = text.indexOf("*/", at + 2);
    if (end < 0) {
      faults.error(MISSION_SYNTAX, new Span(at, at + 2), "This comment has no closing `*/`.");
      faults.shadow(new Span(at, text.length()));
      at = source.lineEnd(at);
    } else {
      at = end + 2;
    }
  }

  private boolean take(Pattern pattern, Type type) {
    Matcher matcher = matcher(pattern);
    boolean found = matcher.lookingAt();
    if (found) {
      add(type, matcher.end(), matcher.group());
    }
    return found;
  }

  private Matcher matcher(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  private void add(Type type, int end, String value) {
    boolean startsLine =
        tokens.isEmpty() || !source.onOneLine(tokens.get(tokens.size() - 1).span().end(), at);
    tokens.add(new MissionToken(type, new Span(at, end), value, startsLine));
    at = end;
  }
}
