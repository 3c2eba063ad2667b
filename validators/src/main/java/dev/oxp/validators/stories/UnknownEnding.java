package dev.oxp.validators.stories;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.symbols.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
    summary = "A story tests for an ending that the other story does not have.",
    why =
        """
        `its_name ended with its_ending` holds only if that story has that ending. If no file here has
        the story, it may be another pack's.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            if tug_rescue ended with dome {
              message "Again?"
            }
            dock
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
            if tug_rescue ended with done {
              message "Again?"
            }
            dock
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class UnknownEnding implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    Stories.in(file.file()).stream()
        .flatMap(story -> story.all(Form.ENDED_WITH))
        .forEach(test -> check(file, test));
  }

  private static void check(FileCheck file, Phrase test) {
    Phrase name = test.get("story");
    Phrase ending = test.get("ending");
    List<Story> all =
        Stream.concat(
                Stories.in(file.file()).stream(),
                Stories.declared(file.workspace()).map(Stories.Declared::story))
            .toList();
    Story other =
        all.stream().filter(story -> story.name().equals(name.string())).findFirst().orElse(null);
    if (other == null) {
      Optional<String> meant = Spelling.nearest(name.string(), all.stream().map(Story::name));
      boolean isMission = Stories.names(file.workspace()).anyMatch(name.string()::equals);
      file.report(
              meant.isPresent() || isMission ? Severity.WARNING : Severity.INFO,
              name.span(),
              (isMission
                      ? "%s is a mission, and has no endings, so this never holds."
                      : "There is no story %s here. Unless another pack has it, this never holds.")
                  .formatted(Wording.code(name.string())))
          .suggest(name.value().orElseThrow(), meant);
    } else if (other.isSound() && other.declaration(Form.ENDING_NAME, ending.string()).isEmpty()) {
      file.warning(
              ending.span(),
              "%s has no ending %s, so this never holds."
                  .formatted(Wording.code(other.name()), Wording.code(ending.string())))
          .suggest(
              ending.value().orElseThrow(),
              Spelling.nearest(ending.string(), other.endings().stream().map(Phrase::name)));
    }
  }
}
