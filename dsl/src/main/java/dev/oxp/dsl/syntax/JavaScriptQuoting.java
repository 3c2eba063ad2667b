package dev.oxp.dsl.syntax;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Source;
import java.util.regex.Pattern;

/** Writes text as a string that both a mission file and JavaScript read back unchanged. */
public final class JavaScriptQuoting {
  /** What a mission file may write without quotes. */
  public static final Pattern WORD = Pattern.compile("[\\p{L}$_][\\p{L}\\p{M}\\d$_.-]*+");

  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z$_][\\w$]*+");

  private JavaScriptQuoting() {}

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
        !source.text().startsWith("\"", text.getOffset()) && WORD.matcher(value).matches();
    return new Edit(text.span(), bare ? value : quote(value));
  }

  /** {@code object.name}, or with brackets where the name needs them. */
  public static String member(String object, String name) {
    return object + (IDENTIFIER.matcher(name).matches() ? "." + name : "[" + quote(name) + "]");
  }

  /** A name as the key of an object literal. */
  public static String key(String name) {
    return IDENTIFIER.matcher(name).matches() ? name : quote(name);
  }
}
