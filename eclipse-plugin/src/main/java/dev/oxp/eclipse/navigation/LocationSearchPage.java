package dev.oxp.eclipse.navigation;

import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

/** Shows a {@link LocationSearch}, one place to a line. */
public final class LocationSearchPage extends AbstractTextSearchViewPage {
  private static final Comparator<LocationSearch.Hit> ORDER =
      Comparator.comparing(LocationSearch.Hit::file).thenComparingInt(LocationSearch.Hit::line);

  public LocationSearchPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer table) {
    table.setContentProvider(
        (IStructuredContentProvider)
            search ->
                Stream.of(((LocationSearch) search).getElements())
                    .map(LocationSearch.Hit.class::cast)
                    .sorted(ORDER)
                    .toArray());
    table.setLabelProvider(
        LabelProvider.createTextProvider(hit -> label((LocationSearch.Hit) hit)));
  }

  @Override
  protected void configureTreeViewer(TreeViewer tree) {
    throw new UnsupportedOperationException("The page has only the flat layout.");
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate) {
    Reveal.location(((LocationSearch.Hit) match.getElement()).location());
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  private static String label(LocationSearch.Hit hit) {
    return "%s:%d:  %s".formatted(hit.file(), hit.line(), hit.text());
  }
}
