package dev.oxp.eclipse.problems;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Shows the server's diagnostics as problem markers. */
public final class Markers {
  static final String TYPE = Plugin.ID + ".problem";
  static final String DIAGNOSTIC = "diagnostic";

  private static final int GATHERING_MILLIS = 50;

  private final Map<String, PublishDiagnosticsParams> waiting = new ConcurrentHashMap<>();
  private final AtomicBoolean isClearingDue = new AtomicBoolean();
  private final Job job =
      Job.createSystem(
          "Marking Oolite problems",
          (ICoreRunnable)
              monitor ->
                  ResourcesPlugin.getWorkspace()
                      .run(unused -> update(), null, IWorkspace.AVOID_UPDATE, monitor));

  public void show(PublishDiagnosticsParams diagnostics) {
    waiting.put(diagnostics.getUri(), diagnostics);
    job.schedule(GATHERING_MILLIS);
  }

  /** Removes every marker, since a new server does not know what the last one reported. */
  public void clear() {
    waiting.clear();
    isClearingDue.set(true);
    job.schedule();
  }

  public void stop() {
    job.cancel();
  }

  private void update() throws CoreException {
    if (isClearingDue.getAndSet(false)) {
      ResourcesPlugin.getWorkspace().getRoot().deleteMarkers(TYPE, false, IResource.DEPTH_INFINITE);
    }
    for (String uri : List.copyOf(waiting.keySet())) {
      PublishDiagnosticsParams found = waiting.remove(uri);
      Optional<Path> path = EclipsePositions.pathOf(uri);
      if (found != null && path.isPresent() && !isOutdated(found, path.get())) {
        for (IResource resource : EclipsePositions.resourcesAt(path.get())) {
          mark(resource, path.get(), found.getDiagnostics());
        }
      }
    }
  }

  /** Whether they are for an older text. Newer ones will follow, so the markers can wait. */
  private static boolean isOutdated(PublishDiagnosticsParams found, Path path) {
    return found.getVersion() != null
        && Services.buffers()
            .at(path)
            .filter(open -> open.version() != found.getVersion())
            .isPresent();
  }

  private static void mark(IResource resource, Path path, List<Diagnostic> diagnostics)
      throws CoreException {
    try {
      if (!resource.exists() && !diagnostics.isEmpty()) {
        resource.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      resource.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
      if (!diagnostics.isEmpty()) {
        IDocument text = Services.buffers().textOf(path);
        for (Diagnostic diagnostic : diagnostics) {
          resource.createMarker(TYPE, attributes(diagnostic, text));
        }
      }
    } catch (CoreException failure) {
      if (resource.isAccessible()) {
        throw failure;
      }
    }
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic, IDocument text) {
    IRegion region = EclipsePositions.region(text, diagnostic.getRange());
    int start = region.getOffset();
    int end = start + region.getLength();
    if (start == end) {
      // An empty range cannot be underlined, so the character before it is marked.
      start = Math.max(start - 1, EclipsePositions.line(text, start).getOffset());
    }
    return Map.of(
        IMarker.MESSAGE,
        "%s [%s]".formatted(diagnostic.getMessage().getLeft(), diagnostic.getCode().get()),
        IMarker.SEVERITY,
        switch (diagnostic.getSeverity()) {
          case Error -> IMarker.SEVERITY_ERROR;
          case Warning -> IMarker.SEVERITY_WARNING;
          case Information, Hint -> IMarker.SEVERITY_INFO;
        },
        IMarker.LINE_NUMBER,
        diagnostic.getRange().getStart().getLine() + 1,
        IMarker.CHAR_START,
        start,
        IMarker.CHAR_END,
        end,
        DIAGNOSTIC,
        QuickFixes.identity(diagnostic));
  }
}
