package dev.oxp.preview.story;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.text.Source;
import dev.oxp.preview.diagram.DiagramShapes;
import dev.oxp.workspace.stories.StoryFlow;
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the diagram shows of a story: its offer, stages, choices and endings, and the ways between.
 */
final class StoryGraph {
  /**
   * A box. Its kind is its class on the page.
   *
   * @param lines what it stands for, of which the first is where a click leads
   */
  record Box(String id, String kind, String heading, List<String> rows, List<Phrase> lines) {}

  /** An arrow, with a row for each reason to follow it. */
  record Arrow(String from, String to, List<String> rows) {}

  private static final String OFFER = "offer";
  private static final String ANY_STAGE = "any-stage";
  private static final int MOST_ROWS = 6;

  private final Story story;
  private final Source source;
  private final StoryFlow flow;
  private final Map<String, Box> boxes = new LinkedHashMap<>();
  private final Map<List<String>, Set<String>> ways = new LinkedHashMap<>();
  private final Map<Phrase, String> ids = new HashMap<>();

  StoryGraph(Story story, Source source) {
    this.story = story;
    this.source = source;
    this.flow = new StoryFlow(story);
    List<Phrase> facts =
        story.phrase().lines().stream().filter(line -> line.form().isFact()).toList();
    add(
        OFFER,
        "start",
        "Offer",
        facts.stream()
            .filter(
                line ->
                    !line.is(Form.TITLE)
                        && !line.is(Form.BRIEFING)
                        && !line.is(Form.GALAXY)
                        && !line.is(Form.WORLD_SCRIPT)
                        && !line.is(Form.VARIABLE))
            .map(this::spell),
        facts);
    story.stages().forEach(this::addStage);
    story.endings().forEach(this::addEnding);
    List<Phrase> whens = story.phrase().lines(Form.WHEN);
    if (!whens.isEmpty()) {
      add(
          ANY_STAGE,
          "always",
          "At any stage",
          whens.stream().filter(when -> StoryFlow.exits(when).findAny().isEmpty()).map(this::spell),
          whens);
      whens.forEach(when -> ids.put(when, ANY_STAGE));
      way(OFFER, ANY_STAGE, "");
    }
    story.stages().stream().limit(1).forEach(first -> way(OFFER, id(first), ""));
    story
        .phrase()
        .all()
        .forEach(
            line -> {
              if (line.is(Form.GO_TO) || line.is(Form.END_WITH)) {
                flow.target(line).ifPresent(target -> addWayTo(line, id(target)));
              } else if (!StoryFlow.options(line).isEmpty() && ids.containsKey(line)) {
                addWayTo(line, id(line));
              }
            });
  }

  List<Box> boxes() {
    return List.copyOf(boxes.values());
  }

  List<Arrow> arrows() {
    return ways.entrySet().stream()
        .map(
            way ->
                new Arrow(
                    way.getKey().get(0),
                    way.getKey().get(1),
                    few(
                        way.getValue().stream()
                            .filter(row -> !row.isEmpty() || way.getValue().size() > 1)
                            .map(row -> row.isEmpty() ? "after the last step" : row))))
        .toList();
  }

  private void addStage(Phrase stage) {
    ids.put(stage, "stage-" + stage.name());
    add(id(stage), "stage", stage.name(), stage.all().flatMap(this::task), List.of(stage));
    addChoices(stage);
  }

  private void addEnding(Phrase ending) {
    boolean fails = ending.line(Form.OUTCOME).filter(outcome -> outcome.has("failure")).isPresent();
    ids.put(ending, "ending-" + ending.name());
    add(
        id(ending),
        fails ? "ending failure" : "ending success",
        (fails ? "✗ " : "✓ ") + ending.name(),
        ending.all().flatMap(line -> line.is(Form.GIVE) ? Stream.of(spell(line)) : task(line)),
        List.of(ending));
    addChoices(ending);
  }

  private void addChoices(Phrase owner) {
    List<Phrase> questions =
        owner.all().filter(line -> !StoryFlow.options(line).isEmpty()).toList();
    for (Phrase question : questions) {
      ids.put(question, id(owner) + "-choice-" + questions.indexOf(question));
      add(
          id(question),
          "choice",
          question.part("text").map(this::quote).orElseGet(() -> spell(question)),
          StoryFlow.options(question).stream().map(option -> "• " + oneLine(option.get("text"))),
          List.of(question));
    }
  }

  private Stream<String> task(Phrase line) {
    return switch (line.form()) {
      case OBJECTIVE -> Stream.of(spell(line.get("goal")).replaceFirst("(?i) with \".*", ""));
      case DEADLINE, IN_ANY_ORDER, WHICHEVER -> Stream.of(spell(line));
      case SCREEN -> StoryFlow.options(line).isEmpty() ? Stream.of(spell(line)) : Stream.empty();
      default -> Stream.empty();
    };
  }

  /** The arrow comes from the last choice on the way to a line, or else from its stage. */
  private void addWayTo(Phrase line, String to) {
    Deque<String> reasons = new ArrayDeque<>();
    Phrase inner = line;
    while (true) {
      Phrase outer = inner.parent().orElseThrow();
      Optional<Phrase> question = questionAbove(inner, outer);
      if (question.isPresent()) {
        List<Phrase> onward =
            StoryFlow.options(question.get()).stream().filter(flow::canFinish).toList();
        boolean isForAll =
            onward.isEmpty() || onward.size() == StoryFlow.options(question.get()).size();
        if (!isForAll) {
          reasons.addFirst(
              onward.stream().map(option -> quote(option.get("text"))).collect(joining(" or ")));
        }
        way(id(question.get()), to, String.join(", ", reasons));
        return;
      }
      reason(outer).ifPresent(reasons::addFirst);
      if (ids.containsKey(outer)) {
        way(id(outer), to, String.join(", ", reasons));
        return;
      }
      inner = outer;
    }
  }

  private Optional<Phrase> questionAbove(Phrase step, Phrase block) {
    return block.steps().contains(step)
        ? block.steps().stream()
            .takeWhile(other -> !other.equals(step))
            .filter(ids::containsKey)
            .reduce((first, last) -> last)
        : Optional.empty();
  }

  private Optional<String> reason(Phrase block) {
    return switch (block.form()) {
      case CHOICE, SAY -> Optional.of(quote(block.get("text")));
      case IF, OTHERWISE -> Optional.of(spell(block));
      case WHEN -> Optional.of(spell(block.get("event")));
      case OBJECTIVE -> Optional.of(spell(block.get("goal")));
      default -> Optional.empty();
    };
  }

  /** An arrow back to the same box is a row in it. */
  private void way(String from, String to, String reason) {
    if (from.equals(to)) {
      boxes.computeIfPresent(
          from,
          (id, box) ->
              new Box(
                  id,
                  box.kind,
                  box.heading,
                  Stream.concat(
                          box.rows.stream(),
                          Stream.of("↻ again" + (reason.isEmpty() ? "" : ": " + reason)))
                      .toList(),
                  box.lines));
    } else {
      ways.computeIfAbsent(List.of(from, to), unused -> new LinkedHashSet<>()).add(reason);
    }
  }

  private void add(
      String id, String kind, String heading, Stream<String> rows, List<Phrase> lines) {
    boxes.putIfAbsent(
        id,
        new Box(
            id,
            kind,
            DiagramShapes.cut(heading),
            few(rows),
            lines.isEmpty() ? List.of(story.phrase()) : lines));
  }

  private static List<String> few(Stream<String> rows) {
    List<String> all = rows.toList();
    return all.size() <= MOST_ROWS + 1
        ? all
        : Stream.concat(
                all.stream().limit(MOST_ROWS),
                Stream.of("and " + (all.size() - MOST_ROWS) + " more"))
            .toList();
  }

  private String id(Phrase line) {
    return requireNonNull(ids.get(line));
  }

  private String spell(Phrase line) {
    return StoryPhrases.spell(source, line);
  }

  private String quote(Phrase text) {
    return "“" + oneLine(text) + "”";
  }

  private static String oneLine(Phrase text) {
    return CharMatcher.whitespace().trimAndCollapseFrom(text.string(), ' ');
  }
}
