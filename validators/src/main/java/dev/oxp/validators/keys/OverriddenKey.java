package dev.oxp.validators.keys;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Field;
import java.util.Optional;

@RulePage(
    summary = "A key has no effect, because another beside it wins.",
    why =
        """
        A character's `bounty` hides its `legal_status`; `script` hides `script_actions` and a
        ship's other legacy actions; `escort_roles` hides `escorts`, `escort_role` and
        `escort_ship`; `market_script` hides `market_definition`. Where the two agree, it is only
        noted.
        """,
    wrong =
        """
        //- Config/characters.plist
        { smuggler = { bounty = 40; legal_status = 10; }; }
        """,
    right =
        """
        //- Config/characters.plist
        { smuggler = { bounty = 40; }; }
        """)
public final class OverriddenKey implements EntryRule {
  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    for (Field field : binding.fields()) {
      Value value = field.entry().getValue();
      winner(field)
          .ifPresent(
              winner -> {
                boolean harmless =
                    PlistJson.of(value).equals(PlistJson.of(winner.getValue()))
                        || (value instanceof Array list && list.getItems().isEmpty());
                file.report(
                    harmless ? Severity.INFO : Severity.WARNING,
                    field.entry().getKey().span(),
                    "%s has no effect, because %s is set too, and the game uses that."
                        .formatted(Wording.code(field.key().name()), Wording.code(winner.name())));
              });
    }
  }

  /** An empty string, as in {@code script = ""}, switches a key off. */
  static Optional<Entry> winner(Field field) {
    if (field.key().hiddenBy().isEmpty()) {
      return Optional.empty();
    }
    return field.key().hiddenBy().stream()
        .flatMap(name -> field.block().dictionary().entry(name).stream())
        .filter(entry -> !Values.string(entry.getValue()).equals(Optional.of("")))
        .findFirst();
  }
}
