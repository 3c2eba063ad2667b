package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.server.EclipsePositions;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** Closes brackets and quotes, steps over a closing one, and indents a new line. */
public final class AutoEdit implements IAutoEditStrategy {
  private static final Map<String, String> PAIRS = Map.of("{", "}", "(", ")", "\"", "\"");
  private static final Map<String, String> SCRIPT_PAIRS =
      Map.of("{", "}", "(", ")", "[", "]", "\"", "\"", "'", "'");

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.length > 0 || command.text == null) {
      return;
    }
    IRegion line = EclipsePositions.line(document, command.offset);
    String before = EclipsePositions.text(document, line.getOffset(), command.offset);
    String after =
        EclipsePositions.text(document, command.offset, line.getOffset() + line.getLength());
    String typed = command.text;
    Map<String, String> pairs = LexicalRegions.isScript(document) ? SCRIPT_PAIRS : PAIRS;
    if (List.of(document.getLegalLineDelimiters()).contains(typed)) {
      breakLine(command, before, after);
    } else if (pairs.containsValue(typed)
        && after.startsWith(typed)
        && !before.endsWith("\\")
        && isClosed(typed, before + after)) {
      command.length = 1;
    } else if (pairs.containsKey(typed)
        && after.matches("([\\s;,=)}\\]].*)?")
        && !before.endsWith("\"")
        && LexicalRegions.isCode(document, command.offset)
        && !LexicalRegions.isXml(document)) {
      insert(command, typed, pairs.get(typed));
    }
  }

  /** Whether the line already has all the closing brackets or quotes of this kind that it needs. */
  private static boolean isClosed(String closing, String line) {
    ToLongFunction<String> count = mark -> line.chars().filter(c -> c == mark.charAt(0)).count();
    return "\"'".contains(closing)
        ? count.applyAsLong(closing) % 2 == 0
        : count.applyAsLong(closing) >= count.applyAsLong("({[".substring(")}]".indexOf(closing)));
  }

  private static void breakLine(DocumentCommand command, String before, String after) {
    String indent = before.substring(0, before.length() - before.stripLeading().length());
    String next = command.text + indent;
    if (before.matches(".*[{(\\[]\\s*")) {
      insert(
          command,
          next + (indent.startsWith(" ") ? "    " : "\t"),
          after.matches("[)}\\]].*") ? next : "");
    } else {
      command.text = next;
    }
  }

  private static void insert(DocumentCommand command, String beforeCursor, String afterCursor) {
    command.text = beforeCursor + afterCursor;
    command.caretOffset = command.offset + beforeCursor.length();
    command.shiftsCaret = false;
  }
}
