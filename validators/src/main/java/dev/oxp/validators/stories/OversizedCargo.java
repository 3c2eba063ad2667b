package dev.oxp.validators.stories;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.usage.WrittenShip;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryAmounts;
import dev.oxp.workspace.stories.StoryCommodities;
import dev.oxp.workspace.stories.StoryCommodities.Unit;

@RulePage(
    summary = "A story needs more cargo space than any ship has.",
    why =
        """
        The player has to have all of the cargo aboard at once. This is compared with the largest hold
        of any ship that the player can have, in the game or in the packs at hand. Cargo that does not fit
        a new commander's ship, even with a large cargo bay, is noted, unless the story tests
        `player has room for` somewhere.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            carry 800 tons of food to home
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """,
    right =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            carry 8 tons of food to home
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class OversizedCargo implements Rule {
  /** The ship of a new commander. */
  private static final String FIRST_SHIP = "cobra3-player";

  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.in(file.file())) {
      boolean testsRoom = !story.isSound() || story.all(Form.PLAYER_HAS_ROOM).findAny().isPresent();
      story
          .phrase()
          .all()
          .filter(
              phrase ->
                  phrase.is(Form.CARGO)
                      || (phrase.is(Form.PLAYER_HAS_ROOM) && !phrase.has("passenger")))
          .filter(
              cargo ->
                  cargo
                      .parent()
                      .filter(line -> line.is(Form.TAKE) || line.is(Form.SHIP_CARGO))
                      .isEmpty())
          .forEach(
              cargo ->
                  StoryAmounts.of(cargo.get("amount"))
                      .ifPresent(
                          amount ->
                              check(
                                  file, cargo, amount.most() * tonsEach(file, cargo), testsRoom)));
    }
  }

  /** A unit that is not the commodity's has its own message. */
  private static double tonsEach(FileCheck file, Phrase cargo) {
    Unit written = Unit.of(cargo);
    boolean isRight =
        cargo
            .part("commodity")
            .map(
                good ->
                    StoryCommodities.of(file.workspace()).getOrDefault(good.string(), written)
                        == written)
            .orElse(true);
    return isRight ? written.tons() : 0;
  }

  private static void check(FileCheck file, Phrase cargo, double tons, boolean testsRoom) {
    ShipRegistry ships = ShipRegistry.of(file.workspace());
    int first = ships.ship(FIRST_SHIP).map(OversizedCargo::hold).orElse(0);
    if (tons <= first) {
      return;
    }
    int largest =
        file.symbols()
            .names(Namespace.SHIP)
            .flatMap(key -> ships.ship(key).stream())
            .filter(ship -> WrittenShip.isPlayers(file, ship))
            .mapToInt(OversizedCargo::hold)
            .max()
            .orElse(0);
    Phrase line = cargo.parent().orElseThrow();
    Span span = cargo.get("amount").span();
    if (tons > largest) {
      file.warning(
          span,
          "No ship holds this much: the largest that the player can have takes %d tons at most."
              .formatted(largest));
    } else if (!testsRoom && (line.is(Form.CARRY) || line.is(Form.FETCH))) {
      file.info(
          span,
          "A new commander's ship takes %d tons at most. To keep the offer from those who cannot do this, add %s."
              .formatted(
                  first,
                  Wording.code(
                      "offered if: player has room for " + (long) Math.ceil(tons) + " tons")));
    }
  }

  private static int hold(ResolvedShip ship) {
    return ship.data().integer("max_cargo") + ship.data().integer("extra_cargo");
  }
}
