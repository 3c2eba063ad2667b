package dev.oxp.ide.names;

import dev.oxp.dsl.text.Wording;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.ide.RefusedException;
import dev.oxp.validators.ai.StateEntrances;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.binding.NameIndex;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.inference.ApiNames;
import dev.oxp.workspace.inference.ScriptModel;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Definitions;
import dev.oxp.workspace.symbols.Symbols;
import java.util.List;

/** Decides whether a name is the author's own, and so can be changed. */
final class Ownership {
  private Ownership() {}

  static void require(Occurrence occurrence) {
    Symbol symbol = occurrence.symbol();
    String what = "The " + symbol.noun() + " " + Wording.code(symbol.name());
    if (isGames(symbol) || isReadByTheGame(occurrence)) {
      throw new RefusedException(
          what
              + " is the game's. A rename never changes the game's files or the names that it looks"
              + " for.");
    }
    List<FileView> sources = sources(occurrence);
    if (sources.isEmpty()) {
      throw new RefusedException(what + " is not defined here, so it cannot be renamed.");
    }
    for (FileView source : sources) {
      if (!source.isEditable()) {
        throw new RefusedException(
            what
                + " belongs to "
                + source.pack().name()
                + ". A rename never changes the game's files, a dependency's or an OXZ.");
      }
    }
  }

  /** Every file that defines it. A rename would expose a definition that the author's replaces. */
  private static List<FileView> sources(Occurrence occurrence) {
    FileView from = occurrence.view();
    if (occurrence.symbol() instanceof Symbol.File file) {
      return copies(from.workspace(), file.file());
    } else if (occurrence.symbol() instanceof Symbol.Named named && !named.namespace().isFile()) {
      List<FileView> plists =
          from.workspace().layers().stream()
              .flatMap(pack -> Definitions.in(pack, named.namespace()))
              .filter(definition -> definition.name().equals(named.name()))
              .map(definition -> from.at(definition.file()))
              .toList();
      if (!plists.isEmpty()) {
        return plists;
      }
    }
    return Navigation.definitions(occurrence).stream().map(Location::view).toList();
  }

  /** Each pack's file of the same path, in load order. */
  static List<FileView> copies(Workspace workspace, PackFile file) {
    return FileView.all(workspace).filter(view -> view.file().path().equals(file.path())).toList();
  }

  /** A handler, a field of one of the API's records, and the like. */
  private static boolean isReadByTheGame(Occurrence occurrence) {
    if (!(occurrence.symbol() instanceof Symbol.Member member)) {
      return false;
    }
    Workspace workspace = occurrence.view().workspace();
    ScriptModel model = ScriptModel.of(workspace, member.script());
    return member.in(workspace).stream()
        .flatMap(own -> own.labels().stream())
        .anyMatch(label -> ApiNames.at(model, label).isPresent());
  }

  static boolean isGames(Symbol symbol) {
    if (symbol instanceof Symbol.Api) {
      return true;
    } else if (symbol instanceof Symbol.Shared shared) {
      return NameIndex.isGames(shared.kind(), shared.name());
    } else if (symbol instanceof Symbol.File file) {
      return file.file().known().isPresent()
          || file.file().path().matches("(Config/)?script\\.(js|es)")
          || !Facts.about(Facts.Table.FILES, file.file().path()).isEmpty();
    } else if (symbol instanceof Symbol.State state) {
      return state.name().equals(AiMachine.START)
          || StateEntrances.isSetByTheGame(state.ai(), state.name());
    }
    return symbol instanceof Symbol.Named named && Symbols.isGames(named.namespace(), named.name());
  }
}
