package dev.oxp.validators.config;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import java.util.HashMap;
import java.util.Map;

@RulePage(
    summary = "Two entries of one equipment.plist have the same key.",
    why =
        """
        Whatever looks the key up gets only one of them. Most often an entry was copied and its key
        was not changed. If the names are the same too, it may be one thing offered at two prices, and
        is only noted.
        """,
    wrong =
        """
        //- Config/equipment.plist
        (
          (3, 500, "Tow Hook", "EQ_TOW_HOOK", "Pulls wrecks."),
          (5, 900, "Long Hook", "EQ_TOW_HOOK", "Pulls from afar.")
        )
        """,
    right =
        """
        //- Config/equipment.plist
        (
          (3, 500, "Tow Hook", "EQ_TOW_HOOK", "Pulls wrecks."),
          (5, 900, "Long Hook", "EQ_LONG_HOOK", "Pulls from afar.")
        )
        """)
public final class DuplicateEquipment implements Rule {
  @Override
  public void checkFile(FileCheck file) {

    Map<String, String> titles = new HashMap<>();
    for (EquipmentEntry entry : EquipmentEntry.in(file)) {
      String earlier = titles.putIfAbsent(entry.key().getValue(), entry.title());
      if (earlier != null) {
        file.report(
            earlier.equals(entry.title()) ? Severity.INFO : Severity.WARNING,
            entry.key().span(),
            Wording.code(entry.key().getValue())
                + " is already the key of an entry above, and the game can look up only one of"
                + " them.");
      }
    }
  }
}
