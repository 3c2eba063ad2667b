package dev.oxp.preview.ai;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.preview.page.FileProblems;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.workspace.ai.AiMachine;
import java.util.List;
import java.util.Optional;

/** An AI plist as a diagram of its states, with its faults and, in an editor, a stepper. */
public final class AiPreview {
  /** Five times the largest AI that we know. The layout's time grows faster than the count. */
  static final int MOST_STATES = 150;

  private static final int STATES_IN_SIGHT = 8;

  private AiPreview() {}

  public static List<PreviewSubject> subjects(FileView file) {
    return file.file().isAi() && !AiMachine.of(file.file()).states().isEmpty()
        ? List.of(
            new PreviewSubject(
                "ai",
                "diagram",
                file.file().name(),
                new Span(0, file.source().text().length()),
                Optional.of("Preview AI"),
                builder -> draw(file, builder)))
        : List.of();
  }

  private static Optional<Tag> finder(AiMachine machine) {
    return machine.states().size() <= STATES_IN_SIGHT
        ? Optional.empty()
        : Optional.of(
            tag(
                    "select",
                    tag("option", "Go to a state").set("value", ""),
                    machine.states().keySet().stream()
                        .sorted()
                        .map(name -> tag("option", name).set("value", name)))
                .set("id", "finder")
                .set("aria-label", "Go to a state"));
  }

  private static void draw(FileView file, ViewBuilder builder) {
    AiMachine machine = AiMachine.of(file.file());
    FileProblems problems = FileProblems.in(file);
    Optional<StepperView> stepping =
        builder.ask().isLive() ? StepperView.of(file, builder) : Optional.empty();
    Tag split = tag("div.split.filling");
    if (machine.states().size() > MOST_STATES) {
      builder.note(
          "This AI has "
              + machine.states().size()
              + " states, and a diagram can have "
              + MOST_STATES
              + ".");
    } else {
      split.add(
          tag(
              "div",
              finder(machine),
              new Diagram(file, builder, problems, stepping.flatMap(StepperView::state))
                  .draw(StateGraph.of(machine))));
    }
    if (stepping.isPresent() || !problems.isEmpty()) {
      split.add(
          tag("aside", problems.list(builder), stepping.map(StepperView::panel))
              .set("id", "panel"));
    }
    builder.add(split);
  }
}
