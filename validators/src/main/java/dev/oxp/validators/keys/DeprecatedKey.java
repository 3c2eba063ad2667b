package dev.oxp.validators.keys;

import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Field;
import dev.oxp.workspace.schema.Key;

@RulePage(
    summary = "A key has been superseded.",
    why =
        """
        It still works, but a development build of the game logs it, and one that enforces
        standards ignores some such keys.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; scanClass = "CLASS_NEUTRAL"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; scan_class = "CLASS_NEUTRAL"; }; }
        """)
public final class DeprecatedKey implements EntryRule {
  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    for (Field field : binding.fields()) {
      Key key = field.key();
      if (key.deprecated().isPresent() && OverriddenKey.winner(field).isEmpty()) {
        Value written = field.entry().getKey();
        Finding finding =
            file.info(
                written.span(),
                Wording.code(key.name()) + " is deprecated. " + key.deprecated().get());
        key.replacement()
            .filter(name -> field.block().dictionary().entry(name).isEmpty())
            .ifPresent(name -> finding.replace(written, name));
      }
    }
  }
}
