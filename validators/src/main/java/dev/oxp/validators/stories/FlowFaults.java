package dev.oxp.validators.stories;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.workspace.stories.StoryFlow;
import dev.oxp.workspace.stories.StoryFlow.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The faults in the ways through a story. One missing {@code go to} should get one message. */
final class FlowFaults {
  /**
   * A stage whose bottom the story can get to, and then never leave.
   *
   * @param meant a stage or ending that nothing leads to, and that this one probably should
   */
  record OpenEnd(Phrase stage, Optional<Phrase> meant) {}

  private final Story story;
  private final StoryFlow flow;

  FlowFaults(Story story) {
    this.story = story;
    this.flow = new StoryFlow(story);
  }

  StoryFlow flow() {
    return flow;
  }

  List<OpenEnd> openEnds() {
    List<Phrase> orphans = new ArrayList<>(orphans());
    List<OpenEnd> ends = new ArrayList<>();
    for (Phrase stage : story.stages()) {
      if (flow.points().contains(Point.below(stage)) && !waitsForAnEvent(stage)) {
        Optional<Phrase> meant =
            orphans.stream()
                .filter(other -> other.span().start() > stage.span().start())
                .findFirst();
        meant.ifPresent(orphans::remove);
        ends.add(new OpenEnd(stage, meant));
      }
    }
    return ends;
  }

  /** A stage may be written to do nothing but wait for a {@code when}. */
  private boolean waitsForAnEvent(Phrase stage) {
    boolean hasTask =
        stage
            .all()
            .anyMatch(
                line -> line.is(Form.OBJECTIVE) || line.is(Form.CHOICE) || line.is(Form.TALK));
    return flow.handlers(Point.below(stage)).stream()
        .filter(when -> StoryFlow.exits(when).findAny().isPresent())
        .anyMatch(
            when ->
                switch (when.get("event").form()) {
                  case PLAYER_GIVES_UP, PLAYER_EJECTS -> false;
                  case TIME_RUNS_OUT -> !hasTask && stage.span().contains(when.span());
                  default -> !hasTask || stage.span().contains(when.span());
                });
  }

  /** The stages and endings that cannot be reached, without those that only follow from others. */
  List<Phrase> orphans() {
    List<Phrase> lost =
        story.phrase().lines().stream()
            .filter(line -> (line.is(Form.STAGE) || line.is(Form.ENDING)) && !flow.reaches(line))
            .toList();
    Set<Phrase> explained = new HashSet<>();
    story.phrase().lines().stream()
        .filter(line -> !lost.contains(line))
        .flatMap(this::targets)
        .forEach(target -> explain(target, explained));
    Set<Phrase> named = lost.stream().flatMap(this::targets).collect(toSet());
    List<Phrase> orphans = new ArrayList<>();
    for (Phrase line : lost.stream().sorted(Comparator.comparing(named::contains)).toList()) {
      if (!explained.contains(line)) {
        orphans.add(line);
        explain(line, explained);
      }
    }
    return orphans;
  }

  private void explain(Phrase line, Set<Phrase> explained) {
    if (!explained.contains(line)) {
      Traverser.<Phrase>forGraph(
              each -> targets(each).filter(next -> !explained.contains(next)).toList())
          .breadthFirst(line)
          .forEach(explained::add);
    }
  }

  private Stream<Phrase> targets(Phrase line) {
    return StoryFlow.exits(line).flatMap(exit -> flow.target(exit).stream());
  }

  /** The points from which no way leads to one of some kind, in the order written. */
  List<Point> cutOffFrom(Predicate<Point> goal) {
    Multimap<Point, Point> before = HashMultimap.create();
    flow.points().forEach(point -> flow.next(point).forEach(next -> before.put(next, point)));
    Set<Point> leading =
        Sets.newHashSet(
            Traverser.<Point>forGraph(before::get)
                .breadthFirst(flow.points().stream().filter(goal).toList()));
    return flow.points().stream()
        .filter(point -> !leading.contains(point))
        .sorted(Comparator.comparingInt(point -> point.line().span().start()))
        .toList();
  }

  /** The {@code go to}s after which the story goes round for ever without waiting. */
  List<Phrase> endlessJumps() {
    return cutOffFrom(point -> point.waits() || flow.next(point).isEmpty()).stream()
        .filter(point -> point.line().is(Form.GO_TO))
        .filter(
            point -> flow.steps(point).stream().anyMatch(next -> flow.from(next).contains(point)))
        .map(Point::line)
        .toList();
  }
}
