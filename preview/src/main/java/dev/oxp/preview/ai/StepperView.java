package dev.oxp.preview.ai;

import static dev.oxp.preview.page.Tag.tag;
import static java.util.stream.Collectors.toCollection;

import com.google.common.collect.Lists;
import com.google.gson.Gson;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.simulation.ai.AiStack;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.ai.Stepper;
import dev.oxp.simulation.ai.Stepper.Event;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The stepper. The page keeps only the messages sent, and each view sends them all again, so an
 * edit shows at once where the same messages now lead.
 *
 * @param latest where in the trace the last message's events begin
 */
record StepperView(
    FileView file, ViewBuilder builder, Stepper stepper, List<String> sent, int latest) {
  private static final String SENT = "sent";
  private static final int MOST_EVENTS_SHOWN = 200;

  static Optional<StepperView> of(FileView file, ViewBuilder builder) {
    return LoadedAi.of(file.file())
        .map(
            program -> {
              Stepper stepper = new Stepper(file.workspace(), program);
              List<String> sent = builder.ask().texts(SENT);
              int latest = 0;
              for (String message : sent) {
                latest = stepper.trace().size();
                stepper.send(message);
              }
              return new StepperView(file, builder, stepper, sent, latest);
            });
  }

  /** The current state; empty while another AI runs and this one is not on the stack. */
  Optional<String> state() {
    return Lists.reverse(stack()).stream()
        .filter(level -> level.program().file().equals(Optional.of(file.file())))
        .findFirst()
        .map(AiStack.Suspended::state);
  }

  private List<AiStack.Suspended> stack() {
    AiStack stack = stepper.stack();
    return Stream.concat(
            stack.suspended().stream(),
            Stream.of(new AiStack.Suspended(stack.program(), stack.state(), Set.of())))
        .toList();
  }

  Tag panel() {
    AiStack stack = stepper.stack();
    return tag(
            "section.stepper",
            tag("h2", "Stack"),
            tag(
                    "ol.stack",
                    Lists.reverse(stack()).stream()
                        .map(
                            level ->
                                tag(
                                    "li",
                                    tag("b", level.state()),
                                    " ",
                                    tag("span.faint", level.program().name()))))
                .set("aria-live", "polite"),
            stack.pending().isEmpty()
                ? ""
                : tag("p", "Waiting for the next UPDATE: " + String.join(", ", stack.pending())),
            tag("h2", "Send a message"),
            messages(),
            tag(
                "div.controls",
                tag("input")
                    .set("id", "other")
                    .set("placeholder", "Another message")
                    .set("aria-label", "Another message"),
                ViewBuilder.button(SENT, sent.subList(0, Math.max(0, sent.size() - 1)), "Back")
                    .set("id", "back")
                    .flag("disabled", sent.isEmpty()),
                ViewBuilder.button(SENT, List.of(), "Restart")
                    .set("id", "restart")
                    .flag("disabled", sent.isEmpty())),
            tag("h2", "What happened"),
            trace())
        .set("id", "stepper")
        .set("data-sent", new Gson().toJson(sent))
        .flag("data-focus", true);
  }

  /** What the state handles, and what the last actions may answer even if it does not. */
  private Tag messages() {
    AiStack stack = stepper.stack();
    List<Event> trace = stepper.trace();
    Set<String> handled = stack.program().states().getOrDefault(stack.state(), Map.of()).keySet();
    Set<String> answers =
        trace.subList(latest, trace.size()).stream()
            .flatMap(event -> event.answers().stream())
            .collect(toCollection(LinkedHashSet::new));
    return tag(
        "div.messages",
        Stream.of(answers, Set.of("UPDATE"), handled)
            .flatMap(Set::stream)
            .distinct()
            .filter(message -> !message.equals("ENTER") && !message.equals("EXIT"))
            .map(
                message ->
                    ViewBuilder.button(
                            SENT,
                            Stream.concat(sent.stream(), Stream.of(message)).toList(),
                            message)
                        .set("id", "send-" + message)
                        .withClass("answer", answers.contains(message))
                        .withClass("faint", !handled.contains(message))
                        .set(
                            "title",
                            (answers.contains(message) ? "The last actions may answer this. " : "")
                                + (handled.contains(message) ? "" : "This state ignores it."))));
  }

  private Tag trace() {
    List<Event> trace = stepper.trace();
    return tag(
            "ol.trace",
            IntStream.range(Math.max(0, trace.size() - MOST_EVENTS_SHOWN), trace.size())
                .mapToObj(i -> line(trace.get(i)).withClass("earlier", i < latest)))
        .set("id", "trace");
  }

  private Tag line(Event event) {
    Object text =
        switch (event.kind()) {
          case MESSAGE -> tag("b", event.state() + " gets " + event.text());
          case UNHANDLED -> tag("span.faint", event.state() + " ignores " + event.text());
          case STATE ->
              tag(
                  "span.moved",
                  "→ "
                      + event.text()
                      + (event.ai().equals(file.file().name()) ? "" : " in " + event.ai()));
          case ACTION ->
              event
                  .action()
                  .map(
                      order ->
                          builder.link(
                              tag("span", event.text()),
                              new Location(file.at(order.file()), order.span())));
          case NOTE -> tag("span.warning", ViewParts.prose(builder.worded(event.text())));
          case ERROR -> tag("span.error", ViewParts.prose(builder.worded(event.text())));
        };
    return tag("li", " ".repeat(Math.min(event.level(), 8)), text);
  }
}
