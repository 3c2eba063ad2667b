package dev.oxp.validators.legacy;

import dev.oxp.dsl.model.Array;
import dev.oxp.dsl.model.Dictionary;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyStatement;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Optional;

@RulePage(
    summary =
        "A legacy script is not built of lists, commands and `conditions` with `do` or `else`.",
    why =
        """
        A script is a list. Each item is a command in quotes, or a dictionary with a list of `conditions`
        and a list under `do`, `else` or both. The game drops whatever has another form.
        """,
    wrong =
        """
        //- Config/script.plist
        { tug_bonus = ({ conditions = ("galaxy_number equal 0"); do = "awardCredits: 1"; }); }
        """,
    right =
        """
        //- Config/script.plist
        { tug_bonus = ({ conditions = ("galaxy_number equal 0"); do = ("awardCredits: 1"); }); }
        """)
public final class InvalidLegacyStructure implements Rule {
  private static final List<String> KEYS = List.of("conditions", "do", "else");

  @Override
  public void checkFile(FileCheck file) {
    LegacyCode code = LegacyCode.of(file.workspace(), file.file());
    code.misfits().forEach(misfit -> report(file, misfit));
    code.branches().forEach(branch -> checkKeys(file, branch.source()));
  }

  private static void report(FileCheck file, LegacyStatement.Misfit misfit) {
    Value value = misfit.source();
    String message =
        switch (misfit.expected()) {
          case SCRIPT -> "Commands must stand in a list in `( )`, so the game ignores this.";
          case STATEMENT -> "A statement must be a string or a dictionary, so the game drops this.";
          case CONDITIONS ->
              "Conditions must stand in a list in `( )`, so the game drops the whole statement.";
          case CONDITION ->
              "A condition must be a string, so the game cannot use this list of conditions.";
        };
    // A string beside the scripts of a file may be meant as a note.
    boolean isTopLevel = file.plist().root().equals(Optional.of(value.eContainer().eContainer()));
    Severity severity =
        isTopLevel && value instanceof Text ? Severity.INFO : LegacySeverity.of(file, value);
    file.report(severity, value.span(), message);
  }

  private static void checkKeys(FileCheck file, Dictionary branch) {
    boolean hasConditions = branch.entry("conditions").isPresent();
    boolean isReported = false;
    for (Entry entry : branch.byName().values()) {
      Optional<String> meant =
          (entry.name().equals("then")
                  ? Optional.of("do")
                  : Spelling.nearest(entry.name(), KEYS.stream()))
              .filter(key -> branch.entry(key).isEmpty());
      if (!KEYS.contains(entry.name())
          && (meant.isPresent() || entry.getValue() instanceof Array)) {
        isReported = true;
        file.report(
                hasConditions ? Severity.WARNING : LegacySeverity.of(file, branch),
                entry.getKey().span(),
                "A statement has no key %s, so the game %s."
                    .formatted(
                        Wording.code(entry.name()),
                        hasConditions
                            ? "ignores it"
                            : "finds no conditions and drops the statement"))
            .suggest(entry.getKey(), meant);
      }
    }
    if (!hasConditions && !isReported) {
      file.report(
          LegacySeverity.of(file, branch),
          new Span(branch.getOffset(), branch.getOffset() + 1),
          "This statement has no `conditions`, so the game drops it.");
    }
  }
}
