package dev.oxp.preview.ai;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.preview.Subject;
import dev.oxp.preview.page.Sheet;
import dev.oxp.preview.page.Tag;
import dev.oxp.workspace.ai.Machine;
import java.util.List;
import java.util.Optional;

/** An AI plist as a diagram of its states, with its faults and, in an editor, a stepper. */
public final class AiPreview {
  /** Five times the largest AI that we know. The layout's time grows faster than the count. */
  static final int MOST_STATES = 150;

  private static final int STATES_IN_SIGHT = 8;

  private AiPreview() {}

  public static List<Subject> subjects(FileView file) {
    return file.file().isAi() && !Machine.of(file.file()).states().isEmpty()
        ? List.of(
            new Subject(
                "ai",
                "diagram",
                file.file().name(),
                new Span(0, file.source().text().length()),
                Optional.of("Preview AI"),
                sheet -> draw(file, sheet)))
        : List.of();
  }

  private static Optional<Tag> finder(Machine machine) {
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

  private static void draw(FileView file, Sheet sheet) {
    Machine machine = Machine.of(file.file());
    Problems problems = Problems.in(file);
    Optional<Stepping> stepping =
        sheet.ask().isLive() ? Stepping.of(file, sheet) : Optional.empty();
    Tag split = tag("div.split");
    if (machine.states().size() > MOST_STATES) {
      sheet.note(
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
              new Diagram(file, sheet, problems, stepping.flatMap(Stepping::state))
                  .draw(Flow.of(machine))));
    }
    if (stepping.isPresent() || !problems.isEmpty()) {
      split.add(
          tag("aside", stepping.map(Stepping::panel), problems.list(sheet)).set("id", "panel"));
    }
    sheet.add(split);
  }
}
