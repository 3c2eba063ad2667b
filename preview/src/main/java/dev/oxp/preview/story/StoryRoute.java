package dev.oxp.preview.story;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.StarSystem;
import dev.oxp.galaxy.route.Route;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.chart.ChartData;
import dev.oxp.preview.chart.RouteFrame;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.page.ViewParts;
import dev.oxp.workspace.stories.StoryPhrases;
import dev.oxp.workspace.stories.StoryTravel;
import dev.oxp.workspace.systems.Galaxies;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The flights that a story asks for, in a table and on the chart. */
final class StoryRoute {
  /**
   * What the page's script draws.
   *
   * @param home the first system that offers the story, or -1
   * @param legs the systems of each flight
   */
  record Chart(
      int galaxy, ChartData plot, int home, List<List<Integer>> legs, List<Integer> markers) {}

  private final FileView file;
  private final Story story;
  private final StoryTravel travel;
  private final List<StoryTravel.Leg> legs;
  private final List<StarSystem> named;

  StoryRoute(FileView file, Story story) {
    this.file = file;
    this.story = story;
    travel = new StoryTravel(file.workspace(), story);
    legs = travel.legs();
    named =
        story.all(Form.SYSTEM).flatMap(place -> travel.system(place).stream()).distinct().toList();
  }

  Optional<Chart> chart() {
    return story
        .galaxy()
        .filter(unused -> !named.isEmpty())
        .map(
            galaxy ->
                new Chart(
                    galaxy,
                    ChartData.of(Galaxies.of(file.workspace()).galaxy(galaxy), List.of()),
                    travel.origins().stream().findFirst().map(StarSystem::id).orElse(-1),
                    routes()
                        .map(route -> route.systems().stream().map(StarSystem::id).toList())
                        .toList(),
                    named.stream().map(StarSystem::id).toList()));
  }

  private Stream<Route> routes() {
    return legs.stream().flatMap(leg -> leg.fastest().stream());
  }

  Stream<Object> draw(ViewBuilder builder) {
    Optional<Tag> picked =
        story
            .phrase()
            .line(Form.CHOSEN_PLACE)
            .map(
                unused ->
                    tag(
                        "p.faint",
                        "A place that is picked when the story is offered is not on the chart."));
    if (named.isEmpty()) {
      return Stream.of(
          tag("p", "The story names no system, so there is no route to show."), picked);
    }
    Tag frame =
        RouteFrame.around(
            story.galaxy().orElseThrow(),
            Stream.concat(named.stream(), routes().flatMap(route -> route.systems().stream()))
                .toList());
    return Stream.of(
        frame,
        legs.isEmpty()
            ? List.of()
            : ViewParts.table(
                    List.of("For", "Flight", "At the fastest"),
                    legs.stream().map(leg -> row(leg, builder)))
                .set("id", "legs"),
        picked);
  }

  private Tag row(StoryTravel.Leg leg, ViewBuilder builder) {
    String stage = StoryPhrases.top(leg.line()).name();
    return ViewParts.row(
        builder.link(
            tag("span", stage.isEmpty() ? "any stage" : stage),
            new Location(file, StoryPhrases.heading(file.source(), leg.line()))),
        leg.from().name() + " → " + leg.to().name(),
        leg.fastest()
            .map(
                route ->
                    tag(
                        "span",
                        "%s, %s hours"
                            .formatted(
                                Wording.count(route.jumps(), "jump"), Tag.text(route.hours()))))
            .orElseGet(() -> tag("span.error", "No chain of jumps")));
  }
}
