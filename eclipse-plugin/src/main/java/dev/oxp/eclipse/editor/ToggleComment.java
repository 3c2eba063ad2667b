package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.server.EclipsePositions;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.Position;
import org.eclipse.text.edits.DeleteEdit;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.texteditor.ITextEditor;

/** Comments the selected lines out, or back in if all of them are comments. */
public final class ToggleComment extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Buffer buffer, ITextSelection selection) {
    IDocument document = buffer.document();
    edit(editor, document, toggle(document, selection.getStartLine(), selection.getEndLine()));
  }

  static MultiTextEdit toggle(IDocument document, int first, int last) {
    boolean isXml = LexicalRegions.isXml(document);
    String opening = isXml ? "<!--" : "//";
    String closing = isXml ? "-->" : "";
    Pattern comment =
        Pattern.compile("\\s*(" + opening + " ?).*?(" + (isXml ? " ?-->" : "") + ")\\s*");
    Map<Integer, String> lines = new TreeMap<>();
    for (int number = first; number <= last; number++) {
      int start = EclipsePositions.offset(document, new Position(number, 0));
      String text = EclipsePositions.text(document, EclipsePositions.line(document, start));
      if (!text.isBlank()) {
        lines.put(start, text);
      }
    }
    boolean areComments = lines.values().stream().allMatch(comment.asMatchPredicate());
    int indent =
        lines.values().stream()
            .mapToInt(text -> text.length() - text.stripLeading().length())
            .min()
            .orElse(0);
    MultiTextEdit edits = new MultiTextEdit();
    lines.forEach(
        (start, text) -> {
          Matcher marks = comment.matcher(text);
          if (areComments && marks.matches()) {
            edits.addChild(new DeleteEdit(start + marks.start(1), marks.group(1).length()));
            edits.addChild(new DeleteEdit(start + marks.start(2), marks.group(2).length()));
          } else {
            edits.addChild(new InsertEdit(start + indent, opening + " "));
            if (isXml) {
              edits.addChild(new InsertEdit(start + text.length(), " " + closing));
            }
          }
        });
    return edits;
  }
}
