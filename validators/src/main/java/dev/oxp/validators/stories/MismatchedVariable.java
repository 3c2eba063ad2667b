package dev.oxp.validators.stories;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.Optional;

@RulePage(
    summary = "A story's variable is used as another kind of value than it holds.",
    why =
        """
        A variable holds a number, a text, or `yes` and `no`, as the line that declares it does. Only
        numbers can be added up or be above one another. Variables get their first values from the top
        down, so one cannot start from a variable below it.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          variable towed: no
          stage tow {
            dock
            add 1 to towed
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
          variable towed: no
          stage tow {
            dock
            set towed to yes
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class MismatchedVariable implements Rule {
  private enum Kind {
    NUMBER("a number"),
    TEXT("a text"),
    TRUTH("`yes` or `no`");

    final String noun;

    Kind(String noun) {
      this.noun = noun;
    }
  }

  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.in(file.file())) {
      story.phrase().all().forEach(phrase -> check(file, story, phrase));
    }
  }

  private static void check(FileCheck file, Story story, Phrase phrase) {
    if (phrase.is(Form.SET) || phrase.is(Form.COMPARE)) {
      Phrase subject = phrase.get(phrase.is(Form.SET) ? "target" : "subject");
      Optional<Kind> held = kind(story, subject);
      Optional<Kind> given = kind(story, phrase.get("value"));
      if (held.isPresent() && given.isPresent() && !held.equals(given)) {
        file.error(
            phrase.get("value").span(),
            "%s holds %s, and this is %s."
                .formatted(
                    Wording.code(file.file().source().text(subject.span())),
                    held.get().noun,
                    given.get().noun));
      } else if (phrase.part("comparison").filter(how -> !how.has("not")).isPresent()) {
        requireNumber(file, story, subject);
      }
    } else if (phrase.is(Form.VARIABLE_NAME) && !phrase.isDeclaration()) {
      Phrase line = StoryPhrases.top(phrase);
      Phrase user = phrase.parent().orElseThrow();
      if (line.is(Form.VARIABLE)
          && story
              .declaration(Form.VARIABLE_NAME, phrase.string())
              .filter(own -> own.span().start() >= line.span().start())
              .isPresent()) {
        file.error(
            phrase.span(),
            "%s has no value yet. A variable can start only from those above it."
                .formatted(Wording.code(phrase.string())));
      } else if (user.is(Form.ADD)
          || user.is(Form.SUBTRACT)
          || (user.is(Form.TERM) && !isWholeValue(phrase))) {
        requireNumber(file, story, phrase);
      }
    }
  }

  /** Whether a variable is all that is set or compared with, and so may be of any kind. */
  private static boolean isWholeValue(Phrase name) {
    return name.ancestors()
        .anyMatch(outer -> outer.role().equals("value") && outer.span().equals(name.span()));
  }

  private static void requireNumber(FileCheck file, Story story, Phrase name) {
    kind(story, name)
        .filter(kind -> kind != Kind.NUMBER)
        .ifPresent(
            kind ->
                file.error(
                    name.span(),
                    "%s holds %s, and this needs a number."
                        .formatted(Wording.code(name.string()), kind.noun)));
  }

  /** Empty for a variable that is not declared, or that starts as another one. */
  private static Optional<Kind> kind(Story story, Phrase value) {
    Optional<Phrase> variable = loneVariable(value);
    return variable.isEmpty()
        ? Optional.of(kindAsWritten(value))
        : story
            .declaration(Form.VARIABLE_NAME, variable.get().string())
            .map(line -> line.get("value"))
            .filter(first -> loneVariable(first).isEmpty())
            .map(MismatchedVariable::kindAsWritten);
  }

  private static Optional<Phrase> loneVariable(Phrase value) {
    return value
        .all()
        .filter(part -> part.is(Form.VARIABLE_NAME) && part.span().equals(value.span()))
        .findFirst();
  }

  private static Kind kindAsWritten(Phrase value) {
    return switch (value.form()) {
      case TRUTH -> Kind.TRUTH;
      case TEXT, ONE_OF, RANDOM_NAME -> Kind.TEXT;
      default -> Kind.NUMBER;
    };
  }
}
