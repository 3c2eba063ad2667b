package dev.oxp.validators.names;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;

@RulePage(
    summary = "A file that a plist names does not exist.",
    why =
        """
        The game looks in the file's folder (`Models`, `AIs`, `Scripts` and so on) and in the root
        of every pack, and then in its own resources. It drops a ship without its model. A missing
        texture or shader is a warning, since the game loads only the materials that the model
        names.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; model = "tugg.dat"; }; }
        //- Models/tug.dat
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; model = "tug.dat"; }; }
        //- Models/tug.dat
        """)
public final class MissingFile implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Reference reference : UnresolvedNames.in(file, Namespace::isFile)) {
      UnresolvedNames.report(file, reference, Severity.ERROR, effect(reference));
    }
    for (Reference reference : file.references()) {
      String name = reference.name();
      if (reference.namespace() == Namespace.SCRIPT
          && !file.file().is("world-scripts.plist")
          && !Layout.hasExtension(name, ".js")
          && !Layout.hasExtension(name, ".es")
          && file.symbols().resolve(reference) instanceof Resolution.Found) {
        file.warning(
            reference.span(),
            Wording.code(name) + " is not a `.js` file, so the game does not load it here.");
      }
    }
  }

  private static String effect(Reference reference) {
    return switch (reference.namespace()) {
      case MODEL -> "the game drops this ship";
      case SOUND, MUSIC -> "the game plays nothing";
      case IMAGE -> "the game shows no picture";
      case AI ->
          reference.via().equals("ai_type")
              ? "the ship does nothing"
              : "the game logs an error and cannot switch to it";
      case SCRIPT -> "the game logs an error and goes on without it";
      case SHADER -> "the game falls back on a plain material";
      case TEXTURE -> "the game draws this material without it";
      default -> "the game cannot load it";
    };
  }
}
