package dev.oxp.migration.legacy;


import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.openstep.PlistCharacters;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.xml.XmlReader;
import dev.oxp.workspace.packs.PackFile;
import java.util.List;

/** The text of a plist's values, in the syntax of its file. */
final class PlistText {
  private PlistText() {}

  /** In XML a string's own span leaves out its tags. */
  static Span whole(PackFile file, Value value) {
    Span span = value.span();
    String text = file.text();
    return file.plist().format() == Plist.Format.XML && text.charAt(span.start()) != '<'
        ? new Span(text.lastIndexOf('<', span.start()), text.indexOf('>', span.end()) + 1)
        : span;
  }

  static String string(PackFile file, String value) {
    return file.plist().format() == Plist.Format.XML
        ? "<string>" + XmlReader.spell(value) + "</string>"
        : PlistCharacters.spell(value, false);
  }

  static List<Edit> remove(PackFile file, Entry entry) {
    int start = whole(file, entry.getKey()).start();
    int end = whole(file, entry.getValue()).end();
    if (file.text().charAt(end) == ';') end++;
    while (Character.isWhitespace(file.text().charAt(start - 1))) start--;
    return List.of(Edit.delete(new Span(start, end)));
  }
}
