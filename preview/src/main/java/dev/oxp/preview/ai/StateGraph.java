package dev.oxp.preview.ai;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.oxp.dsl.model.State;
import dev.oxp.workspace.ai.AiMachine;
import dev.oxp.workspace.ai.AiStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a diagram shows of an AI: a box for each state, and arrows between them. What leaves the AI,
 * or would only add to a tangle, is a row in its state's box instead.
 */
record StateGraph(List<Box> boxes, List<Arrow> arrows) {
  /** An arrow that this many states share is shown as a row in each box instead. */
  private static final int COMMON = 4;

  private static final int MOST_LINES = 4;

  /**
   * A line of text that stands for a step. Its kind is its class on the page.
   *
   * @param whole for "and 2 more", each step of the list that it cuts short
   */
  record Line(String text, String kind, AiStep step, List<AiStep> whole) {
    Line(String text, String kind, AiStep step) {
      this(text, kind, step, List.of());
    }
  }

  /** A state that is only named has no {@code state}. */
  record Box(String name, Optional<State> state, List<Line> rows) {}

  record Arrow(String from, String to, List<Line> lines) {}

  static StateGraph of(AiMachine machine) {
    Map<String, Box> boxes = new LinkedHashMap<>();
    machine
        .states()
        .forEach(
            (name, state) -> boxes.put(name, new Box(name, Optional.of(state), new ArrayList<>())));
    Map<List<String>, List<AiStep>> moves = new LinkedHashMap<>();
    for (AiStep step : machine.steps()) {
      step.nextState()
          .ifPresent(
              next ->
                  moves
                      .computeIfAbsent(
                          List.of(step.state().name(), next), pair -> new ArrayList<>())
                      .add(step));
    }
    Map<List<String>, Integer> alike = new HashMap<>();
    moves.forEach((pair, steps) -> alike.merge(likeness(pair.get(1), steps), 1, Integer::sum));

    List<Arrow> arrows = new ArrayList<>();
    Set<List<String>> drawn = new HashSet<>();
    moves.forEach(
        (pair, steps) -> {
          String to = pair.get(1);
          boxes.putIfAbsent(to, new Box(to, Optional.empty(), List.of()));
          List<Line> rows = requireNonNull(boxes.get(pair.get(0))).rows();
          List<String> likeness = likeness(to, steps);
          if (to.equals(pair.get(0))) {
            rows.addAll(group(steps, "↻ again", "again"));
          } else if (alike.getOrDefault(likeness, 0) >= COMMON && !drawn.add(likeness)) {
            rows.addAll(group(steps, "→ " + to, "common"));
          } else {
            arrows.add(new Arrow(pair.get(0), to, lines(steps)));
          }
        });
    machine.steps().stream()
        .filter(AiStep::leavesMachine)
        .collect(
            groupingBy(
                step -> List.of(step.state().name(), departure(step)),
                LinkedHashMap::new,
                toList()))
        .forEach(
            (key, steps) ->
                requireNonNull(boxes.get(key.get(0)))
                    .rows()
                    .addAll(group(steps, key.get(1), "leaves")));
    return new StateGraph(List.copyOf(boxes.values()), arrows);
  }

  private static List<String> likeness(String to, List<AiStep> steps) {
    return Stream.concat(Stream.of(to), steps.stream().map(step -> step.handler().name()).sorted())
        .toList();
  }

  /** Where a step leads, as a row says it. */
  static String destination(AiStep step) {
    return step.nextState().map(state -> "→ " + state).orElseGet(() -> departure(step));
  }

  private static String departure(AiStep step) {
    return step.calls("exitAIWithMessage:")
        ? "↑ exit"
        : (step.calls("setAITo:") ? "↓ push " : "⇒ switch to ") + step.argument().orElse("");
  }

  /** Sorts a state's messages by where they lead. */
  private static List<Line> group(List<AiStep> steps, String heading, String kind) {
    return Stream.concat(
            Stream.of(new Line(heading, kind, steps.get(0))),
            lines(steps).stream()
                .map(line -> new Line("  " + line.text(), line.kind(), line.step(), line.whole())))
        .toList();
  }

  private static List<Line> lines(List<AiStep> steps) {
    Set<String> seen = new HashSet<>();
    List<Line> lines =
        steps.stream()
            .filter(step -> seen.add(step.handler().name()))
            .map(step -> new Line(step.handler().name(), "message", step))
            .toList();
    if (lines.size() <= MOST_LINES + 1) {
      return lines;
    }
    Line more =
        new Line(
            "and " + (lines.size() - MOST_LINES) + " more",
            "more",
            lines.get(MOST_LINES).step(),
            lines.stream().map(Line::step).toList());
    return Stream.concat(lines.stream().limit(MOST_LINES), Stream.of(more)).toList();
  }
}
