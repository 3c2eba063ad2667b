package dev.oxp.preview.mission;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.mission.Durations;
import dev.oxp.dsl.mission.MissionFields;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.Mission;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Route;
import dev.oxp.preview.chart.ChartData;
import dev.oxp.preview.chart.RouteFrame;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.workspace.missions.MissionCharts;
import dev.oxp.workspace.missions.Trip;
import dev.oxp.workspace.systems.Galaxies;
import dev.oxp.workspace.systems.GalaxyNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The flight that a mission asks for, on the chart of each galaxy that it can be in. */
final class Journeys {
  private static final int HOUR = 3600;

  /** What the page's script draws. An end that is not known is -1. */
  record Chart(
      int galaxy,
      ChartData plot,
      int source,
      int destination,
      List<Integer> route,
      List<Integer> markers) {}

  private final BoardMission boardMission;
  private final Mission mission;
  private final List<Integer> galaxies;
  private final ViewBuilder builder;
  private final List<Trip> trips;
  private final List<Chart> charts = new ArrayList<>();

  Journeys(BoardMission boardMission, List<Integer> galaxies, ViewBuilder builder) {
    this.boardMission = boardMission;
    this.mission = boardMission.mission();
    this.galaxies = galaxies;
    this.builder = builder;
    trips = Trip.of(boardMission.file().workspace(), boardMission.file().file(), mission);
  }

  /** What a destination that is no system means to the board. */
  static Optional<String> nowhere(Value destination) {
    return Values.number(destination)
        .flatMap(
            id ->
                id == -1
                    ? Optional.of("Interstellar space")
                    : id == Galaxy.SIZE ? Optional.of("Anywhere") : Optional.empty());
  }

  /** The data for the charts whose frames {@link #draw} made. */
  List<Chart> charts() {
    return charts;
  }

  Tag draw() {
    Tag heading = tag("div.controls", tag("h2", "Route"));
    Tag section = tag("section", heading).set("id", "journey");
    if (galaxies.isEmpty()) {
      return section.add(
          tag(
              "p",
              ViewParts.prose("There is no chart without a `galaxy`, from `first` to `eighth`.")));
    }
    List<Tag> drawn = galaxies.stream().flatMap(galaxy -> inGalaxy(galaxy).stream()).toList();
    if (galaxies.size() == 1) {
      heading.add(tag("span.faint", title(galaxies.get(0))));
    } else if (!drawn.isEmpty()) {
      heading.add(
          tag("select", galaxies.stream().map(at -> tag("option", title(at)).set("value", at)))
              .set("id", "galaxy")
              .set("aria-label", "Galaxy"));
      section.add(tag("p.faint", "The script does not plainly say which galaxy this is for."));
    }
    return section.add(unknown("source"), unknown("destination"), drawn);
  }

  private Galaxy galaxy(int index) {
    return Galaxies.of(boardMission.file().workspace()).galaxy(index);
  }

  private String title(int index) {
    return GalaxyNames.heading(galaxy(index));
  }

  private Optional<StarSystem> system(int galaxy, Optional<Value> value) {
    return value.flatMap(
        given -> MissionCharts.of(boardMission.file().workspace()).system(galaxy, given));
  }

  /** Why one end of the route is not on the chart. */
  private Optional<Tag> unknown(String end) {
    Optional<Value> value = mission.value(end);
    if (system(galaxies.get(0), value).isPresent()) {
      return Optional.empty();
    }
    Tag reason = tag("p", "There is no route to show: ");
    if (value.isEmpty()) {
      return Optional.of(
          reason.add(
              end.equals("source")
                  ? "with no source, it starts wherever it is offered."
                  : "it has no destination."));
    }
    Optional<String> place =
        value.filter(given -> end.equals("destination")).flatMap(Journeys::nowhere);
    return Optional.of(
        place.isPresent()
            ? reason.add("the destination is ", place.get().toLowerCase(Locale.ROOT), ".")
            : reason.add(
                "the " + end + " ",
                boardMission.expression(value.get(), builder),
                boardMission.isComputed(end)
                    ? " is known only at run time."
                    : " does not name one system."));
  }

  private Optional<Tag> inGalaxy(int index) {
    Optional<Trip> trip = trips.stream().filter(one -> one.galaxy() == index).findFirst();
    List<StarSystem> route = trip.flatMap(Trip::fastest).map(Route::systems).orElse(List.of());
    List<StarSystem> named =
        MissionFields.systems(mission).stream()
            .flatMap(value -> system(index, Optional.of(value)).stream())
            .toList();
    if (named.isEmpty()) {
      return Optional.empty();
    }
    charts.add(
        new Chart(
            index,
            ChartData.of(galaxy(index), List.of()),
            system(index, mission.value("source")).map(StarSystem::id).orElse(-1),
            system(index, mission.value("destination")).map(StarSystem::id).orElse(-1),
            route.stream().map(StarSystem::id).toList(),
            MissionFields.items(mission, "additionalMarkers")
                .flatMap(marker -> system(index, marker.value("system")).stream())
                .map(StarSystem::id)
                .toList()));
    return Optional.of(
        tag(
                "div",
                trip.map(this::figures),
                RouteFrame.around(index, Stream.concat(route.stream(), named.stream()).toList()))
            .set("data-galaxy", index));
  }

  private Stream<Tag> figures(Trip trip) {
    if (trip.fastest().isEmpty()) {
      return Stream.of(
          tag(
              "p.error",
              "No chain of jumps leads from "
                  + trip.source().name()
                  + " to "
                  + trip.destination().name()
                  + "."));
    }
    Route route = trip.fastest().get();
    boolean andBack = Trip.isTimedBack(mission) && route.jumps() > 0;
    String way =
        "%s, %s light years, %s hours"
            .formatted(
                Wording.count(route.jumps(), "jump"),
                Tag.text(route.lightYears()),
                Tag.text(route.hours()));
    double hours = route.hours() * (andBack ? 2 : 1);
    return Stream.of(
        tag(
            "p.stops",
            route.systems().stream().map(StarSystem::name).collect(Collectors.joining(" → "))),
        tag(
            "p.figures",
            "The fastest way: "
                + way
                + "."
                + (andBack ? " There and back: " + Tag.text(hours) + " hours." : "")),
        spare(hours, andBack).withClass("spare", true));
  }

  private Tag spare(double hours, boolean andBack) {
    Optional<Value> expiry = mission.value("expiry");
    if (!(expiry.orElse(null) instanceof Deadline deadline)) {
      return tag(
          "p",
          expiry.flatMap(Values::number).filter(clock -> clock <= 0).isPresent()
              ? "There is no deadline."
              : expiry.isEmpty()
                  ? "It has no expiry to compare with."
                  : "The time to spare is known only at run time.");
    }
    double spare = deadline.getSeconds() - (double) Math.round(hours * HOUR);
    boolean mayComeBack =
        !andBack
            && (boardMission.isComputed("completionType")
                || boardMission.isComputed("stopTimeAtComplete"));
    return tag(
        spare < 0 ? "p.error" : "p",
        tag(
            "b",
            Durations.spell(Math.abs(Math.floor(spare / 60)) * 60)
                + (spare < 0 ? " too late" : " to spare")),
        andBack ? ", back at the source" : ", at the destination",
        ", counting only the jumps.",
        mayComeBack ? " Whether the way back counts too is known only at run time." : "");
  }
}
