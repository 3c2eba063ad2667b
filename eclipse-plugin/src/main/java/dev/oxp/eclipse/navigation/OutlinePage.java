package dev.oxp.eclipse.navigation;

import static java.util.Objects.requireNonNull;

import dev.oxp.eclipse.editor.EditorCommand;
import dev.oxp.eclipse.editor.RepeatedRequest;
import dev.oxp.eclipse.server.EclipsePositions;
import dev.oxp.eclipse.services.Services;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The Outline view's page for a plist, a mission or a script. */
public final class OutlinePage extends ContentOutlinePage {
  /** A row is identified by its path of names, so that it stays expanded through an edit. */
  private record Row(List<String> names) {}

  private final ITextEditor editor;
  private final Map<Row, DocumentSymbol> symbols = new HashMap<>();
  private final Map<Row, List<Row>> children = new HashMap<>();
  private final Row root = new Row(List.of());

  private OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Rows());
    tree.setLabelProvider(LabelProvider.createTextProvider(this::label));
    tree.setInput(root);
    new RepeatedRequest<>(
            () -> EditorCommand.bufferOf(editor),
            (server, file) -> server.documentSymbol(new DocumentSymbolParams(file)),
            (document, found) -> {
              symbols.clear();
              children.clear();
              add(root, found.stream().map(Either::getRight).toList());
              tree.refresh();
            })
        .keepFor(tree.getControl());
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    DocumentSymbol symbol = symbols.get(event.getStructuredSelection().getFirstElement());
    if (symbol != null && getControl().isFocusControl()) {
      Reveal.in(editor, symbol.getSelectionRange());
    }
  }

  private void add(Row parent, List<DocumentSymbol> found) {
    Map<String, Integer> seen = new HashMap<>();
    for (DocumentSymbol symbol : found) {
      String name = seen.merge(symbol.getName(), 1, Integer::sum) + symbol.getName();
      Row row = new Row(Stream.concat(parent.names.stream(), Stream.of(name)).toList());
      symbols.put(row, symbol);
      children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(row);
      add(row, Objects.requireNonNullElse(symbol.getChildren(), List.of()));
    }
  }

  private String label(Object row) {
    DocumentSymbol symbol = requireNonNull(symbols.get(row));
    String detail = Objects.toString(symbol.getDetail(), "");
    return symbol.getName() + (detail.isEmpty() ? "" : " : " + detail);
  }

  private final class Rows implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object row) {
      return children.getOrDefault(row, List.of()).toArray();
    }

    @Override
    public boolean hasChildren(Object row) {
      return children.containsKey(row);
    }

    @Override
    public @Nullable Object getParent(Object row) {
      return null;
    }
  }

  /** The Outline view asks each editor for a page. */
  public static final class Factory implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
      return adaptable instanceof ITextEditor editor
              && EclipsePositions.pathOf(editor.getEditorInput())
                  .filter(Services.packs()::isEdited)
                  .isPresent()
          ? type.cast(new OutlinePage(editor))
          : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
      return new Class<?>[] {IContentOutlinePage.class};
    }
  }
}
