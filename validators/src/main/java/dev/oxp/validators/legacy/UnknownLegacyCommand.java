package dev.oxp.validators.legacy;

import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.legacy.LegacyCode;
import dev.oxp.workspace.legacy.LegacyCommand;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Optional;

@RulePage(
    summary = "A legacy script has a command that the game does not permit there.",
    why =
        """
        The game holds each command against its whitelist, and logs and drops any other. A command that
        takes an argument ends in a colon, and a space must follow. The actions of ships and characters
        may also call AI methods; world scripts and planetinfo.plist may not.
        """,
    wrong =
        """
        //- Config/script.plist
        { tug_bonus = ("awardCredit: 100"); }
        """,
    right =
        """
        //- Config/script.plist
        { tug_bonus = ("awardCredits: 100"); }
        """)
public final class UnknownLegacyCommand implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (LegacyCommand command : LegacyCode.of(file.workspace(), file.file()).commands()) {
      if (command.signature().isEmpty()) {
        report(file, command);
      }
    }
  }

  private static void report(FileCheck file, LegacyCommand command) {
    Word name = command.name();
    boolean needsAShip =
        new LegacyCommand(command.text(), command.words(), true).signature().isPresent();
    String what =
        needsAShip
            ? " is an AI method, which only the actions of a ship or a character may call"
            : " is not a command that legacy scripts may use";
    file.report(
            LegacySeverity.of(file, command.text()),
            command.text().span(name),
            Wording.code(name.text()) + what + ", so the game drops it.")
        .suggest(command.text(), name, needsAShip ? Optional.empty() : meant(command));
  }

  private static Optional<String> meant(LegacyCommand command) {
    String written = command.name().text();
    String head = written.substring(0, written.indexOf(':') + 1);
    return command.permittedNames().anyMatch(head::equals)
        ? Optional.of(head + " " + written.substring(head.length()))
        : Spelling.nearest(written, command.permittedNames());
  }
}
