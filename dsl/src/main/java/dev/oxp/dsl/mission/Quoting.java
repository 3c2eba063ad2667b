package dev.oxp.dsl.mission;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;

/** Writes text as a string that both a mission file and JavaScript read back unchanged. */
public final class Quoting {
  private Quoting() {}

  /** In plain ASCII, which no console or editor can damage. U+2028 would end a line of script. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted.append(
          switch (c) {
            case '"', '\\' -> "\\" + c;
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> c < ' ' || c > '~' ? "\\u%04x".formatted((int) c) : String.valueOf(c);
          });
    }
    return quoted.append('"').toString();
  }

  /** The edit that gives a word or string another value. A word stays one if it can. */
  public static Edit rewrite(Source source, Text text, String value) {
    boolean bare =
        !source.text().startsWith("\"", text.getOffset()) && Scanner.WORD.matcher(value).matches();
    return new Edit(text.span(), bare ? value : quote(value));
  }
}
