package dev.oxp.validators.names;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.symbols.Reference;
import dev.oxp.workspace.symbols.Resolution;
import java.util.Optional;
import java.util.Set;

@RulePage(
    summary = "No ship has a role that is asked for.",
    why =
        """
        The game finds no ship to create or to look for. A role that a script or an AI gives out
        counts too. A role that an AI only scans for may belong to a pack that is not required, so
        that is only noted unless it is a near miss.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; escorts = 2; escort_role = "escrot"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; escorts = 2; escort_role = "escort"; }; }
        """)
public final class UndefinedRole implements Rule {
  /** Roles that the game gives to ships as it launches them, whatever their shipdata says. */
  private static final Set<String> GIVEN_IN_FLIGHT =
      Set.of("defense_ship", "escape-capsule", "player", "wingman");

  @Override
  public void checkFile(FileCheck file) {
    for (Reference reference : UnresolvedNames.in(file, Namespace.ROLE::equals)) {
      if (!reference.via().startsWith("scanFor")) {
        boolean isShipKey =
            file.symbols().resolve(Namespace.SHIP, reference.name()) instanceof Resolution.Found;
        if (isShipKey) {
          file.report(
                  Stories.needs(reference) ? Severity.ERROR : Severity.WARNING,
                  reference.span(),
                  Wording.code(reference.name())
                      + " is a ship's key, not a role, so the game finds no ship for it.")
              .suggest(
                  reference.text(), reference.word(), Optional.of("[" + reference.name() + "]"));
        } else {
          UnresolvedNames.report(
              file,
              reference,
              Stories.needs(reference) ? Severity.ERROR : Severity.WARNING,
              "the game finds no ship for it");
        }
      } else if (!isGivenInFlight(file, reference.name())) {
        Severity severity =
            UnresolvedNames.meant(file, reference).isPresent() ? Severity.WARNING : Severity.INFO;
        UnresolvedNames.report(file, reference, severity, "this scan never meets it");
      }
    }
  }

  private static boolean isGivenInFlight(FileCheck file, String role) {
    return GIVEN_IN_FLIGHT.contains(role)
        || file.isInAScript(role)
        || file.workspace().mentions("setPrimaryRole: " + role, PackFile::isPlist);
  }
}
