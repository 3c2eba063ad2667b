package dev.oxp.ide.completion;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The comment, string and brackets that are open at an offset of a script, from its text alone. */
final class OpenMarks {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final CharMatcher LINE_BREAK = CharMatcher.anyOf("\r\n");

  /**
   * An open bracket.
   *
   * @param commas how many stand directly inside it, before the offset
   */
  record Bracket(int offset, char mark, boolean isBlock, int commas) {}

  private final String text;
  private final int offset;
  private final Deque<Bracket> open = new ArrayDeque<>();
  private final StringBuilder closedLater = new StringBuilder();
  private int depthLater;
  private int closedOnLine;
  private boolean isInComment;
  private @Nullable Span string;

  /** Where the last character of code before the cursor's word or string is. */
  private int previous = -1;

  private OpenMarks(String text, int offset) {
    this.text = text;
    this.offset = offset;
  }

  static OpenMarks at(String text, int offset) {
    OpenMarks marks = new OpenMarks(text, offset);
    marks.scan();
    return marks;
  }

  /** In a comment or a regular expression, where nothing is a name. */
  boolean isInComment() {
    return isInComment;
  }

  /** The content of the string at the offset. One that is not closed ends there. */
  Optional<Span> string() {
    return Optional.ofNullable(string);
  }

  /** The innermost first. */
  List<Bracket> brackets() {
    return List.copyOf(open);
  }

  String missingQuote() {
    if (string == null) {
      return "";
    }
    String quote = text.substring(string.start() - 1, string.start());
    return text.startsWith(quote, string.end()) ? "" : quote;
  }

  /** The brackets that are open here and that nothing closes, as their closing marks. */
  String missingBrackets() {
    StringBuilder needed = new StringBuilder();
    open.forEach(bracket -> needed.append(CLOSING.charAt(OPENING.indexOf(bracket.mark))));
    if (needed.toString().endsWith(closedLater.toString())) {
      return needed.substring(0, needed.length() - closedLater.length());
    }
    // There is another fault somewhere, so only this line can be judged.
    int line = text.lastIndexOf('\n', offset - 1);
    int opened = (int) open.stream().filter(bracket -> bracket.offset > line).count();
    return needed.substring(0, Math.max(0, opened - closedOnLine));
  }

  /** Whether a value has just ended on this line, so that another cannot follow. */
  boolean followsAValue() {
    return endsAValue(previous)
        && text.charAt(previous) != '}'
        && !(text.charAt(previous) == ')' && previous + 1 < offset)
        && LINE_BREAK.matchesNoneOf(text.substring(previous, offset));
  }

  /** Whether the name of an object's field stands here. */
  boolean isAtKey() {
    Bracket inner = open.peek();
    return inner != null
        && inner.mark == '{'
        && !inner.isBlock
        && "{,".indexOf(text.charAt(previous)) >= 0;
  }

  /**
   * Whether it follows a mark that an argument, a field's value or one side of a test may follow.
   */
  boolean mayBeAnOperand() {
    return previous >= 0 && "=:(,".indexOf(text.charAt(previous)) >= 0;
  }

  boolean isInCase() {
    return endsWord(previous, "case");
  }

  private void scan() {
    int last = -1;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if (c == '/' && (text.startsWith("//", at) || text.startsWith("/*", at))) {
        at = skipComment(at);
        continue;
      } else if (c <= ' ') {
        at++;
        continue;
      } else if (c == '"' || c == '\'' || (c == '/' && !endsAValue(last))) {
        end = skipQuoted(at);
      } else if (Character.isJavaIdentifierPart(c)) {
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
          end++;
        }
      } else if (at < offset) {
        markBefore(at, last);
      } else {
        markAfter(at);
      }
      last = end - 1;
      boolean isCursors =
          Character.isJavaIdentifierPart(c) || (string != null && string.start() == at + 1);
      if (end < offset || (end == offset && !isCursors)) {
        previous = last;
      }
      at = end;
    }
  }

  private int skipComment(int start) {
    boolean isLine = text.startsWith("//", start);
    int close = isLine ? LINE_BREAK.indexIn(text, start) : text.indexOf("*/", start + 2);
    isInComment |= start < offset && (close < 0 || offset <= close);
    return close < 0 ? text.length() : isLine ? close : close + 2;
  }

  private int skipQuoted(int start) {
    char quote = text.charAt(start);
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != quote && !LINE_BREAK.matches(text.charAt(at))) {
      at += text.charAt(at) != '\\' ? 1 : text.startsWith("\r\n", at + 1) ? 3 : 2;
    }
    at = Math.min(at, text.length());
    boolean isClosed = at < text.length() && text.charAt(at) == quote;
    if (start >= offset || offset > at) {
      return isClosed ? at + 1 : at;
    } else if (quote == '/') {
      isInComment = true;
      return isClosed ? at + 1 : at;
    }
    // A quote that has just been typed pairs up with the start of the line's next string.
    int lineEnd = LINE_BREAK.indexIn(text, at);
    String rest = text.substring(at, lineEnd < 0 ? text.length() : lineEnd);
    isClosed &=
        at == offset || CharMatcher.is(quote).countIn(rest.replaceAll("\\\\.|//.*", "")) % 2 == 1;
    string = new Span(start + 1, isClosed ? at : offset);
    return isClosed ? at + 1 : offset;
  }

  private void markBefore(int at, int last) {
    char c = text.charAt(at);
    if (OPENING.indexOf(c) >= 0) {
      open.push(new Bracket(at, c, c == '{' && startsABlock(last), 0));
    } else if (CLOSING.indexOf(c) >= 0) {
      char opener = OPENING.charAt(CLOSING.indexOf(c));
      while (c == '}' && !open.isEmpty() && open.getFirst().mark != opener) {
        open.pop();
      }
      if (!open.isEmpty() && open.getFirst().mark == opener) {
        open.pop();
      }
    } else if (c == ',' && !open.isEmpty()) {
      Bracket inner = open.pop();
      open.push(new Bracket(inner.offset, inner.mark, inner.isBlock, inner.commas + 1));
    }
  }

  private void markAfter(int at) {
    char c = text.charAt(at);
    if (OPENING.indexOf(c) >= 0) {
      depthLater++;
    } else if (CLOSING.indexOf(c) >= 0 && depthLater > 0) {
      depthLater--;
    } else if (CLOSING.indexOf(c) >= 0) {
      closedLater.append(c);
      closedOnLine += text.lastIndexOf('\n', at) < offset ? 1 : 0;
    }
  }

  /** Whether a brace after this character opens statements, and not an object. */
  private boolean startsABlock(int last) {
    if (last >= 0 && text.charAt(last) == ':') {
      // After a case's colon, unless that of a field.
      return open.isEmpty() || open.getFirst().isBlock;
    }
    return last < 0 || ("(,=[?|&".indexOf(text.charAt(last)) < 0 && !endsWord(last, "return"));
  }

  private boolean endsAValue(int last) {
    return last >= 0
        && (")]}\"'".indexOf(text.charAt(last)) >= 0
            || (Character.isJavaIdentifierPart(text.charAt(last))
                && List.of(
                        "return",
                        "case",
                        "typeof",
                        "new",
                        "in",
                        "else",
                        "delete",
                        "instanceof",
                        "throw")
                    .stream()
                    .noneMatch(keyword -> endsWord(last, keyword))));
  }

  private boolean endsWord(int last, String word) {
    int start = last + 1 - word.length();
    return text.startsWith(word, start)
        && (start == 0 || !Character.isJavaIdentifierPart(text.charAt(start - 1)));
  }
}
