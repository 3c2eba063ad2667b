package dev.oxp.ide.syntax;

import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.xml.XmlTokens;
import java.util.List;

/** The syntax of XML plists. */
enum XmlSyntax implements FileSyntax {
  PLIST;

  @Override
  public List<SyntaxToken> tokens(String text) {
    return XmlTokens.scanAsTyped(text);
  }

  @Override
  public String string(String content) {
    return "<string>" + content + "</string>";
  }

  @Override
  public String word(String content) {
    return string(content);
  }

  @Override
  public String truth(boolean value) {
    return "<" + value + "/>";
  }

  @Override
  public String list(String items) {
    return "<array>" + Snippet.block(items.isEmpty() ? List.of() : List.of(items)) + "</array>";
  }

  @Override
  public String dictionary(List<String> entries) {
    return "<dict>" + Snippet.block(entries) + "</dict>";
  }

  @Override
  public String entry(String key, String value) {
    return "<key>" + key + "</key>\n" + value;
  }

  @Override
  public String terminator() {
    return "";
  }
}
