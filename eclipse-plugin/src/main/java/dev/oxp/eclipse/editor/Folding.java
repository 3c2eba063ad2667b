package dev.oxp.eclipse.editor;

import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.jspecify.annotations.Nullable;

/** Updates the editor's folds from the server. An unchanged fold stays open or closed. */
public final class Folding implements IReconciler {
  @Override
  public void install(ITextViewer viewer) {
    if (viewer instanceof ProjectionViewer folded) {
      new RepeatedRequest<List<FoldingRange>>(
              () -> Services.buffers().of(viewer.getDocument()),
              (server, file) -> server.foldingRange(new FoldingRangeRequestParams(file)),
              (document, ranges) -> show(folded.getProjectionAnnotationModel(), document, ranges))
          .keepFor(viewer.getTextWidget());
    }
  }

  @Override
  public void uninstall() {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private static void show(
      @Nullable ProjectionAnnotationModel model, IDocument document, List<FoldingRange> ranges) {
    if (model == null) {
      return;
    }
    Set<Position> wanted = new HashSet<>();
    for (FoldingRange range : ranges) {
      int start = startOf(document, range.getStartLine());
      wanted.add(new Position(start, startOf(document, range.getEndLine() + 1) - start));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
  }

  private static int startOf(IDocument document, int line) {
    return EclipsePositions.offset(document, new org.eclipse.lsp4j.Position(line, 0));
  }
}
