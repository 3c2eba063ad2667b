package dev.oxp.eclipse.assistance;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.server.EclipsePositions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;

/** One line of the list of completions. The author may go on typing while it is shown. */
final class EditorProposal
    implements ICompletionProposal,
        ICompletionProposalExtension2,
        ICompletionProposalExtension3,
        ICompletionProposalExtension6 {
  private final CompletionItem item;
  private final int start;

  /** The length of the text after what is replaced, which typing does not change. */
  private final int rest;

  private @Nullable Point selection;

  EditorProposal(CompletionItem item, IDocument document, int lengthWhenAsked) {
    IRegion replaced = EclipsePositions.region(document, item.getTextEdit().getLeft().getRange());
    this.item = item;
    this.start = replaced.getOffset();
    this.rest = lengthWhenAsked - start - replaced.getLength();
  }

  boolean startsAsTyped(IDocument document, int offset) {
    return filter().startsWith(typed(document, offset));
  }

  /** A proposal stays in the list while it has the typed letters, in their order. */
  @Override
  public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
    String filter = filter();
    int from = 0;
    String typed = typed(document, offset);
    for (int i = 0; i < typed.length(); i++) {
      from = filter.indexOf(typed.charAt(i), from) + 1;
      if (from == 0) {
        return false;
      }
    }
    return offset >= start;
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    IDocument document = viewer.getDocument();
    String text = item.getTextEdit().getLeft().getNewText();
    String line =
        EclipsePositions.text(document, EclipsePositions.line(document, start).getOffset(), start);
    String lineBreak =
        TextUtilities.getDefaultLineDelimiter(document)
            + line.substring(0, line.length() - line.stripLeading().length());
    ExpandedSnippet snippet =
        item.getInsertTextFormat() == InsertTextFormat.Snippet
            ? ExpandedSnippet.parse(text.replace("\n", lineBreak))
            : ExpandedSnippet.plain(text);
    try {
      document.replace(
          start, Math.max(offset, document.getLength() - rest) - start, snippet.text());
      selection = new Point(start + snippet.exit(), 0);
      if (!snippet.fields().isEmpty()) {
        link(viewer, snippet);
      }
    } catch (BadLocationException failure) {
      Plugin.log().error("A completion lies outside its file.", failure);
    }
  }

  /** Enters linked mode, in which Tab moves from one field of the snippet to the next. */
  private void link(ITextViewer viewer, ExpandedSnippet snippet) throws BadLocationException {
    LinkedModeModel model = new LinkedModeModel();
    int order = 0;
    for (List<IRegion> field : snippet.fields()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      for (IRegion place : field) {
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(), start + place.getOffset(), place.getLength(), order++));
      }
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPosition(viewer, start + snippet.exit(), 0, Integer.MAX_VALUE);
    mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    mode.enter();
    IRegion first = mode.getSelectedRegion();
    selection = new Point(first.getOffset(), first.getLength());
  }

  private String filter() {
    return Objects.requireNonNullElse(item.getFilterText(), item.getLabel())
        .toLowerCase(Locale.ROOT);
  }

  private String typed(IDocument document, int offset) {
    return EclipsePositions.text(document, start, offset).toLowerCase(Locale.ROOT);
  }

  @Override
  public String getDisplayString() {
    return item.getLabel();
  }

  @Override
  public StyledString getStyledDisplayString() {
    String detail = Objects.toString(item.getDetail(), "");
    return new StyledString(item.getLabel())
        .append(detail.startsWith("(") ? detail : "  " + detail, StyledString.QUALIFIER_STYLER);
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return item.getDocumentation() == null
        ? null
        : MarkdownToHtml.html(item.getDocumentation().getRight().getValue());
  }

  /** The editor's default pop-up would show the HTML tags as text. */
  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return parent -> new DefaultInformationControl(parent, false);
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int offset) {
    return item.getLabel();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int offset) {
    return start;
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException("The platform calls the form that has a viewer.");
  }

  @Override
  public @Nullable Image getImage() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
