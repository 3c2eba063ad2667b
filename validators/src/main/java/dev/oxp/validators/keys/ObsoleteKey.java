package dev.oxp.validators.keys;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Field;
import java.util.Collection;

@RulePage(
    summary = "A key is one that the game no longer reads, or never did.",
    why =
        """
        It has no effect in any release from 1.82. It survives because old packs and the game's
        own files carry it, so this is advice. It is a warning for a station's `market` with neither
        `market_definition` nor `market_script` beside it, once for each price list: that station
        trades in nothing, or as the one that it is like.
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
    Collection<Entry> lostMarkets = LostMarkets.in(file);
    for (Field field : file.binding().fields()) {
      boolean isLost = lostMarkets.contains(field.entry());
      field
          .key()
          .ignored()
          .ifPresent(
              advice ->
                  file.report(
                      isLost ? Severity.WARNING : Severity.INFO,
                      field.entry().getKey().span(),
                      "The game ignores %s here%s. %s"
                          .formatted(
                              Wording.code(field.key().name()),
                              isLost ? ", so no station gets this price list" : "",
                              advice)));
    }
  }
}
