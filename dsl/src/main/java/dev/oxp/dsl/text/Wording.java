package dev.oxp.dsl.text;

import java.util.Collection;
import java.util.List;

/** Puts an author's text into a message. */
public final class Wording {
  private static final int LONGEST = 70;

  private Wording() {}

  /** The text in backticks, on one line, cut short if it is long. */
  public static String code(String text) {
    StringBuilder shown = new StringBuilder("`");
    int at = 0;
    for (int count = 0; count < LONGEST && at < text.length(); count++) {
      int c = text.codePointAt(at);
      shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
      at += Character.charCount(c);
    }
    return shown.append(at < text.length() ? "...`" : "`").toString();
  }

  /** "`a`, `b` or `c`", with the given last word. */
  public static String series(Collection<String> names, String conjunction) {
    List<String> all = names.stream().map(Wording::code).toList();
    if (all.size() < 2) {
      return String.join("", all);
    }
    int last = all.size() - 1;
    return String.join(", ", all.subList(0, last)) + " " + conjunction + " " + all.get(last);
  }

  /** "1 error", "2 errors". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
