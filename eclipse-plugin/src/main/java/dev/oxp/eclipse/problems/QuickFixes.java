package dev.oxp.eclipse.problems;

import com.google.gson.Gson;
import dev.oxp.eclipse.changes.ServerEdits;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** A marker's quick fixes, for the editor and for the Problems view. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
  private static final Gson GSON = new Gson();

  private record Identity(Range range, String rule) {}

  /** What a marker keeps, to find its diagnostic among the server's. */
  static String identity(Diagnostic diagnostic) {
    return GSON.toJson(new Identity(diagnostic.getRange(), diagnostic.getCode().get().toString()));
  }

  /** True without asking the server, since nearly every finding in a file can be suppressed. */
  @Override
  public boolean hasResolutions(IMarker marker) {
    return marker.getResource() instanceof IFile;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    String identity = marker.getAttribute(Markers.DIAGNOSTIC, "");
    Optional<Path> path = EclipsePositions.pathOf(marker.getResource());
    if (identity.isEmpty() || path.isEmpty()) {
      return new IMarkerResolution[0];
    }
    CodeActionParams params =
        new CodeActionParams(
            new TextDocumentIdentifier(EclipsePositions.uri(path.get())),
            GSON.fromJson(identity, Identity.class).range(),
            new CodeActionContext(List.of()));
    return Ui.await(Services.server().askOfText(text -> text.codeAction(params))).stream()
        .flatMap(List::stream)
        .map(Either::getRight)
        .filter(
            action ->
                action.getDiagnostics() == null
                    || action.getDiagnostics().stream()
                        .map(QuickFixes::identity)
                        .anyMatch(identity::equals))
        .map(action -> new Fix(action, marker.getResource()))
        .toArray(IMarkerResolution[]::new);
  }

  private record Fix(CodeAction action, IResource file) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return action.getTitle();
    }

    @Override
    public void run(IMarker marker) {
      if (action.getEdit() != null) {
        ServerEdits.make(action.getTitle(), action.getEdit());
      } else {
        var params =
            new ExecuteCommandParams(
                action.getCommand().getCommand(), action.getCommand().getArguments());
        Ui.then(
            Services.server().ask(api -> api.getWorkspaceService().executeCommand(params)),
            done ->
                Job.createSystem(
                        getLabel(),
                        (ICoreRunnable) monitor -> file.refreshLocal(IResource.DEPTH_ZERO, monitor))
                    .schedule());
      }
    }
  }
}
