package dev.oxp.validators.keys;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Ship;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding.Strays;

@RulePage(
    summary = "Keys of a ship, character or material stand outside it.",
    why =
        """
        They are one level too far out, usually because a `};` came too early or the entry's own
        name and braces were left off. The game ignores them, and in shipdata.plist logs an error
        for each.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = "adder"; };
          max_flight_speed = 120;
        }
        """,
    right =
        """
        //- Config/shipdata.plist
        {
          tug = { like_ship = "adder"; max_flight_speed = 120; };
        }
        """)
public final class MisplacedKey implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Strays strays : file.binding().strays()) {
      Entry first = strays.entries().get(0);
      int others = strays.entries().size() - 1;
      file.report(
          first instanceof Ship && file.file().is("shipdata.plist")
              ? Severity.ERROR
              : Severity.WARNING,
          first.getKey().span(),
          "%s%s should be inside %s, not beside one, so the game drops %s. Is a brace out of place?"
              .formatted(
                  Wording.code(first.name()),
                  others == 0 ? "" : " and " + Wording.count(others, "more key"),
                  strays.shape().withArticle(),
                  others == 0 ? "it" : "them"));
    }
  }
}
