package dev.oxp.workspace.symbols;

import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Pack;
import java.util.Optional;

/** What a name turned out to mean. */
public sealed interface Resolution {
  /**
   * Something that exists.
   *
   * @param definition where, if we have the file
   * @param since the first release to have it, if it is the game's and no pack defines it
   */
  record Found(Optional<Definition> definition, Optional<Version> since) implements Resolution {}

  /**
   * A file that only Windows and macOS would find.
   *
   * @param actual its name as stored
   * @param storage how its pack is stored, since in an OXZ no system finds it; empty for the game's
   *     own
   */
  record WrongCase(String actual, Optional<Pack.Storage> storage) implements Resolution {}

  /**
   * Nothing has the name.
   *
   * @param until the last release to have it, if one did
   */
  record Missing(Optional<Version> until) implements Resolution {}
}
