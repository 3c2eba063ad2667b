package dev.oxp.validators.stories;

import com.google.common.collect.Lists;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryFlow;
import dev.oxp.workspace.stories.StoryFlow.Point;
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

@RulePage(
    summary = "A story can get to a stage that it never leaves.",
    why =
        """
        A stage does not run on into the next. Each way through it has to come to a `go to` or an
        `end with`, or the mission stays on the player's manifest with nothing left to do. A stage that
        waits for a `when` to lead on is fine. Stages that only lead to each other are reported too.
        """,
    wrong =
        """
        //- Missions/tug.mission
        story tug_rescue {
          title: "Rescue a tug"
          stage tow {
            dock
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
            end with done
          }
          ending done {
            give 100 credits
          }
        }
        """)
public final class DeadEnd implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    for (Story story : Stories.soundIn(file.file())) {
      FlowFaults faults = new FlowFaults(story);
      List<FlowFaults.OpenEnd> ends = faults.openEnds();
      ends.forEach(end -> report(file, faults.flow(), end));
      if (ends.isEmpty() && faults.endlessJumps().isEmpty()) {
        faults.cutOffFrom(point -> point.line().is(Form.ENDING)).stream()
            .map(Point::line)
            .filter(line -> line.is(Form.STAGE))
            .filter(stage -> StoryFlow.exits(stage).findAny().isPresent())
            .reduce((first, last) -> last)
            .ifPresent(
                stage ->
                    file.warning(
                        stage.get("name").span(),
                        "No way leads from this stage to an ending, so the player can never finish"
                            + " the story. Add an `end with`."));
      }
    }
  }

  private static void report(FileCheck file, StoryFlow flow, FlowFaults.OpenEnd end) {
    Phrase stage = end.stage();
    Optional<Phrase> last = stage.steps().stream().reduce((first, second) -> second);
    Optional<Phrase> choice =
        last.stream()
            .filter(step -> StoryFlow.exits(step).findAny().isPresent())
            .flatMap(
                step ->
                    step.is(Form.WHICHEVER)
                        ? step.lines().stream()
                        : StoryFlow.options(step).stream())
            .filter(flow::canFinish)
            .findFirst();
    boolean isAfterTest =
        last.filter(step -> step.is(Form.IF) || (step.is(Form.OTHERWISE) && step.has("if")))
            .filter(step -> StoryFlow.exits(step).findAny().isPresent())
            .isPresent();
    boolean mayBeCovered = choice.isEmpty() && isCoveredByTests(flow, stage);
    Optional<String> exit =
        end.meant().map(line -> (line.is(Form.STAGE) ? "go to " : "end with ") + line.name());
    String when =
        choice.isPresent()
            ? "After this answer"
            : mayBeCovered
                ? "If none of the conditions holds"
                : isAfterTest ? "If the last `if` does not hold" : "After the last step";
    Finding finding =
        file.report(
            mayBeCovered ? Severity.INFO : Severity.WARNING,
            choice
                .map(line -> StoryPhrases.heading(file.file().source(), line))
                .orElse(stage.get("name").span()),
            "%s, the story stops in stage %s and never goes on. Add %s."
                .formatted(
                    choice.filter(line -> line.is(Form.OBJECTIVE)).isPresent()
                        ? "If this comes first"
                        : when,
                    Wording.code(stage.name()),
                    exit.map(line -> Wording.code(line) + ", which nothing leads to yet")
                        .orElse("a `go to` or an `end with`")));
    if (choice.isEmpty() && last.isPresent() && exit.isPresent()) {
      offerAfter(file.file().source(), finding, last.get(), exit.get());
    }
  }

  /** Two or more tests may cover every case between them, as {@code has} and {@code lacks} do. */
  private static boolean isCoveredByTests(StoryFlow flow, Phrase stage) {
    List<Phrase> tests =
        Lists.reverse(stage.steps()).stream()
            .flatMap(
                step ->
                    StoryFlow.options(step).isEmpty()
                        ? Stream.of(step)
                        : StoryFlow.options(step).stream())
            .takeWhile(line -> line.part("condition").isPresent())
            .toList();
    return tests.size() > 1 && tests.stream().noneMatch(flow::canFinish);
  }

  private static void offerAfter(Source source, Finding finding, Phrase step, String line) {
    String indentation =
        source.text(new Span(source.lineStart(step.span().start()), step.span().start()));
    int end = source.lineEnd(step.span().end());
    if (indentation.isBlank()
        && source.text(new Span(step.span().end(), end)).matches("\\s*(//.*)?")) {
      finding.fix(
          new Fix(
              "Add " + Wording.code(line),
              Edit.insert(end, source.lineBreak() + indentation + line)));
    }
  }
}
