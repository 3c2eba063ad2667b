package dev.oxp.ide.syntax;

import dev.oxp.dsl.mission.MissionScanner;
import dev.oxp.dsl.openstep.PlistScanner;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.xml.XmlTokens;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;
import java.util.regex.Pattern;

/** How a kind of file writes keys and values. Each result is a {@link Snippet}, with tabs. */
public enum FileSyntax {
  OPENSTEP,
  MISSION,
  XML;

  private static final Pattern PLAIN_KEY = Pattern.compile("[\\w-]+");

  /** A script's object literals are written like a mission file. */
  public static FileSyntax of(PackFile file) {
    if (!file.isPlist()) {
      return MISSION;
    }
    return PlistReader.isXml(file.text()) ? XML : OPENSTEP;
  }

  public List<SyntaxToken> tokens(String text) {
    return switch (this) {
      case OPENSTEP -> PlistScanner.scanAsTyped(text);
      case MISSION -> MissionScanner.scanAsTyped(text);
      case XML -> XmlTokens.scanAsTyped(text);
    };
  }

  public String string(String content) {
    return this == XML ? "<string>" + content + "</string>" : '"' + content + '"';
  }

  /** Plain text as it is written inside a string. */
  public String escape(String text) {
    return this == XML ? text.replace("&", "&amp;").replace("<", "&lt;") : escape(text, '"');
  }

  /** The same between two of a quote, of which a script has two kinds. */
  public static String escape(String text, char quote) {
    return text.replace("\\", "\\\\").replace(String.valueOf(quote), "\\" + quote);
  }

  /** A number, or a word that needs no quotes. */
  public String word(String content) {
    return this == XML ? string(content) : content;
  }

  public String truth(boolean value) {
    return this == XML ? "<" + value + "/>" : value ? "yes" : "no";
  }

  public String list(String items) {
    return switch (this) {
      case OPENSTEP -> "(" + items + ")";
      case MISSION -> "[" + items + "]";
      case XML -> "<array>" + (items.isEmpty() ? "\n" : Snippet.block(List.of(items))) + "</array>";
    };
  }

  public String dictionary(List<String> entries) {
    String block = Snippet.block(entries);
    return this == XML ? "<dict>" + block + "</dict>" : "{" + block + "}";
  }

  public String entry(String key, String value) {
    if (this == XML) {
      return "<key>" + key + "</key>\n" + value;
    }
    String name = PLAIN_KEY.matcher(Snippet.plain(key)).matches() ? key : string(key);
    return name + (this == OPENSTEP ? " = " : ": ") + value + terminator();
  }

  /** What follows a value in a dictionary. */
  public String terminator() {
    return this == OPENSTEP ? ";" : "";
  }
}
