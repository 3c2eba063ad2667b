package dev.oxp.validators.stories;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryPhrases;
import dev.oxp.workspace.symbols.Spelling;
import dev.oxp.workspace.text.ExpandedText;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

@RulePage(
    summary = "A name in braces in a story's text has nothing to show.",
    why =
        """
        A text can show `{commander}`, `{home}`, `{reward}`, `{deadline}`, and the story's own places and
        variables. Any other braces are shown as written, so only one word in braces is reported: as a
        warning if it is close to one of those names. `{reward}` and `{deadline}` need those lines.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            dock
            message "Well done, {comander}."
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
            dock
            message "Well done, {commander}."
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class UnknownPlaceholder implements Rule {
  private static final Pattern BRACED = Pattern.compile("\\{( ?\\p{L}[\\p{L}\\w]*+ ?)}");

  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.soundIn(file.file())) {
      List<String> known = Stories.placeholders(story);
      for (Phrase phrase : story.all(Form.TEXT).toList()) {
        Text text = Stories.text(phrase).orElseThrow();
        for (MatchResult found : BRACED.matcher(text.getValue()).results().toList()) {
          Word name = new Word(found.group(1), found.start(1));
          Span span = new ExpandedText(file.file(), text, Optional.empty()).span(name);
          if (!known.contains(name.text())) {
            report(file, story, name.text(), span, Spelling.nearest(name.text(), known.stream()));
          } else if (lacksItsLine(story, phrase, name.text())) {
            file.warning(
                span,
                "There is no %s line for this to show.".formatted(Wording.code(name.text() + ":")));
          }
        }
      }
    }
  }

  private static boolean lacksItsLine(Story story, Phrase text, String name) {
    Phrase top = StoryPhrases.top(text);
    return story
            .declaration(Form.VARIABLE_NAME, name)
            .or(() -> story.declaration(Form.PLACE_NAME, name))
            .isEmpty()
        && switch (name) {
          case "reward" -> story.fact(Form.REWARD).isEmpty();
          case "deadline" ->
              story.fact(Form.DEADLINE).isEmpty()
                  && (top.is(Form.STAGE) ? top : story.phrase())
                      .all()
                      .noneMatch(line -> line.is(Form.DEADLINE));
          default -> false;
        };
  }

  private static void report(
      FileCheck file, Story story, String name, Span span, Optional<String> meant) {
    boolean isShip = story.declaration(Form.SHIP_NAME, name).isPresent();
    Finding finding =
        file.report(
            meant.isPresent() || isShip ? Severity.WARNING : Severity.INFO,
            span,
            "%s is no place or variable of this story, so the player sees it with its braces.%s"
                .formatted(
                    Wording.code(name),
                    meant
                        .map(right -> " Did you mean " + Wording.code(right) + "?")
                        .orElse(isShip ? " Write the ship's name out." : "")));
    meant
        .filter(unused -> file.file().source().text(span).equals(name))
        .ifPresent(
            right -> finding.fix(new Fix("Write " + Wording.code(right), new Edit(span, right))));
  }
}
