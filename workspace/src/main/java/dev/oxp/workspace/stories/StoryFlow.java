package dev.oxp.workspace.stories;

import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The ways through a story, from line to line. Any condition is taken to come out either way. */
public final class StoryFlow {
  /** A point in a story: at the start of a line, or after the last step of a stage or ending. */
  public record Point(Phrase line, boolean isBottom) {
    static Point at(Phrase line) {
      return new Point(line, false);
    }

    public static Point below(Phrase block) {
      return new Point(block, true);
    }

    /** Whether the story can stand here while the game goes on. */
    public boolean waits() {
      return isBottom || line.form().waits();
    }
  }

  private final Story story;
  private final List<Phrase> storyWhens;
  private final Map<Phrase, Optional<Phrase>> targets = new HashMap<>();

  /** Each point that can be reached, with the ships that may be in the story there. */
  private final Map<Point, Set<String>> reached = new LinkedHashMap<>();

  public StoryFlow(Story story) {
    this.story = story;
    storyWhens = story.phrase().lines(Form.WHEN);
    Deque<Point> open = new ArrayDeque<>();
    start()
        .ifPresent(
            start -> {
              reached.put(start, new HashSet<>());
              open.add(start);
            });
    while (!open.isEmpty()) {
      Point point = open.remove();
      for (Point next : next(point)) {
        Set<String> ships = shipsAt(point);
        if (!next.line.is(Form.WHEN)) {
          dismissed(point.line).ifPresent(ships::remove);
        }
        boolean isNew = !reached.containsKey(next);
        if (reached.computeIfAbsent(next, unused -> new HashSet<>()).addAll(ships) || isNew) {
          open.add(next);
        }
      }
    }
  }

  /** The ship that is out of the story once a line is done. */
  private static Optional<String> dismissed(Phrase line) {
    Phrase action = line.part("goal").orElse(line);
    return Stream.of(Form.DESTROY, Form.CAPTURE, Form.SCOOP, Form.LEAVES).anyMatch(action::is)
        ? Optional.of(action.get("ship").string())
        : Optional.empty();
  }

  public Optional<Point> start() {
    return story.stages().stream().findFirst().map(Point::at);
  }

  public Set<Point> points() {
    return Collections.unmodifiableSet(reached.keySet());
  }

  public boolean reaches(Phrase line) {
    return reached.containsKey(Point.at(line));
  }

  /** Whether, on some way to this line, the ship has appeared and is not yet dealt with. */
  public boolean mayBePresent(String ship, Phrase line) {
    return shipsAt(Point.at(line)).contains(ship);
  }

  /** Where the story can be next, by its steps or by a {@code when}. */
  public List<Point> next(Point point) {
    return Stream.concat(steps(point).stream(), handlers(point).stream().map(Point::at)).toList();
  }

  /** All that can follow a point, and itself. */
  public Set<Point> from(Point point) {
    return Sets.newLinkedHashSet(Traverser.<Point>forGraph(this::next).breadthFirst(point));
  }

  /** The {@code when}s that can happen while the story waits at a point. */
  public List<Phrase> handlers(Point point) {
    Set<String> ships = shipsAt(point);
    return whens(point).stream()
        .filter(
            when -> {
              Phrase event = when.get("event");
              return event.is(Form.TIME_RUNS_OUT)
                  ? StoryPhrases.top(point.line)
                      .line(Form.DEADLINE)
                      .or(() -> story.fact(Form.DEADLINE))
                      .isPresent()
                  : event.part("ship").map(ship -> ships.contains(ship.string())).orElse(true);
            })
        .toList();
  }

  private List<Phrase> whens(Point point) {
    Phrase stage = StoryPhrases.top(point.line);
    return point.waits() && stage.is(Form.STAGE)
        ? Stream.concat(stage.lines(Form.WHEN).stream(), storyWhens.stream()).toList()
        : List.of();
  }

  /** While the story waits, a {@code when} or another objective may bring a ship in. */
  private Set<String> shipsAt(Point point) {
    Set<String> ships = new HashSet<>(reached.getOrDefault(point, Set.of()));
    Phrase line = point.line;
    Stream<Phrase> own =
        line.is(Form.APPEARS) || line.is(Form.IN_ANY_ORDER) ? Stream.of(line) : Stream.empty();
    Stream.concat(own, whens(point).stream())
        .flatMap(Phrase::all)
        .filter(step -> step.is(Form.APPEARS))
        .forEach(step -> ships.add(step.get("ship").string()));
    return ships;
  }

  /** Where the story can be next if no {@code when} leads it elsewhere. */
  public List<Point> steps(Point point) {
    Phrase line = point.line;
    Stream<Point> next =
        point.isBottom
            ? Stream.empty()
            : switch (line.form()) {
              case GO_TO, END_WITH -> target(line).map(Point::at).stream();
              case IF, OTHERWISE ->
                  Stream.concat(
                      into(line), line.part("condition").stream().flatMap(unused -> ifNot(line)));
              case SCREEN, TALK ->
                  Stream.concat(
                      options(line).stream().map(Point::at),
                      options(line).stream()
                              .allMatch(option -> option.part("condition").isPresent())
                          ? after(line)
                          : Stream.empty());
              case WHICHEVER -> line.lines().stream().map(Point::at);
              case IN_ANY_ORDER ->
                  Stream.concat(
                      line.lines().stream().map(Point::at),
                      line.lines().stream().allMatch(this::canFinish)
                          ? after(line)
                          : Stream.empty());
              default -> into(line);
            };
    return next.toList();
  }

  /** The stage or ending that a {@code go to} or an {@code end with} leads to. */
  public Optional<Phrase> target(Phrase exit) {
    return targets.computeIfAbsent(
        exit,
        unused ->
            exit.children()
                .findFirst()
                .flatMap(name -> story.declaration(name.form(), name.string())));
  }

  /** Each {@code go to} and {@code end with} in a phrase. */
  public static Stream<Phrase> exits(Phrase phrase) {
    return phrase.all().filter(step -> step.is(Form.GO_TO) || step.is(Form.END_WITH));
  }

  /** What the player can answer on a screen, or say to a ship. */
  public static List<Phrase> options(Phrase line) {
    return line.lines().stream()
        .filter(option -> option.is(Form.CHOICE) || option.is(Form.SAY))
        .toList();
  }

  /**
   * Whether the steps of a choice, an objective or an {@code if} can be got through without leaving
   * the stage.
   */
  public boolean canFinish(Phrase block) {
    Predicate<Point> isInside =
        point -> !point.isBottom && block.span().contains(point.line.span());
    boolean isOneOfSeveral =
        block.parent().filter(outer -> outer.is(Form.IN_ANY_ORDER)).isPresent();
    Deque<Point> open = new ArrayDeque<>(block.steps().stream().limit(1).map(Point::at).toList());
    Set<Point> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Point point = open.remove();
      if (seen.add(point) && !point.line.is(Form.GO_TO) && !point.line.is(Form.END_WITH)) {
        List<Point> next = steps(point);
        if ((next.isEmpty() && isOneOfSeveral) || !next.stream().allMatch(isInside)) {
          return true;
        }
        open.addAll(next);
      }
    }
    return block.steps().isEmpty();
  }

  private static Stream<Point> into(Phrase line) {
    return line.steps().isEmpty() ? leave(line) : Stream.of(Point.at(line.steps().get(0)));
  }

  private static Stream<Point> ifNot(Phrase test) {
    return following(test)
        .findFirst()
        .map(next -> Stream.of(Point.at(next)))
        .orElseGet(() -> after(test));
  }

  private static Stream<Point> after(Phrase step) {
    return following(step)
        .dropWhile(next -> next.is(Form.OTHERWISE))
        .findFirst()
        .map(next -> Stream.of(Point.at(next)))
        .orElseGet(() -> leave(step.parent().orElseThrow()));
  }

  /** After a {@code when}, or one of several objectives, the story goes on waiting where it was. */
  private static Stream<Point> leave(Phrase block) {
    Phrase outer = block.parent().orElseThrow();
    if (block.is(Form.STAGE) || block.is(Form.ENDING)) {
      return Stream.of(Point.below(block));
    } else if (block.is(Form.WHEN) || outer.is(Form.IN_ANY_ORDER)) {
      return Stream.empty();
    }
    return after(
        block.is(Form.CHOICE) || block.is(Form.SAY) || outer.is(Form.WHICHEVER) ? outer : block);
  }

  private static Stream<Phrase> following(Phrase step) {
    return step.parent().orElseThrow().steps().stream()
        .dropWhile(other -> !other.equals(step))
        .skip(1);
  }
}
