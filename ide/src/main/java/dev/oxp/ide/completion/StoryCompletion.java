package dev.oxp.ide.completion;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import dev.oxp.dsl.mission.MissionReader;
import dev.oxp.dsl.story.Expected;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.story.Syntax;
import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.ide.syntax.Snippet;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.scripts.Scripts;
import dev.oxp.workspace.stories.Stories;
import dev.oxp.workspace.stories.StoryCommodities;
import dev.oxp.workspace.stories.StoryPhrases;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Completes a story: its lines and words from the grammar, and the names that it can use. */
final class StoryCompletion {
  private static final Pattern OPEN_BRACE = Pattern.compile("\\{(\\w*+)\\z");
  private static final Pattern BARE = Pattern.compile("[\\p{L}$_][\\p{L}\\w$.-]*+|\\d+");

  private final FileView view;
  private final Story story;
  private final NameProposals names;
  private final int offset;

  private StoryCompletion(FileView view, Story story, int offset) {
    this.view = view;
    this.story = story;
    this.names = new NameProposals(view.workspace());
    this.offset = offset;
  }

  /** Empty outside a story. */
  static Optional<Stream<Proposal>> at(FileView view, int offset) {
    if (Stories.in(view.file()).isEmpty()) {
      return Optional.empty();
    }
    Optional<Expected> expected = MissionReader.expectedAt(view.file().text(), offset);
    return Stories.in(view.file()).stream()
        .filter(
            story ->
                story.phrase().span().start() < offset
                    && (expected.isPresent() || offset <= story.phrase().span().end()))
        .reduce((first, last) -> last)
        .map(
            story ->
                expected.stream().flatMap(new StoryCompletion(view, story, offset)::proposals));
  }

  private Stream<Proposal> proposals(Expected expected) {
    String text = view.file().text();
    SyntaxToken token =
        FileSyntax.MISSION.tokens(text).stream()
            .filter(each -> each.span().start() < offset && offset <= each.span().end())
            .filter(each -> each.isScalar() || each.kind() == SyntaxToken.Kind.COMMENT)
            .findFirst()
            .orElse(SyntaxToken.of(SyntaxToken.Kind.VALUE, Span.at(offset)));
    if (!token.isScalar()
        || !token.content().touches(offset)
        || view.source().text(token.span()).matches("-?\\d.*")) {
      return Stream.empty();
    } else if (token.isQuoted()) {
      return inQuotes(expected, token);
    }
    String space = text.startsWith(":", token.span().start() - 1) ? " " : "";
    Stream<Candidate> values =
        expected.values().stream()
            .flatMap(form -> values(expected, form))
            .map(
                name ->
                    BARE.matcher(Snippet.plain(name.snippet())).matches()
                        ? name
                        : name.writing('"' + name.snippet() + '"'));
    return Stream.concat(values, words(expected, token.span()))
        .map(candidate -> candidate.at(token.span(), space + candidate.snippet()));
  }

  /** A whole line is proposed only where nothing else stands on it. */
  private Stream<Candidate> words(Expected expected, Span typed) {
    Source source = view.source();
    boolean endsLine =
        source.text(new Span(typed.end(), source.lineEnd(typed.end()))).matches("[\\s}]*(//.*)?");
    if (expected.startsLine() && endsLine) {
      List<Phrase> written =
          Lists.reverse(StoryPhrases.at(story, offset)).stream()
              .filter(phrase -> phrase.form().block().equals(Optional.of(expected.block())))
              .limit(1)
              .flatMap(block -> block.lines().stream())
              .toList();
      return expected.block().members().stream()
          .filter(
              form ->
                  !form.isFact()
                      || form.declares().isPresent()
                      || written.stream().noneMatch(line -> line.is(form)))
          .flatMap(StoryWording::lines);
    }
    return expected.words().entrySet().stream()
        .filter(word -> Character.isLetter(word.getKey().charAt(0)))
        .flatMap(word -> StoryWording.runs(word.getKey(), word.getValue()));
  }

  private Stream<Proposal> inQuotes(Expected expected, SyntaxToken token) {
    StringAtCursor string =
        new StringAtCursor(
            view.file().text(),
            token.content().start(),
            offset,
            token.closer().isEmpty() ? token.content().end() : offset);
    Matcher brace = OPEN_BRACE.matcher(string.before());
    if (brace.find()) {
      int end =
          CharMatcher.forPredicate(c -> c != '_' && !Character.isLetterOrDigit(c))
              .indexIn(string.text() + " ", offset);
      boolean isClosed = string.text().startsWith("}", end);
      Span name = new Span(string.start() + brace.start(1), isClosed ? end : offset);
      return Stories.placeholders(story).stream()
          .map(
              each ->
                  Candidate.of(each, Proposal.Kind.VARIABLE, "", "", 0)
                      .at(name, each + (isClosed ? "" : "\\}")));
    }
    return expected.values().stream()
        .filter(form -> form.pattern().all().anyMatch(new Syntax.Terminal("STRING")::equals))
        .flatMap(form -> values(expected, form))
        .map(name -> name.at(string.whole(), name.snippet() + token.closer()));
  }

  private Stream<Candidate> values(Expected expected, Form form) {
    Workspace workspace = view.workspace();
    return switch (form) {
      case SYSTEM -> names.systemsByName(story.galaxy().orElse(0)).map(system -> system.ranked(2));
      case ROLE ->
          Stream.concat(
                  names.of(Namespace.ROLE),
                  names
                      .of(Namespace.SHIP)
                      .map(
                          ship ->
                              Candidate.of(
                                  "[" + ship.label() + "]",
                                  ship.kind(),
                                  ship.detail(),
                                  "",
                                  ship.rank() + 2)))
              .map(role -> role.ranked(role.rank() + 1));
      case COMMODITY ->
          StoryCommodities.of(workspace).entrySet().stream()
              .map(
                  good ->
                      Candidate.of(
                          good.getKey(),
                          Proposal.Kind.NAME,
                          "in " + good.getValue().word() + "s",
                          "",
                          0));
      case SCRIPT_NAME -> names.worldScripts();
      case FUNCTION_NAME ->
          Stories.texts(story, Form.SCRIPT_NAME)
              .flatMap(script -> Scripts.of(workspace).worldScript(script.getValue()).stream())
              .flatMap(NameProposals::functions);
      case OTHER_STORY ->
          Stories.names(workspace)
              .map(name -> Candidate.of(name, Proposal.Kind.NAME, "story or mission", "", 2));
      case OTHER_ENDING -> otherEndings();
      default -> Stories.namespace(form).map(names::of).orElseGet(() -> declared(expected, form));
    };
  }

  /** None where the line is there to declare a name. */
  private Stream<Candidate> declared(Expected expected, Form form) {
    boolean declares =
        !expected.startsLine()
            && expected.block() == Form.STORY_LINE
            && lineSoFar().matches("\\s*(?i:stage|ending|ship|place|variable)\\s+\\S*");
    return declares
        ? Stream.empty()
        : expected.names().getOrDefault(form, List.of()).stream()
            .map(
                name ->
                    Candidate.of(
                        name,
                        form == Form.VARIABLE_NAME ? Proposal.Kind.VARIABLE : Proposal.Kind.NAME,
                        form.noun().replace(" name", ""),
                        "",
                        0));
  }

  private Stream<Candidate> otherEndings() {
    return Pattern.compile("(?i)(\\w+)\\s+ended\\s+with\\s+\\S*\\z")
        .matcher(lineSoFar())
        .results()
        .flatMap(test -> Stories.named(view.workspace(), test.group(1)).stream())
        .flatMap(
            other -> Candidate.words(other.story().endings().stream().map(Phrase::name).toList()));
  }

  private String lineSoFar() {
    return view.source().text(new Span(view.source().lineStart(offset), offset));
  }
}
