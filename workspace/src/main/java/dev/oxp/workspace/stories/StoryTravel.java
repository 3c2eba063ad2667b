package dev.oxp.workspace.stories;

import com.google.common.base.Suppliers;
import com.google.common.collect.Collections2;
import com.google.common.collect.Iterables;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.missions.MissionCharts;
import dev.oxp.workspace.stories.StoryFlow.Point;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Where a story sends the player, and how soon each objective can be done at best. */
public final class StoryTravel {
  /**
   * A flight between two systems that the story names.
   *
   * @param line the objective or the {@code when} that it is for
   * @param fastest empty if no chain of jumps leads there
   */
  public record Leg(Phrase line, StarSystem from, StarSystem to, Optional<Route> fastest) {}

  /** The soonest that an objective is done, and the systems on the way there. */
  public record Finish(Phrase line, double seconds, List<StarSystem> stops) {}

  /** The player at a point of the story. Where is not known after a wait, or at a picked place. */
  private record Visit(
      Point point, Optional<StarSystem> place, double seconds, List<StarSystem> stops) {
    Visit at(Point next) {
      return new Visit(next, place, seconds, stops);
    }
  }

  private static final int HOUR = 3600;

  /** Every order of this many objectives is tried. Any more are left out, which only saves time. */
  private static final int MOST_IN_ANY_ORDER = 6;

  private final MissionCharts charts;
  private final Story story;
  private final StoryFlow flow;
  private final Map<List<Integer>, Optional<Route>> routes = new HashMap<>();
  private final Supplier<Collection<Visit>> everyVisit =
      Suppliers.memoize(() -> new Search(true).run(starts(), point -> true).seen.values());

  public StoryTravel(Workspace workspace, Story story) {
    this.charts = MissionCharts.of(workspace);
    this.story = story;
    this.flow = new StoryFlow(story);
  }

  /** The systems that offer the story; none if all do. */
  public List<StarSystem> origins() {
    return story.fact(Form.OFFERED_AT).stream()
        .flatMap(line -> line.parts("systems").stream())
        .flatMap(place -> system(place).stream())
        .toList();
  }

  /** The system that a place is, if it is the same each time the story is played. */
  public Optional<StarSystem> system(Phrase place) {
    if (place.is(Form.HOME)) {
      return Optional.of(origins()).filter(all -> all.size() == 1).map(all -> all.get(0));
    }
    return story
        .galaxy()
        .filter(unused -> place.is(Form.SYSTEM))
        .flatMap(galaxy -> charts.system(galaxy, place.value().orElseThrow()));
  }

  /** Each flight from one named system to the next, once, on any branch. */
  public List<Leg> legs() {
    Search search = new Search(false);
    search.run(starts(), point -> true);
    return List.copyOf(search.legs.values());
  }

  /** Of the objectives under the deadline of a stage or the story, the one that is done last. */
  public Optional<Finish> slowest(Phrase owner) {
    List<Visit> starts = owner.is(Form.STORY) ? starts() : entries(owner);
    Predicate<Point> isUnderIt =
        point -> {
          Phrase top = StoryPhrases.top(point.line());
          boolean isTimeOut =
              point.line().is(Form.WHEN) && point.line().get("event").is(Form.TIME_RUNS_OUT);
          return owner.is(Form.STORY)
              ? !top.is(Form.ENDING) && (!isTimeOut || top.line(Form.DEADLINE).isPresent())
              : top.equals(owner) && !isTimeOut;
        };
    // The player can fly during a wait, so either the flights or the waits are counted in full.
    return Stream.of(new Search(false), new Search(true))
        .flatMap(search -> search.run(starts, isUnderIt).finishes.values().stream())
        .max(Comparator.comparingDouble(Finish::seconds));
  }

  private List<Visit> starts() {
    return flow.start().stream()
        .flatMap(
            start ->
                origins().isEmpty()
                    ? Stream.of(fresh(start, Optional.empty()))
                    : origins().stream().map(origin -> fresh(start, Optional.of(origin))))
        .toList();
  }

  private List<Visit> entries(Phrase stage) {
    return everyVisit.get().stream()
        .filter(visit -> visit.point.equals(Point.at(stage)))
        .map(visit -> fresh(visit.point, visit.place))
        .toList();
  }

  private static Visit fresh(Point point, Optional<StarSystem> place) {
    return new Visit(point, place, 0, place.stream().toList());
  }

  /** The places that a goal or an event takes the player to. The last is where it happens. */
  private List<Optional<StarSystem>> places(Phrase goal) {
    Optional<StarSystem> end =
        goal.part("place").isPresent()
            ? system(goal.get("place"))
            : goal.part("ship").flatMap(ship -> placeOf(ship.string()));
    return Stream.concat(goal.part("from").map(this::system).stream(), Stream.of(end)).toList();
  }

  private Optional<StarSystem> placeOf(String ship) {
    Predicate<Phrase> isAboutIt = line -> line.get("ship").string().equals(ship);
    List<Optional<StarSystem>> places =
        story
            .all(Form.APPEARS)
            .filter(isAboutIt)
            .map(line -> line.part("place").flatMap(this::system))
            .distinct()
            .toList();
    return places.size() == 1 && story.all(Form.ESCORT).noneMatch(isAboutIt)
        ? places.get(0)
        : Optional.empty();
  }

  /** Dijkstra's search over the points of the story, each with the player's place. */
  private final class Search {
    /** Whether the player may be anywhere after an objective that has no system. */
    private final boolean mayWander;

    private final Map<List<Object>, Visit> seen = new LinkedHashMap<>();
    private final Map<List<Integer>, Leg> legs = new LinkedHashMap<>();
    private final Map<Phrase, Finish> finishes = new LinkedHashMap<>();

    Search(boolean mayWander) {
      this.mayWander = mayWander;
    }

    Search run(List<Visit> starts, Predicate<Point> isAllowed) {
      Queue<Visit> open =
          new PriorityQueue<>(
              Comparator.comparingDouble(Visit::seconds)
                  .thenComparingInt(visit -> visit.point.line().span().start()));
      open.addAll(starts);
      while (!open.isEmpty()) {
        Visit visit = open.remove();
        if (isAllowed.test(visit.point)
            && seen.putIfAbsent(List.of(visit.point, visit.place.map(StarSystem::id)), visit)
                == null) {
          List<Visit> done = perform(visit);
          for (Point next : flow.steps(visit.point)) {
            boolean isMember =
                next.line().parent().equals(Optional.of(visit.point.line()))
                    && !next.isBottom()
                    && visit.point.line().is(Form.IN_ANY_ORDER);
            (isMember ? List.of(visit) : done).forEach(each -> open.add(each.at(next)));
          }
          flow.handlers(visit.point).forEach(when -> open.add(visit.at(Point.at(when))));
        }
      }
      return this;
    }

    private List<Visit> perform(Visit visit) {
      Phrase line = visit.point.line();
      List<Visit> done =
          switch (line.form()) {
            case OBJECTIVE -> List.of(meet(visit, line, line.get("goal")));
            case TALK -> List.of(meet(visit, line, line));
            case WHEN -> List.of(meet(visit, line, line.get("event")));
            case IN_ANY_ORDER -> inAnyOrder(visit, line);
            default -> List.of(visit);
          };
      if (line.form().waits()) {
        done.forEach(
            end ->
                finishes.merge(
                    line,
                    new Finish(line, end.seconds, end.stops),
                    (old, fresh) -> fresh.seconds < old.seconds ? fresh : old));
      }
      return done;
    }

    private Visit meet(Visit start, Phrase line, Phrase goal) {
      Visit visit = start;
      for (Optional<StarSystem> place : places(goal)) {
        visit = fly(visit, line, place);
      }
      double wait =
          mayWander && goal.is(Form.WAIT) ? StoryAmounts.leastSeconds(goal.get("time")) : 0;
      return new Visit(visit.point, visit.place, visit.seconds + wait, visit.stops);
    }

    /** The best way to end at each of its systems. */
    private List<Visit> inAnyOrder(Visit start, Phrase group) {
      List<Optional<StarSystem>> ends =
          group.lines().stream()
              .map(objective -> Iterables.getLast(places(objective.get("goal"))))
              .distinct()
              .toList();
      List<Optional<StarSystem>> known =
          ends.stream().filter(Optional::isPresent).limit(MOST_IN_ANY_ORDER).toList();
      Map<Optional<Integer>, Visit> best = new LinkedHashMap<>();
      for (List<Optional<StarSystem>> order : Collections2.permutations(known)) {
        Visit visit = start;
        for (Optional<StarSystem> place : order) {
          visit = fly(visit, group, place);
        }
        visit = known.size() < ends.size() ? fly(visit, group, Optional.empty()) : visit;
        best.merge(
            visit.place.map(StarSystem::id),
            visit,
            (old, fresh) -> fresh.seconds < old.seconds ? fresh : old);
      }
      return List.copyOf(best.values());
    }

    private Visit fly(Visit visit, Phrase line, Optional<StarSystem> place) {
      if (place.isEmpty() || place.equals(visit.place)) {
        return new Visit(visit.point, mayWander ? place : visit.place, visit.seconds, visit.stops);
      }
      StarSystem to = place.get();
      Optional<Route> route =
          visit.place.flatMap(
              from -> {
                List<Integer> ends = List.of(from.id(), to.id());
                Optional<Route> fastest =
                    routes.computeIfAbsent(
                        ends,
                        unused ->
                            charts
                                .jumps(story.galaxy().orElseThrow())
                                .route(from, to, Weight.TIME));
                legs.merge(
                    ends,
                    new Leg(line, from, to, fastest),
                    (old, fresh) -> old.line.is(Form.WHEN) ? fresh : old);
                return fastest;
              });
      return new Visit(
          visit.point,
          place,
          visit.seconds + route.map(Route::hours).orElse(0.0) * HOUR,
          Stream.concat(visit.stops.stream(), Stream.of(to)).toList());
    }
  }
}
