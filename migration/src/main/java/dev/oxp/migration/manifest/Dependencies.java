package dev.oxp.migration.manifest;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Values;
import dev.oxp.migration.kind.Draft;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.scripts.LibraryNotRequired;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.api.Library;
import dev.oxp.workspace.binding.References;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Manifest;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.scripts.Script;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * The other packs that one uses.
 *
 * @param required the identifiers of those that it cannot do without
 * @param unknown what it needs from packs that are not at hand, or have no identifier
 */
record Dependencies(NavigableSet<String> required, NavigableSet<String> unknown) {
  private static final List<Rule> SCRIPTS = List.of(new LibraryNotRequired());

  /** The draft must have a manifest, which requires nothing yet. */
  static Dependencies of(Draft draft) {
    Dependencies found = new Dependencies(new TreeSet<>(), new TreeSet<>());
    Workspace workspace = draft.workspace();
    for (Diagnostic use : draft.findings(SCRIPTS)) {
      String name = CharMatcher.anyOf("\"'").trimFrom(use.source().text(use.span()));
      Library library = Api.LIBRARIES.get(name);
      if (library != null) {
        found.required.add(library.identifier());
      } else {
        found.add(
            draft,
            name,
            Scripts.around(workspace, draft.pack()).worldScript(name).map(Script::file));
      }
    }
    for (PackFile file : draft.pack().files()) {
      if (file.isPlist() && !file.name().contains("-overrides")) {
        References.in(workspace, file).stream()
            .filter(Dependencies::isNeeded)
            .forEach(reference -> found.add(draft, reference));
      }
    }
    return found;
  }

  /** A role may be anyone's, and a ship may be marked as doing without its pack. */
  private static boolean isNeeded(Reference reference) {
    boolean isOptional =
        Stream.<EObject>iterate(reference.text(), Objects::nonNull, EObject::eContainer)
            .anyMatch(
                node ->
                    node instanceof Dictionary ship
                        && ship.value("is_external_dependency")
                            .flatMap(Values::bool)
                            .orElse(false));
    return !isOptional
        && (reference.namespace().isFile()
            || Set.of("like_ship", "subentities", "subentity_key").contains(reference.via()))
        && !Symbols.isGames(reference.namespace(), reference.name());
  }

  private void add(Draft draft, Reference reference) {
    Resolution resolution = Symbols.of(draft.workspace()).resolve(reference);
    if (resolution instanceof Resolution.Found found) {
      found
          .definition()
          .ifPresent(where -> add(draft, reference.name(), Optional.of(where.file())));
    } else if (reference.namespace() == Namespace.SHIP) {
      unknown.add(reference.name());
    }
  }

  private void add(Draft draft, String name, Optional<PackFile> definition) {
    if (definition.filter(draft.pack()::holds).isEmpty()) {
      definition
          .map(draft.workspace()::layerOf)
          .flatMap(home -> Manifest.of(home).identifier())
          .ifPresentOrElse(required::add, () -> unknown.add(name));
      required.remove(Game.IDENTIFIER);
    }
  }
}
