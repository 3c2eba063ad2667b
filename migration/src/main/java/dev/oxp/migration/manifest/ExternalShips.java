package dev.oxp.migration.manifest;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.text.Severity;
import dev.oxp.migration.kind.Draft;
import dev.oxp.migration.kind.FileChange;
import dev.oxp.migration.kind.PlistEdits;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.ships.UndefinedShip;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Marks the ships that are built on another pack's. Once a pack has a manifest, it must either
 * require that pack, whose identifier we do not know, or say that it does without.
 */
final class ExternalShips {
  static final String KEY = "is_external_dependency";
  private static final List<Rule> MISSING = List.of(new UndefinedShip());

  private ExternalShips() {}

  /** The draft must have its manifest. A name that seems to be misspelt is no other pack's. */
  static List<FileChange> marks(Draft draft) {
    Set<String> foreign =
        draft.findings(MISSING).stream()
            .filter(
                found ->
                    found.severity() == Severity.ERROR && !found.message().contains("Did you mean"))
            .map(found -> CharMatcher.is('"').trimFrom(found.source().text(found.span())))
            .collect(toSet());
    ShipRegistry ships = ShipRegistry.of(draft.workspace());
    List<FileChange> marks = new ArrayList<>();
    for (Pack.Declared declared : draft.pack().entries("shipdata.plist").toList()) {
      if (declared.entry().getValue() instanceof Dictionary body
          && body.entry(KEY).isEmpty()
          && needs(ships.resolve(declared.entry().name(), body), ships)
              .anyMatch(foreign::contains)) {
        marks.add(
            FileChange.edit(
                declared.file(), PlistEdits.of(declared.file()).add(body, Map.of(KEY, true))));
      }
    }
    return marks;
  }

  private static Stream<String> needs(ResolvedShip ship, ShipRegistry ships) {
    return Stream.concat(
        ship.subentityKeys(),
        ship.lineage().stream()
            .flatMap(key -> ships.ship(key).flatMap(each -> each.string("like_ship")).stream()));
  }
}
