package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.server.EclipsePositions;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.themes.IThemeManager;

/** Colours a text by its syntax at once, and by its meaning when the server has answered. */
public final class Colouring extends PresentationReconciler {
  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?i)(?<![^\\s{}()=;,:])(?:yes|no|true|false|[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)(?![^\\s{}()=;,])");

  /** A keyword, which is the first group, or a constant. */
  private static final Pattern SCRIPT_WORD =
      Pattern.compile(
          """
          (?x)(?<![\\w$.])(?:
            (break|case|catch|const|continue|default|delete|do|each(?=\\s*\\()|else|finally|for
              |function|if|in|instanceof|let|new|return|switch|this|throw|try|typeof|var|void
              |while|with|yield)
            |true|false|null|undefined|NaN|Infinity
            |0[xX]\\p{XDigit}++|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?
          )(?![\\w$])
          """);

  public Colouring() {
    setDocumentPartitioning(LexicalRegions.PARTITIONING);
    for (String part :
        List.of(
            IDocument.DEFAULT_CONTENT_TYPE,
            LexicalRegions.COMMENT,
            LexicalRegions.STRING,
            LexicalRegions.TAG)) {
      Painter painter = new Painter();
      setDamager(painter, part);
      setRepairer(painter, part);
    }
  }

  /** A colour of the current theme, by the last part of its id in plugin.xml. */
  static Color colour(String name) {
    return themes().getCurrentTheme().getColorRegistry().get(Plugin.ID + "." + name);
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    SemanticColouring.install(viewer);
    IPropertyChangeListener repaint =
        event -> {
          if (event.getProperty().startsWith(Plugin.ID)
              || event.getProperty().equals(IThemeManager.CHANGE_CURRENT_THEME)) {
            viewer.invalidateTextPresentation();
          }
        };
    themes().addPropertyChangeListener(repaint);
    viewer
        .getTextWidget()
        .addDisposeListener(event -> themes().removePropertyChangeListener(repaint));
  }

  @Override
  protected void setDocumentToRepairers(IDocument document) {
    super.setDocumentToRepairers(document);
    LexicalRegions.partition(document);
  }

  private static IThemeManager themes() {
    return PlatformUI.getWorkbench().getThemeManager();
  }

  private static final class Painter extends DefaultDamagerRepairer {
    Painter() {
      super(new RuleBasedScanner());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion region) {
      int start = region.getOffset();
      int end = start + region.getLength();
      if (!region.getType().equals(IDocument.DEFAULT_CONTENT_TYPE)) {
        addRange(presentation, start, end - start, new TextAttribute(colour(region.getType())));
        return;
      }
      TextAttribute constant = new TextAttribute(colour("constant"));
      TextAttribute keyword = new TextAttribute(colour("keyword"));
      boolean isScript = LexicalRegions.isScript(fDocument);
      Matcher found =
          (isScript ? SCRIPT_WORD : CONSTANT).matcher(EclipsePositions.text(fDocument, start, end));
      int done = 0;
      while (found.find()) {
        addRange(presentation, start + done, found.start() - done, fDefaultTextAttribute);
        addRange(
            presentation,
            start + found.start(),
            found.group().length(),
            isScript && found.group(1) != null ? keyword : constant);
        done = found.end();
      }
      addRange(presentation, start + done, end - start - done, fDefaultTextAttribute);
    }
  }
}
