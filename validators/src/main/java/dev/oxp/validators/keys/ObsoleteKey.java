package dev.oxp.validators.keys;

import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Field;

@RulePage(
    summary = "A key is one that the game no longer reads, or never did.",
    why =
        """
        It has no effect in any release from 1.82. It survives because old packs and the game's
        own files carry it, so this is advice.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; weapon_offset_x = 10; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; weapon_position_forward = "10 0 15"; }; }
        """)
public final class ObsoleteKey implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Field field : file.binding().fields()) {
      field
          .key()
          .ignored()
          .ifPresent(
              advice ->
                  file.info(
                      field.entry().getKey().span(),
                      "The game ignores " + Wording.code(field.key().name()) + " here. " + advice));
    }
  }
}
