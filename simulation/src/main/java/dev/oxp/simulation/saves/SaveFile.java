package dev.oxp.simulation.saves;

import static dev.oxp.simulation.saves.InvalidSaveException.damaged;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Severity;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.Restriction;
import dev.oxp.workspace.packs.SavedGameFiles;
import dev.oxp.workspace.schema.GameData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A real {@code .oolite-save}. It is opened in two steps, since it says which packs may load, and
 * they decide what its keys mean.
 *
 * @param contents every key of the file, also those that are not modelled
 */
public record SaveFile(GameData contents, Restriction restriction) {
  /**
   * A game ready to be played.
   *
   * @param leftOut what the file holds and the game in play does not, each as a phrase
   */
  public record Opened(SavedGame game, List<String> leftOut) {}

  static PackFile at(Path file) throws InvalidSaveException {
    try {
      return SavedGameFiles.at(file);
    } catch (IOException unreadable) {
      throw damaged(IoErrors.of(unreadable));
    }
  }

  public static SaveFile read(Path file) throws InvalidSaveException {
    return read(at(file));
  }

  public static SaveFile read(PackFile file) throws InvalidSaveException {
    try {
      return of(SavedGameFiles.parse(file));
    } catch (IOException unreadable) {
      throw damaged(IoErrors.of(unreadable));
    }
  }

  public static SaveFile of(String text) throws InvalidSaveException {
    try {
      return of(SavedGameFiles.parse(text.getBytes(UTF_8)));
    } catch (IOException tooLarge) {
      throw damaged(IoErrors.of(tooLarge));
    }
  }

  private static SaveFile of(Plist plist) throws InvalidSaveException {
    if (plist.format() != Plist.Format.BINARY && plist.source().text().isBlank()) {
      throw damaged("it is empty");
    }
    if (plist.format() == Plist.Format.OPENSTEP && plist.dictionary().isEmpty()) {
      throw damaged("it is not a saved game");
    }
    Optional<String> fault =
        plist.faults().stream()
            .filter(each -> each.severity() == Severity.ERROR)
            .map(each -> "it is damaged at line " + plist.source().line(each.span().start()))
            .findFirst();
    if (fault.isPresent()) {
      throw damaged(fault.get());
    }
    Dictionary top = plist.dictionary().orElseThrow(() -> damaged("it is not a saved game"));
    return new SaveFile(GameData.of(top), Restriction.of(top));
  }

  /** Reads it against the packs that are loaded. */
  public Opened open(Workspace workspace) throws InvalidSaveException {
    return new SaveReader(this, workspace).read();
  }
}
