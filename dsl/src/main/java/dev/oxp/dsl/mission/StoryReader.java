package dev.oxp.dsl.mission;

import static dev.oxp.dsl.syntax.Fault.Kind.MISSION_SYNTAX;

import dev.oxp.dsl.mission.LineMatcher.Part;
import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.mission.StoryLines.Line;
import dev.oxp.dsl.model.Deadline;
import dev.oxp.dsl.model.PlistFactory;
import dev.oxp.dsl.model.StoryNode;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.story.Expected;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.syntax.Literals;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads one story, line by line. A line with a mistake gets one message, and is left out. */
final class StoryReader {
  private static final int LONGEST_LINE = 300;

  private final Source source;
  private final Faults faults;
  private final StoryLines layout;
  private final Line story;
  private final Map<Form, List<String>> declared = new EnumMap<>(Form.class);

  /** The words of the lines that were left out, any of which they may have meant to declare. */
  private final Set<String> lostWords = new HashSet<>();

  StoryReader(Source source, List<MissionToken> tokens, Faults faults) {
    this.source = source;
    this.faults = faults;
    layout = new StoryLines(source, tokens, faults);
    story = layout.story();
    story.lines().stream().flatMap(Line::all).forEach(this::noteDeclaration);
  }

  private void noteDeclaration(Line line) {
    List<MissionToken> tokens = line.tokens();
    if (tokens.size() > 1
        && tokens.get(1).is(Type.WORD)
        && (line.hasBlock() || tokens.size() > 2)) {
      for (Form form : Form.STORY_LINE.members()) {
        form.declares()
            .filter(
                kind ->
                    form.pattern()
                        .words()
                        .limit(1)
                        .anyMatch(tokens.get(0).value()::equalsIgnoreCase))
            .ifPresent(
                kind ->
                    declared
                        .computeIfAbsent(kind, unused -> new ArrayList<>())
                        .add(tokens.get(1).value()));
      }
    }
  }

  StoryNode read() {
    Optional<Part> heading = new LineMatcher(story.tokens(), declared, true).match(Form.STORY);
    StoryNode node =
        node(heading.orElse(new Part("", Form.STORY, 0, story.tokens().size(), List.of())), story);
    if (heading.isEmpty()) {
      faults.error(
          MISSION_SYNTAX,
          story.heading(),
          "A story starts with `story` and a name of one word, as in `story black_widow {`.");
    }
    fill(node, Form.STORY, story);
    if (!layout.wereMended()) {
      new StoryChecks(source, new Story(new Phrase(node)), lostWords, faults).check();
    }
    node.setGuessed(layout.wereMended() || faults.hasErrorIn(story.span()));
    return node;
  }

  /** Adds the lines of its block. It is marked as guessed if one of them is left out. */
  private void fill(StoryNode node, Form form, Line line) {
    node.place(line.span());
    for (Line inner : line.lines()) {
      Optional<StoryNode> read = read(inner, form);
      read.ifPresent(node.getParts()::add);
      if (read.isEmpty()) {
        node.setGuessed(true);
        inner.all().forEach(lost -> lost.tokens().forEach(token -> lostWords.add(token.value())));
      }
    }
  }

  private Optional<StoryNode> read(Line line, Form container) {
    if (line.tokens().size() > LONGEST_LINE) {
      faults.error(MISSION_SYNTAX, line.heading(), "This line is too long. Split it into several.");
      return Optional.empty();
    }
    Optional<Part> found =
        new LineMatcher(line.tokens(), declared, true).match(container.block().orElseThrow());
    Optional<Part> sound =
        found.filter(
            part -> line.hasBlock() ? part.form().block().isPresent() : !part.form().needsBlock());
    if (sound.isEmpty() && !faults.isShadowed(line.heading()) && !layout.wereMended()) {
      new LineAdvice(new BrokenLine(line, container, declared, faults))
          .report(found.map(Part::form));
    }
    return sound.map(
        part -> {
          StoryNode node = node(part, line);
          node.setRole(Phrase.LINES);
          fill(node, part.form(), line);
          return node;
        });
  }

  private StoryNode node(Part part, Line line) {
    StoryNode node = PlistFactory.eINSTANCE.createStoryNode();
    node.setRule(part.form().ruleName());
    node.setRole(part.role());
    node.place(
        new Span(
            line.tokens().get(part.start()).span().start(),
            line.tokens().get(part.end() - 1).span().end()));
    for (LineMatcher.Piece piece : part.pieces()) {
      if (piece instanceof LineMatcher.Keyword keyword) {
        node.getWords().add(keyword.text());
      } else if (piece instanceof LineMatcher.Literal literal) {
        node.setValue(value(literal.token(), part.form()));
        node.getValue().place(literal.token().span());
      } else {
        node.getParts().add(node((Part) piece, line));
      }
    }
    return node;
  }

  private Value value(MissionToken token, Form form) {
    if (token.is(Type.NUMBER)) {
      double number = Double.parseDouble(token.value());
      return number == Math.rint(number) ? Literals.integer((long) number) : Literals.real(number);
    } else if (token.is(Type.DURATION)) {
      Deadline time = PlistFactory.eINSTANCE.createDeadline();
      time.setSeconds(Durations.seconds(token.value()));
      return time;
    }
    Text text = form == Form.SYSTEM ? PlistFactory.eINSTANCE.createSystemName() : Values.text("");
    text.setValue(token.value());
    int inside = token.span().start() + (token.is(Type.STRING) ? 1 : 0);
    if (source.text().startsWith(token.value(), inside)) {
      text.setValueOffset(inside);
    }
    return text;
  }

  /** What can follow the tokens of a line that end before an offset. */
  Optional<Expected> expectedAt(int offset) {
    Line block = story;
    Form form = Form.STORY;
    if (!isInBlock(story, offset)) {
      return Optional.empty();
    }
    while (true) {
      Optional<Line> inner =
          block.lines().stream().filter(line -> isInBlock(line, offset)).findFirst();
      if (inner.isEmpty()) {
        return Optional.of(expectedIn(block, form.block().orElseThrow(), offset));
      }
      block = inner.get();
      LineMatcher matcher = new LineMatcher(block.tokens(), declared, true);
      Optional<Form> next =
          matcher
              .match(form.block().orElseThrow())
              .map(Part::form)
              .or(() -> matcher.attempted)
              .filter(each -> each.block().isPresent());
      if (next.isEmpty()) {
        return Optional.empty();
      }
      form = next.get();
    }
  }

  private boolean isInBlock(Line line, int offset) {
    int end = line.span().end();
    boolean isClosed =
        source.text().charAt(end - 1) == '}'
            && line.lines().stream().noneMatch(inner -> inner.span().end() == end);
    return line.hasBlock()
        && offset > line.heading().end()
        && source.text(new Span(line.heading().end(), offset)).contains("{")
        && (offset < end
            || (!isClosed && (line.equals(story) || source.text(new Span(end, offset)).isBlank())));
  }

  private Expected expectedIn(Line block, Form group, int offset) {
    List<MissionToken> before =
        block.lines().stream()
            .filter(line -> line.span().start() < offset)
            .filter(line -> offset <= source.lineEnd(line.heading().end()))
            .reduce((first, second) -> second)
            .stream()
            .flatMap(line -> line.tokens().stream())
            .filter(
                token ->
                    token.span().end() < offset
                        || (token.is(Type.COLON) && token.span().end() == offset))
            .limit(LONGEST_LINE)
            .toList();
    LineMatcher matcher = new LineMatcher(before, declared, false);
    matcher.match(group);
    boolean fits = matcher.furthest == before.size();
    return new Expected(
        group,
        before.isEmpty(),
        fits ? matcher.words : Map.of(),
        fits ? matcher.values : Set.of(),
        declared);
  }
}
