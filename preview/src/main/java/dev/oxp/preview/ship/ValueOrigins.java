package dev.oxp.preview.ship;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Leads from a value of a ship back to its text, in whichever pack that is. */
final class ValueOrigins {
  private static final String OVERRIDES = "shipdata-overrides.plist";

  /** An entry, or one key of it, as a file has it. */
  record Written(FileView view, Entry entry) {
    boolean isOverride() {
      return view.file().is(OVERRIDES);
    }

    /** What to call the place in a sentence. */
    String place() {
      return (isOverride() ? "the overrides of " : "the entry in ") + view.pack().name();
    }
  }

  private final FileView file;
  private final ViewBuilder builder;
  private final String plist;
  private final Map<EObject, FileView> byRoot = new HashMap<>();
  private final Map<List<String>, List<Written>> byShip = new HashMap<>();

  /** The plist is shipdata.plist or effectdata.plist, whichever defines the subject. */
  ValueOrigins(FileView file, ViewBuilder builder, String plist) {
    this.file = file;
    this.builder = builder;
    this.plist = plist;
    for (Pack pack : file.workspace().layers()) {
      Stream.of(plist, OVERRIDES)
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
    return entries(key).stream()
        .reduce((earlier, later) -> later)
        .map(last -> builder.link(name, new Location(last.view, last.entry.getKey().span())))
        .orElse(name);
  }

  /** Each pack's entry for a ship, in load order. The game uses the last. */
  List<Written> entries(String ship) {
    return written(plist, ship);
  }

  /** What the entry in use and then each override give for a key, in the order that they apply. */
  List<Written> settings(String ship, String key) {
    return Stream.concat(
            entries(ship).stream().reduce((earlier, later) -> later).stream(),
            plist.equals("shipdata.plist") ? written(OVERRIDES, ship).stream() : Stream.empty())
        .flatMap(whole -> part(whole, key).stream())
        .toList();
  }

  /** What the open file gives for a key, if its entry is one that the game does not use. */
  Optional<Written> replaced(String ship, String key) {
    List<Written> all = entries(ship);
    return all.stream()
        .limit(Math.max(0, all.size() - 1))
        .filter(whole -> whole.view.file().equals(file.file()))
        .findFirst()
        .flatMap(whole -> part(whole, key));
  }

  private static Optional<Written> part(Written whole, String key) {
    return Values.dictionary(whole.entry.getValue())
        .map(body -> body.byName().get(key))
        .map(entry -> new Written(whole.view, entry));
  }

  private List<Written> written(String name, String ship) {
    return byShip.computeIfAbsent(
        List.of(name, ship),
        unused ->
            file.workspace().layers().stream()
                .flatMap(
                    pack ->
                        pack.entries(name)
                            .filter(declared -> declared.entry().name().equals(ship))
                            .filter(declared -> declared.entry().getValue() instanceof Dictionary)
                            .map(
                                declared ->
                                    new Written(
                                        new FileView(file.workspace(), pack, declared.file()),
                                        declared.entry())))
                .toList());
  }
}
