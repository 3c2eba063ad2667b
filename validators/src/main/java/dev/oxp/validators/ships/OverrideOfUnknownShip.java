package dev.oxp.validators.ships;

import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.AbsentPacks;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;

@RulePage(
    summary = "An override is for a ship that is not at hand.",
    why =
        """
        The game skips it in silence. That is how a pack adapts to others that may be installed,
        so it is only noted, unless the key is a near miss of a ship that exists.
        """,
    wrong =
        """
        //- Config/shipdata-overrides.plist
        { Adder = { max_flight_speed = 300; }; }
        """,
    right =
        """
        //- Config/shipdata-overrides.plist
        { adder = { max_flight_speed = 300; }; }
        """)
public final class OverrideOfUnknownShip implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Dictionary overrides = file.as("shipdata-overrides.plist").orElse(null);
    if (overrides == null) {
      return;
    }
    for (Entry entry : overrides.byName().values()) {
      if (entry.getValue() instanceof Dictionary
          && !file.workspace().settings(file.pack()).external().match(entry.name())
          && file.symbols().resolve(Namespace.SHIP, entry.name()) instanceof Resolution.Missing) {
        Optional<String> meant =
            Spelling.nearest(
                entry.name(),
                file.symbols().names(Namespace.SHIP).filter(key -> overrides.entry(key).isEmpty()));
        boolean isSure = meant.isPresent() && !AbsentPacks.anyUnknown(file.owner());
        file.report(
                isSure ? Severity.WARNING : Severity.INFO,
                entry.getKey().span(),
                "There is no ship %s here, so the game skips this override unless another pack has one."
                    .formatted(Wording.code(entry.name())))
            .suggest(entry.getKey(), meant);
      }
    }
  }
}
