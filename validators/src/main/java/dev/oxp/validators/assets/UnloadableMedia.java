package dev.oxp.validators.assets;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.packs.Layout;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import java.util.Optional;
import java.util.function.Function;

@RulePage(
    summary = "An image or a sound is in a format that the game cannot load.",
    why =
        """
        The game loads only PNG images and Ogg Vorbis sounds. It goes by the extension, which for a
        sound must be `.ogg` in lower case, so the file's content has to match: convert it, since
        renaming is not enough. Only a file's header is checked.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; materials = { Hull = { diffuse_map = "tug.jpg"; }; }; }; }
        //- Textures/tug.jpg
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; materials = { Hull = { diffuse_map = "tug.png"; }; }; }; }
        //- Textures/tug.png
        """)
public final class UnloadableMedia implements Rule {
  @Override
  public void checkPack(PackCheck pack) {
    for (PackFile file : pack.pack().files()) {
      if (Layout.hasExtension(file.name(), ".png")
          && (file.isIn("Textures") || file.isIn("Images"))) {
        check(pack, file, MediaHeaders::faultAsPng);
      } else if (file.name().endsWith(".ogg") && (file.isIn("Sounds") || file.isIn("Music"))) {
        check(pack, file, MediaHeaders::faultAsVorbis);
      }
    }
  }

  private static void check(
      PackCheck pack, PackFile file, Function<byte[], Optional<String>> judge) {
    Optional.of(file.head(MediaHeaders.LENGTH))
        .filter(head -> head.length > 0)
        .flatMap(judge)
        .map(fault -> "This file " + fault + ", so the game cannot load it.")
        .ifPresent(message -> AssetUses.report(pack, file, Severity.ERROR, Span.START, message));
  }

  @Override
  public void checkFile(FileCheck file) {
    for (Reference reference : file.references()) {
      String name = reference.name();
      String wanted =
          switch (reference.namespace()) {
            case IMAGE, TEXTURE -> Layout.hasExtension(name, ".png") ? "" : ".png";
            case SOUND, MUSIC -> name.endsWith(".ogg") ? "" : ".ogg";
            default -> "";
          };
      if (!wanted.isEmpty() && file.symbols().resolve(reference) instanceof Resolution.Found) {
        file.warning(
            reference.span(),
            "%s does not end in `%s`, so the game does not load it."
                .formatted(Wording.code(name), wanted));
      }
    }
  }
}
