package dev.oxp.eclipse;

import dev.oxp.eclipse.editor.EditorChoice;
import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Starts the plug-in with the workbench, so that packs are checked before any file is opened. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    Ui.later(
        () ->
            PlatformUI.getWorkbench()
                .getService(IContextService.class)
                .activateContext(Plugin.ID + ".editing", new InOurEditor()));
  }

  /** The Generic Editor is shared, so our keys are active only while it has a pack's file. */
  private static final class InOurEditor extends Expression {
    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      return EvaluationResult.valueOf(
          context.getVariable(ISources.ACTIVE_PART_NAME) instanceof IEditorPart editor
              && editor.getSite().getId().equals(EditorChoice.GENERIC)
              && EclipsePositions.pathOf(editor.getEditorInput())
                  .filter(Services.packs()::isEdited)
                  .isPresent());
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
    }
  }
}
