package dev.oxp.preview.story;

import static dev.oxp.preview.page.Tag.tag;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;
import dev.oxp.preview.page.FileProblems;
import dev.oxp.preview.page.PreviewSubject;
import dev.oxp.preview.page.Tag;
import dev.oxp.preview.page.ViewBuilder;
import dev.oxp.preview.text.MissionScreen;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryPhrases;
import dev.oxp.workspace.stories.StoryScreen;
import java.util.List;
import java.util.Optional;

/** A story as a graph, beside its route or the screens of the part that is chosen. */
public final class StoryPreview {
  /** The layout's time grows faster than the count. */
  private static final int MOST_BOXES = 150;

  private final FileView file;
  private final Story story;
  private final ViewBuilder builder;

  private StoryPreview(FileView file, Story story, ViewBuilder builder) {
    this.file = file;
    this.story = story;
    this.builder = builder;
  }

  public static List<PreviewSubject> subjects(FileView file) {
    return Stories.in(file.file()).stream()
        .map(
            story ->
                new PreviewSubject(
                    "story",
                    story.name().isEmpty() ? "story" : story.name(),
                    story.title(),
                    story.phrase().span(),
                    Optional.of("Preview story"),
                    builder -> new StoryPreview(file, story, builder).draw()))
        .toList();
  }

  private void draw() {
    FileProblems problems = FileProblems.in(file).only(story.phrase().span());
    StoryGraph graph = new StoryGraph(story, file.source());
    StoryRoute route = new StoryRoute(file, story);
    Tag split = tag("div.split.filling");
    Tag panel =
        tag(
                "aside",
                tag("section.part", problems.list(builder), tag("h2", "Route"), route.draw(builder))
                    .set("data-part", ""))
            .set("id", "panel");
    if (graph.boxes().size() > MOST_BOXES) {
      builder.note(
          "This story has %d parts, and a diagram can have %d."
              .formatted(graph.boxes().size(), MOST_BOXES));
    } else {
      split.add(tag("div", new StoryDiagram(file, builder, problems).draw(graph, story.title())));
      graph.boxes().forEach(box -> panel.add(part(box, problems)));
    }
    builder.add(split.add(panel));
    builder.data(route.chart().stream().toList());
  }

  private Tag part(StoryGraph.Box box, FileProblems problems) {
    List<StoryScreen> screens =
        box.kind().equals("start")
            ? StoryScreen.offer(story).stream().toList()
            : box.lines().stream().flatMap(line -> StoryScreen.in(line).stream()).toList();
    List<Phrase> steps =
        box.lines().size() == 1
                && !box.lines().get(0).name().isEmpty()
                && !box.lines().get(0).lines().isEmpty()
            ? box.lines().get(0).lines()
            : box.lines();
    return tag(
            "section.part",
            tag("div.controls", tag("h2", box.heading()), tag("button.to-route", "Show the route")),
            box.lines().stream()
                .flatMap(line -> problems.only(line.span()).items(builder))
                .map(item -> tag("ul.problems", item)),
            screens.isEmpty()
                ? tag("p.faint", "There is no screen here.")
                : screens.stream().map(this::screen),
            steps(steps))
        .set("data-part", box.id())
        .flag("hidden", true);
  }

  private Tag screen(StoryScreen screen) {
    return MissionScreen.ofPlainText(
            file.workspace(),
            builder,
            StoryScreen.sample(screen.title(), story),
            StoryScreen.sample(screen.text(), story),
            screen.answers(story))
        .withClass("story-screen", true);
  }

  private Tag steps(List<Phrase> lines) {
    return tag(
        "ul.steps",
        lines.stream()
            .filter(line -> !line.is(Form.SCREEN_TEXT))
            .map(
                line ->
                    tag(
                        "li",
                        builder.link(
                            tag("code", StoryPhrases.spell(file.source(), line)),
                            new Location(file, StoryPhrases.heading(file.source(), line))),
                        line.lines().isEmpty() ? List.of() : steps(line.lines()))));
  }
}
