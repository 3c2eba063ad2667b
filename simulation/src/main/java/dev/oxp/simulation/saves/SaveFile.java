package dev.oxp.simulation.saves;

import static dev.oxp.simulation.saves.InvalidSaveException.damaged;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import dev.oxp.dsl.text.Severity;
import dev.oxp.simulation.world.SavedGame;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.IoErrors;
import dev.oxp.workspace.packs.Limits;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.packs.Restriction;
import dev.oxp.workspace.schema.GameData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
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

  public static SaveFile read(Path file) throws InvalidSaveException {
    try (InputStream in = Files.newInputStream(file)) {
      return of(in.readNBytes(Limits.LARGEST_FILE + 1));
    } catch (IOException unreadable) {
      throw damaged(IoErrors.of(unreadable));
    }
  }

  public static SaveFile read(PackFile file) throws InvalidSaveException {
    try {
      return of(file.bytes());
    } catch (IOException unreadable) {
      throw damaged(IoErrors.of(unreadable));
    }
  }

  private static SaveFile of(byte[] bytes) throws InvalidSaveException {
    if (bytes.length > Limits.LARGEST_FILE) {
      throw damaged("it is larger than " + (Limits.LARGEST_FILE >> 20) + " MB");
    }
    Plist plist = PlistReader.read(bytes, PlistKind.PLAIN);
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
