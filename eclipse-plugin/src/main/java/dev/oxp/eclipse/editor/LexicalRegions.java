package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.server.EclipsePositions;
import java.util.Locale;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;

/** Finds comments, strings and tags, to colour a text and match brackets without the server. */
public final class LexicalRegions {
  static final String PARTITIONING = Plugin.ID + ".syntax";
  static final String COMMENT = "comment";
  static final String STRING = "string";
  static final String TAG = "tag";

  private LexicalRegions() {}

  static boolean isXml(IDocument document) {
    String start = EclipsePositions.text(document, 0, Math.min(document.getLength(), 200));
    return start.matches("(?s)[\\s\uFEFF]*<(\\?|!|plist).*");
  }

  public static boolean isScript(IDocument document) {
    ITextFileBuffer file = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
    return file != null
        && file.getFileStore() != null
        && file.getFileStore().getName().toLowerCase(Locale.ROOT).endsWith(".js");
  }

  /** Installs the partitioner once for each document, however many editors show it. */
  static void partition(IDocument document) {
    if (document instanceof IDocumentExtension3 parts
        && parts.getDocumentPartitioner(PARTITIONING) == null) {
      RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
      scanner.setPredicateRules(
          isScript(document) ? script(document) : isXml(document) ? xml() : text());
      FastPartitioner partitioner =
          new FastPartitioner(scanner, new String[] {COMMENT, STRING, TAG});
      partitioner.connect(document);
      parts.setDocumentPartitioner(PARTITIONING, partitioner);
    }
  }

  /** Whether an offset is outside every comment, string and tag. */
  public static boolean isCode(IDocument document, int offset) {
    try {
      return TextUtilities.getContentType(document, PARTITIONING, offset, true)
          .equals(IDocument.DEFAULT_CONTENT_TYPE);
    } catch (BadLocationException beyond) {
      return false;
    }
  }

  private static IPredicateRule[] xml() {
    return new IPredicateRule[] {
      new MultiLineRule("<!--", "-->", new Token(COMMENT), '\0', true),
      new MultiLineRule("<![CDATA[", "]]>", new Token(STRING), '\0', true),
      new MultiLineRule("<", ">", new Token(TAG))
    };
  }

  private static IPredicateRule[] script(IDocument document) {
    return new IPredicateRule[] {
      new EndOfLineRule("//", new Token(COMMENT)),
      new MultiLineRule("/*", "*/", new Token(COMMENT), '\0', true),
      new SingleLineRule("\"", "\"", new Token(STRING), '\\', true, true),
      new SingleLineRule("'", "'", new Token(STRING), '\\', true, true),
      new RegularExpressionRule(document, new Token(STRING))
    };
  }

  private static IPredicateRule[] text() {
    return new IPredicateRule[] {
      new EndOfLineRule("//", new Token(COMMENT)),
      new MultiLineRule("/*", "*/", new Token(COMMENT), '\0', true),
      new MultiLineRule("\"\"\"", "\"\"\"", new Token(STRING), '\0', true),
      new MultiLineRule("\"", "\"", new Token(STRING), '\\', true)
    };
  }
}
