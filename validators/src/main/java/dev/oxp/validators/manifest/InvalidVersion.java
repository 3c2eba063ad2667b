package dev.oxp.validators.manifest;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Slot;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.schema.SimpleType;
import java.util.Optional;

@RulePage(
    summary = "A version is not numbers between dots.",
    why =
        """
        The game reads each part as a whole number, and a part that does not start with a digit as
        0, so `v2.1` is 0.1. It also compares part by part: Oolite `1.9` is far older than `1.82`.
        """,
    wrong =
        """
        //- requires.plist
        { version = "v1.90"; }
        """,
    right =
        """
        //- requires.plist
        { version = "1.90"; }
        """)
public final class InvalidVersion implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Slot slot : file.binding().slots(SimpleType.VERSION)) {
      String written = Values.string(slot.value()).orElseThrow();
      Version version = Version.of(written);
      boolean ofGame = file.file().is("requires.plist") || slot.key().name().contains("oolite");
      if (!version.isWellFormed()) {
        String repaired = written.replaceFirst("^[vV]\\s*", "").replace(',', '.');
        file.warning(
                slot.value().span(),
                "%s is not a version such as `1.2`; the game reads it as %s."
                    .formatted(Wording.code(written), version.asRead()))
            .suggest(
                slot.value(),
                Optional.of(repaired).filter(text -> Version.of(text).isWellFormed()));
      } else if (ofGame && written.matches("1\\.[89]")) {
        file.warning(
                slot.value().span(),
                "To the game, %s is an older version than 1.10.".formatted(written))
            .suggest(slot.value(), Optional.of(written + "0"));
      }
    }
  }
}
