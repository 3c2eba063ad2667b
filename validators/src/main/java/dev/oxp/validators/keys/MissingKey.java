package dev.oxp.validators.keys;

import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.EntryRule;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.KeySpelling;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.ValueUsage;
import dev.oxp.workspace.api.Api;
import dev.oxp.workspace.binding.SchemaBinding;
import dev.oxp.workspace.binding.SchemaBinding.Block;
import dev.oxp.workspace.schema.Key;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary = "A required key is missing.",
    why =
        """
        The game refuses a pack whose manifest lacks `identifier`, `title`, `version` or
        `required_oolite_version`, and drops a subentity without a `subentity_key`, most often
        with its ship.
        """,
    wrong =
        """
        //- manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; }
        """,
    right =
        """
        //- manifest.plist
        { identifier = "org.example.tug"; title = "Tug"; version = "1.0"; required_oolite_version = "1.90"; }
        """)
public final class MissingKey implements EntryRule {
  @Override
  public void check(FileCheck file, SchemaBinding binding) {
    for (Block block : binding.blocks()) {
      List<String> missing =
          block.shape().keys().values().stream()
              .filter(key -> key.required() && block.dictionary().entry(key.name()).isEmpty())
              .map(Key::name)
              .filter(name -> !KeySpelling.isMisspelt(block, name))
              .toList();
      if (!missing.isEmpty() && block.isWhole()) {
        int start = block.dictionary().getOffset();
        file.report(
            isFatal(file, block) ? Severity.ERROR : Severity.WARNING,
            new Span(start, Math.min(start + 1, block.dictionary().span().end())),
            "%s %s missing here, so %s."
                .formatted(
                    Wording.series(missing, "and"),
                    missing.size() == 1 ? "is" : "are",
                    consequence(block)));
      }
    }
  }

  static boolean isFatal(FileCheck file, Block block) {
    if (Api.classNamed(block.shape().name()).isPresent()) {
      return block.shape().reader().equals(Key.THE_GAME)
          && !file.isGuarded(block.dictionary().span());
    }
    return block.shape().name().equals("relation")
        ? Values.listOf(block.dictionary()).equals(Optional.of("requires_oxps"))
        : ValueUsage.of(file, block.dictionary()) != ValueUsage.ABSENT_SHIP;
  }

  static String consequence(Block block) {
    return switch (block.shape().name()) {
      case "manifest" -> "the game refuses the pack";
      case "relation" -> "this entry matches no pack";
      case "standard-subentity", "turret" ->
          "the game drops this subentity, and its ship too unless that sets `frangible`";
      default -> block.shape().reader().replace("The ", "the ") + " cannot use it";
    };
  }
}
