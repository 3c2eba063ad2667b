package dev.oxp.validators.stories;

import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryScreen;
import dev.oxp.workspace.text.Font;
import dev.oxp.workspace.text.ScreenRows;
import java.util.List;
import java.util.stream.Stream;

@RulePage(
    summary = "A story's screen has more text than fits, or a row that is too wide.",
    why =
        """
        A mission screen has 21 rows for its text and its choices, and does not scroll. What is left over
        meets the choices or the HUD, or is lost. The text is wrapped by the widths of the game's letters,
        with a likely value for each name in braces. A title, a choice and a single word are never wrapped.
        The preview shows each screen as the game lays it out.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            screen "The tug that was lost on the long way from Lave to Leesti" {
              text: "Thank you."
            }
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
            screen "The lost tug" {
              text: "Thank you."
            }
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class ScreenOverflow implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.in(file.file())) {
      Stream.concat(StoryScreen.offer(story).stream(), StoryScreen.in(story.phrase()).stream())
          .forEach(screen -> check(file, story, screen));
    }
  }

  private static void check(FileCheck file, Story story, StoryScreen screen) {
    Font font = Font.of(file.workspace());
    List<String> rows = font.lines(StoryScreen.sample(screen.text(), story));
    // Of the choices that have conditions, no two need be shown together.
    int conditional =
        (int)
            screen.choices().stream()
                .filter(choice -> choice.part("condition").isPresent())
                .count();
    int choices = screen.answers(story).size() - Math.max(0, conditional - 1);
    int room = ScreenRows.forText(ScreenRows.USUAL, choices);
    if (rows.size() > room) {
      file.warning(
          screen.text().span(),
          "This text takes %s, and the screen has room for %d%s. Shorten it, or split it over two screens."
              .formatted(
                  Wording.count(rows.size(), "row"),
                  room,
                  choices > 1 ? " above its " + choices + " choices" : ""));
    } else if (rows.stream().anyMatch(row -> font.width(row, Font.ROW) > Font.SCREEN)) {
      file.warning(
          screen.text().span(),
          "A word of this text is wider than the screen, and the game breaks lines only at"
              + " spaces.");
    }
    if (font.width(StoryScreen.sample(screen.title(), story), Font.TITLE) > Font.SCREEN) {
      file.warning(
          screen.title().span(),
          "This title is wider than the screen, and the game does not wrap it. Shorten it.");
    }
    for (Phrase choice : screen.choices()) {
      if (font.width(StoryScreen.sample(choice.get("text"), story), Font.ROW) > Font.SCREEN) {
        file.warning(
            choice.get("text").span(),
            "This choice is wider than the screen, and the game does not wrap it. Shorten it.");
      }
    }
  }
}
