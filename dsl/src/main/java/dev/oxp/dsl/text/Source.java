package dev.oxp.dsl.text;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A file's text, and its lines. LF, CRLF and a lone CR each end one. */
public final class Source {
  public static final Source EMPTY = new Source("");
  private static final int TAB_WIDTH = 4;

  /** A place as people name it: both count from 1, the column in UTF-16 units. */
  public record Position(int line, int column) {}

  private final String text;
  private final Supplier<int[]> lineStarts;

  public Source(String text) {
    this.text = text;
    this.lineStarts = Suppliers.memoize(() -> findLineStarts(text));
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts.get(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public Position position(int offset) {
    return new Position(line(offset), offset - lineStart(offset) + 1);
  }

  /** The inverse of {@link #position}. A place past the end of a line or the text is that end. */
  public int offset(Position position) {
    int[] starts = lineStarts.get();
    if (position.line > starts.length) {
      return text.length();
    }
    int start = starts[Math.max(0, position.line - 1)];
    return start + Math.max(0, Math.min(position.column - 1, lineEnd(start) - start));
  }

  public int lineStart(int offset) {
    return lineStarts.get()[line(offset) - 1];
  }

  /** The offset of the line break that follows, or of the end of the text. */
  public int lineEnd(int offset) {
    int[] starts = lineStarts.get();
    int line = line(offset);
    if (line == starts.length) {
      return Math.max(offset, text.length());
    }
    int next = starts[line];
    return Math.max(offset, text.startsWith("\r\n", next - 2) ? next - 2 : next - 1);
  }

  public boolean onOneLine(int from, int to) {
    for (int i = from; i < to; i++) {
      if (isLineBreak(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** How far the line at this offset is indented, in columns. */
  public int indentation(int offset) {
    int width = 0;
    for (int i = lineStart(offset); i < text.length(); i++) {
      if (text.charAt(i) == '\t') {
        width += TAB_WIDTH - width % TAB_WIDTH;
      } else if (text.charAt(i) == ' ') {
        width++;
      } else {
        break;
      }
    }
    return width;
  }

  /** The file's line break: CRLF if its first line ends so, and otherwise LF. */
  public String lineBreak() {
    return text.startsWith("\r\n", text.indexOf('\n') - 1) ? "\r\n" : "\n";
  }

  public static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static int[] findLineStarts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    int feed = text.indexOf('\n');
    int carriageReturn = text.indexOf('\r');
    while (feed >= 0 || carriageReturn >= 0) {
      if (carriageReturn < 0 || (feed >= 0 && feed < carriageReturn)) {
        starts.add(feed + 1);
        feed = text.indexOf('\n', feed + 1);
      } else {
        if (feed != carriageReturn + 1) {
          starts.add(carriageReturn + 1);
        }
        carriageReturn = text.indexOf('\r', carriageReturn + 1);
      }
    }
    return starts.build().toArray();
  }
}
