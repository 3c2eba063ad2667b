package dev.oxp.ide.syntax;

import dev.oxp.dsl.mission.MissionScanner;
import dev.oxp.dsl.openstep.PlistScanner;
import dev.oxp.dsl.syntax.SyntaxToken;
import java.util.List;
import java.util.regex.Pattern;

/** The syntax of OpenStep plists and of mission files. */
enum BraceSyntax implements FileSyntax {
  OPENSTEP("=", "()", ";"),
  MISSION(":", "[]", "");

  private static final Pattern PLAIN_KEY = Pattern.compile("[\\w-]+");

  private final String assign;
  private final String brackets;
  private final String terminator;

  BraceSyntax(String assign, String brackets, String terminator) {
    this.assign = assign;
    this.brackets = brackets;
    this.terminator = terminator;
  }

  @Override
  public List<SyntaxToken> tokens(String text) {
    return this == OPENSTEP ? PlistScanner.scanAsTyped(text) : MissionScanner.scanAsTyped(text);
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
