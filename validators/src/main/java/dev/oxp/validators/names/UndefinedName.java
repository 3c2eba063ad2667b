package dev.oxp.validators.names;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Severity;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.symbols.Reference;
import java.util.Map;
import java.util.Set;

@RulePage(
    summary =
        "A character, piece of equipment, commodity, effect, sound or text key is not defined.",
    why =
        """
        The game goes on without it and says nothing: the ship has a random pilot, no weapon, or no cargo. In a script that
        works with other packs' world scripts, a name that resembles no other is only noted. A name of the wrong
        kind, such as a ship's key where an effect belongs, is called that. Where packs commonly
        name each other's equipment, as in `incompatible_with_equipment` and `optional_equipment`,
        only a near miss is reported.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; forward_weapon_type = "EQ_WEAPON_BEAM_LAZER"; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; forward_weapon_type = "EQ_WEAPON_BEAM_LASER"; }; }
        """)
public final class UndefinedName implements Rule {
  private static final Map<Namespace, String> EFFECTS =
      Map.of(
          Namespace.CHARACTER,
          "the ship gets a random pilot",
          Namespace.WEAPON,
          "the ship has no weapon there",
          Namespace.EQUIPMENT,
          "the ship does not get it",
          Namespace.COMMODITY,
          "the ship does not carry it",
          Namespace.EXPLOSION,
          "the game does not show it as meant",
          Namespace.EFFECT,
          "the game adds nothing",
          Namespace.CUSTOM_SOUND,
          "the game plays nothing",
          Namespace.DESCRIPTION,
          "the player sees the key instead of the text",
          Namespace.MISSIONTEXT,
          "the player sees no text");

  @Override
  public void checkFile(FileCheck file) {
    for (Reference reference : UnresolvedNames.in(file, EFFECTS::containsKey)) {
      boolean isOfAShip =
          Set.of(Namespace.WEAPON, Namespace.EQUIPMENT, Namespace.COMMODITY)
              .contains(reference.namespace());
      String effect =
          isOfAShip && !file.file().isPlist()
              ? "the game cannot use it"
              : requireNonNull(EFFECTS.get(reference.namespace()));
      UnresolvedNames.report(
          file, reference, Stories.needs(reference) ? Severity.ERROR : Severity.WARNING, effect);
    }
  }
}
