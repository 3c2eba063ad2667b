package dev.oxp.validators.stories;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryAmounts;
import dev.oxp.workspace.stories.StoryCommodities;
import dev.oxp.workspace.stories.StoryCommodities.Unit;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Spelling;
import java.util.Map;

@RulePage(
    summary = "A number, a unit or a commodity in a story is one that the game cannot use.",
    why =
        """
        A chance is from 0 to 100, a tech level from 1 to 15, and fuel from 0 to 7. Ships, cargo and jumps
        come in whole numbers; the game adds up to 64 ships at once, each with up to 16 escorts. Gold and
        platinum are measured in kilograms, gem-stones in grams, and the game's other goods in tons.
        A commodity is named by its key, such as `liquor_wines`, and not as the market shows it.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            carry 5 tons of gold to home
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
            carry 5 kilograms of gold to home
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class InvalidStoryValue implements Rule {
  /** What a number can be. */
  private record Limits(String subject, double least, double most, boolean isWhole) {
    boolean admit(double number) {
      return number >= least && number <= most && (!isWhole || number == Math.rint(number));
    }

    String describe() {
      return "%s has to be a %snumber %s."
          .formatted(
              subject,
              isWhole ? "whole " : "",
              most == ANY
                  ? "of " + Numerals.format(least) + " or more"
                  : "from " + Numerals.format(least) + " to " + Numerals.format(most));
    }
  }

  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final Limits TECH_LEVEL = new Limits("A tech level", 1, 15, true);
  private static final Limits JUMPS = new Limits("The number of jumps", 0, Galaxy.SIZE, true);
  private static final Limits CREDITS = new Limits("An amount of credits", 0, ANY, false);

  /** For the amount in a phrase of each form. */
  private static final Map<Form, Limits> AMOUNTS =
      Map.of(
          Form.CHANCE, new Limits("A chance", 0, 100, false),
          Form.SHIP_COUNT, new Limits("The count", 1, 64, true),
          Form.SHIP_ESCORTS, new Limits("The number of escorts", 0, 16, true),
          Form.DESTROY_ANY, new Limits("The number of ships", 1, ANY, true),
          Form.CARGO, new Limits("An amount of cargo", 1, ANY, true),
          Form.SET_SYSTEM, TECH_LEVEL,
          Form.SHIP_BOUNTY, CREDITS,
          Form.REWARD, CREDITS,
          Form.MONEY, CREDITS);

  @Override
  public void checkFile(FileCheck file) {
    Stories.in(file.file()).stream()
        .flatMap(story -> story.phrase().all())
        .forEach(phrase -> check(file, phrase));
  }

  private static void check(FileCheck file, Phrase phrase) {
    Limits limits = AMOUNTS.get(phrase.form());
    if (limits != null) {
      phrase.part("amount").ifPresent(amount -> check(file, amount, limits));
    }
    switch (phrase.form()) {
      case CARGO -> checkCommodity(file, phrase);
      case BETWEEN -> checkOrder(file, phrase, "lowest", "highest");
      case CHOSEN_PLACE -> {
        phrase
            .children()
            .filter(part -> part.is(Form.NUMBER))
            .forEach(
                number ->
                    check(
                        file,
                        number,
                        number.role().matches("nearest|farthest") ? JUMPS : TECH_LEVEL));
        checkOrder(file, phrase, "nearest", "farthest");
        checkOrder(file, phrase, "lowest", "highest");
      }
      case DEADLINE ->
          StoryAmounts.of(phrase.get("time"))
              .filter(time -> time.most() <= 0)
              .ifPresent(
                  unused ->
                      file.error(
                          phrase.get("time").span(),
                          "This allows no time at all. For no deadline, leave the line out."));
      case COMPARE -> {
        if (phrase.get("subject").is(Form.TECH_LEVEL) && phrase.part("comparison").isEmpty()) {
          check(file, phrase.get("value"), TECH_LEVEL);
        }
      }
      case SET -> {
        Phrase target = phrase.get("target");
        if (target.is(Form.PLAYER_FIGURE)) {
          check(
              file,
              phrase.get("value"),
              new Limits(
                  "The player's " + target.wording(),
                  0,
                  target.has("fuel") ? 7 : ANY,
                  target.has("kills") || target.has("bounty")));
        }
      }
      default -> {}
    }
  }

  private static void check(FileCheck file, Phrase amount, Limits limits) {
    StoryAmounts.of(amount)
        .filter(bounds -> !limits.admit(bounds.least()) || !limits.admit(bounds.most()))
        .ifPresent(unused -> file.error(amount.span(), limits.describe()));
  }

  private static void checkOrder(FileCheck file, Phrase phrase, String first, String second) {
    phrase
        .part(second)
        .filter(upper -> upper.number() < phrase.get(first).number())
        .ifPresent(
            upper ->
                file.error(
                    new Span(phrase.get(first).span().start(), upper.span().end()),
                    "Write the smaller number first."));
  }

  /** A name that is no commodity at all has {@code undefined-name}. */
  private static void checkCommodity(FileCheck file, Phrase cargo) {
    Phrase good = cargo.get("commodity");
    Map<String, Unit> units = StoryCommodities.of(file.workspace());
    Unit unit = units.get(good.string());
    if (unit != null && unit != Unit.of(cargo)) {
      Span between = new Span(cargo.get("amount").span().end(), good.span().start());
      String right = unit.word() + "s";
      file.error(
              cargo.span(), "%s is measured in %s.".formatted(Wording.code(good.string()), right))
          .fix(new Fix("Write " + Wording.code(right), new Edit(between, " " + right + " of ")));
    } else if (unit == null
        && file.symbols().resolve(Namespace.COMMODITY, good.string()) instanceof Resolution.Found) {
      file.error(
              good.span(),
              "%s is what the market shows. A story needs the commodity's key."
                  .formatted(Wording.code(good.string())))
          .suggest(
              good.value().orElseThrow(), Spelling.nearest(good.string(), units.keySet().stream()));
    }
  }
}
