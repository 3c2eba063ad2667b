package dev.oxp.eclipse.assistance;

import dev.oxp.eclipse.navigation.DeclarationLinks;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.services.Services;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.ui.editors.text.EditorsUI;
import org.jspecify.annotations.Nullable;

/** Shows the server's hover for the word under the pointer. */
public final class HoverProvider implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return DeclarationLinks.wordAt(viewer.getDocument(), offset);
  }

  @Override
  public @Nullable String getHoverInfo2(ITextViewer viewer, IRegion region) {
    return Services.buffers()
        .of(viewer.getDocument())
        .map(
            buffer ->
                new HoverParams(
                    buffer.id(), buffer.position(region.getOffset() + region.getLength() / 2)))
        .flatMap(params -> Ui.await(Services.server().askOfText(text -> text.hover(params))))
        .map(hover -> MarkdownToHtml.html(hover.getContents().getRight().getValue()))
        .orElse(null);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface still demands it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
  }
}
