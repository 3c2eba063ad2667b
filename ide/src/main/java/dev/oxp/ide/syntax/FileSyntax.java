package dev.oxp.ide.syntax;

import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;

/**
 * How one kind of file writes keys and values. Each result is a {@link Snippet}, indented by tabs.
 */
public sealed interface FileSyntax permits BraceSyntax, XmlSyntax {
  /** A script's object literals are written like a mission file. */
  static FileSyntax of(PackFile file) {
    if (!file.isPlist()) {
      return BraceSyntax.MISSION;
    }
    return PlistReader.isXml(file.text()) ? XmlSyntax.PLIST : BraceSyntax.OPENSTEP;
  }

  List<SyntaxToken> tokens(String text);

  String string(String content);

  /** A number, or a word that needs no quotes. */
  String word(String content);

  String truth(boolean value);

  String list(String items);

  String dictionary(List<String> entries);

  String entry(String key, String value);

  /** What follows a value in a dictionary. */
  String terminator();
}
