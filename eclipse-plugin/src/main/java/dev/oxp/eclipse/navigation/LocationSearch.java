package dev.oxp.eclipse.navigation;

import dev.oxp.eclipse.server.Buffer;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.lsp4j.Location;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.jspecify.annotations.Nullable;

/** Locations from the server, as a result for the Search view. Running it reads their lines. */
public final class LocationSearch extends AbstractTextSearchResult implements ISearchQuery {
  record Hit(Location location, String file, String text) {
    int line() {
      return location.getRange().getStart().getLine() + 1;
    }
  }

  private final String label;
  private final List<? extends Location> places;

  private LocationSearch(String label, List<? extends Location> places) {
    this.label = label;
    this.places = places;
  }

  static void show(String noun, Buffer buffer, int offset, List<? extends Location> places) {
    IRegion word = DeclarationLinks.wordAt(buffer.document(), offset);
    String name = EclipsePositions.text(buffer.document(), word);
    NewSearchUI.runQueryInBackground(
        new LocationSearch("%s of '%s': %d".formatted(noun, name, places.size()), places));
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    Map<Path, IDocument> texts = new HashMap<>();
    for (Location place : places) {
      EclipsePositions.pathOf(place.getUri())
          .ifPresent(
              path -> add(place, path, texts.computeIfAbsent(path, Services.buffers()::textOf)));
    }
    return Status.OK_STATUS;
  }

  private void add(Location place, Path path, IDocument text) {
    int offset = EclipsePositions.offset(text, place.getRange().getStart());
    String line = EclipsePositions.text(text, EclipsePositions.line(text, offset));
    String file =
        EclipsePositions.fileAt(path)
            .map(own -> own.getFullPath().makeRelative().toString())
            .orElse(path.toString());
    addMatch(new Match(new Hit(place, file, line.strip()), 0, 0));
  }

  @Override
  public String getLabel() {
    return label;
  }

  @Override
  public String getTooltip() {
    return label;
  }

  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public @Nullable ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
    return null;
  }

  @Override
  public @Nullable IFileMatchAdapter getFileMatchAdapter() {
    return null;
  }
}
