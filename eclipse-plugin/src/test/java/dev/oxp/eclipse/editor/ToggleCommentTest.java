package dev.oxp.eclipse.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.junit.jupiter.api.Test;

final class ToggleCommentTest {
  @Test
  void linesGetOneIndentAndKeepTheirEnds() throws BadLocationException {
    thereAndBack("{\r\n\ta = (\r\n\r\n\t\t// b\r\n}", 3, "{\r\n\t// a = (\r\n\r\n\t// \t// b\r\n}");
  }

  @Test
  void xmlHasItsOwnComments() throws BadLocationException {
    thereAndBack("<plist>\n <true/>\n</plist>", 1, "<plist>\n <!-- <true/> -->\n</plist>");
  }

  private static void thereAndBack(String text, int last, String commented)
      throws BadLocationException {
    IDocument document = new Document(text);
    ToggleComment.toggle(document, 1, last).apply(document);
    assertEquals(commented, document.get());
    ToggleComment.toggle(document, 1, last).apply(document);
    assertEquals(text, document.get());
  }
}
