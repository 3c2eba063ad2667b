package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Leads from a value of a ship back to its text, in whichever pack that is. */
final class ValueOrigins {
  private final FileView file;
  private final ViewBuilder builder;
  private final String plist;
  private final Map<EObject, FileView> byRoot = new HashMap<>();

  /** The plist is shipdata.plist or effectdata.plist, whichever defines the subject. */
  ValueOrigins(FileView file, ViewBuilder builder, String plist) {
    this.file = file;
    this.builder = builder;
    this.plist = plist;
    for (Pack pack : file.workspace().layers()) {
      Stream.of(plist, "shipdata-overrides.plist")
          .flatMap(pack::plists)
          .map(other -> new FileView(file.workspace(), pack, other))
          .forEach(
              view ->
                  view.root()
                      .ifPresent(root -> byRoot.put(EcoreUtil.getRootContainer(root), view)));
    }
  }

  /** No link for a built-in fact, or for what two overrides were merged into. */
  Tag link(Tag element, Value value) {
    Span span = value.eContainer() instanceof Entry entry ? entry.span() : value.span();
    return Optional.ofNullable(byRoot.get(EcoreUtil.getRootContainer(value)))
        .map(view -> builder.link(element, new Location(view, span)))
        .orElse(element);
  }

  Tag link(Tag element, PackFile other) {
    return builder.link(element, new Location(file.at(other), Span.START));
  }

  /** A ship's key, linked to the entry that the game uses. */
  Tag ship(String key) {
    Tag name = tag("code", key);
    return file.workspace().layers().stream()
        .flatMap(pack -> pack.entries(plist))
        .filter(declared -> declared.entry().name().equals(key))
        .reduce((earlier, later) -> later)
        .map(
            last ->
                builder.link(
                    name, new Location(file.at(last.file()), last.entry().getKey().span())))
        .orElse(name);
  }
}
