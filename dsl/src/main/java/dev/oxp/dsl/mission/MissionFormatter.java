package dev.oxp.dsl.mission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.mission.MissionToken.Type;
import dev.oxp.dsl.model.MissionFile;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.story.Story;
import dev.oxp.dsl.syntax.Faults;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Indents a mission file, and spaces its colons and a story's words. Its lines stay as the author
 * broke them.
 */
public final class MissionFormatter {
  private static final Pattern COMMENT =
      Pattern.compile("//[^\\r\\n]*+|/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern LINE_BREAKS =
      Pattern.compile("[ \\t]*+(\\R)[ \\t]*+(?:(\\R)\\s*+)?");

  private final Source source;
  private final StringBuilder out = new StringBuilder();
  private final List<Phrase> stories;

  /** Where each line of a story starts. Any other row of one goes on from the row above. */
  private final Set<Integer> lineStarts;

  private int depth;

  private MissionFormatter(Source source) {
    this.source = source;
    stories = stories(source);
    lineStarts =
        stories.stream()
            .flatMap(Phrase::all)
            .filter(phrase -> phrase.is(Form.STORY) || phrase.role().equals(Phrase.LINES))
            .map(line -> line.span().start())
            .collect(toSet());
  }

  /** The text of a file without errors; empty if it would not read back the same. */
  public static Optional<String> format(Source source) {
    List<MissionToken> tokens = scan(source);
    MissionFormatter formatter = new MissionFormatter(source);
    String text = formatter.write(tokens);
    Source after = new Source(text);
    return content(scan(after)).equals(content(tokens))
            && readings(stories(after)).equals(readings(formatter.stories))
        ? Optional.of(text)
        : Optional.empty();
  }

  private static List<Phrase> stories(Source source) {
    MissionFile file =
        (MissionFile) MissionReader.read(source.text().getBytes(UTF_8)).root().orElseThrow();
    return Story.in(file).stream().map(Story::phrase).toList();
  }

  /** In a story, indentation can decide whether a row goes on from the one above. */
  private static List<Form> readings(List<Phrase> stories) {
    return stories.stream().flatMap(Phrase::all).map(Phrase::form).toList();
  }

  private static List<MissionToken> scan(Source source) {
    return MissionScanner.scan(source, new Faults());
  }

  private static List<List<Object>> content(List<MissionToken> tokens) {
    return tokens.stream()
        .map(token -> List.<Object>of(token.type(), token.value(), token.startsLine()))
        .toList();
  }

  private String write(List<MissionToken> tokens) {
    int at = 0;
    boolean afterColon = false;
    boolean afterBrace = false;
    for (MissionToken token : tokens) {
      String gap = source.text(new Span(at, token.span().start()));
      if (gap.matches("[ \\t]*") && (afterColon || token.is(Type.COLON))) {
        gap = afterColon ? " " : "";
      }
      int start = token.span().start();
      boolean isInStory =
          stories.stream()
              .map(Phrase::span)
              .anyMatch(story -> story.start() < start && start < story.end());
      boolean isBrace = token.opens() || token.closes();
      if (isInStory && gap.matches("[ \\t]*") && (!gap.isEmpty() || isBrace || afterBrace)) {
        gap = " ";
      }
      boolean goesOn = isInStory && !isBrace && !lineStarts.contains(start);
      gap(gap, token.closes() ? depth - 1 : goesOn ? depth + 1 : depth);
      afterBrace = isBrace;
      out.append(token.is(Type.STRING) ? moved(token) : source.text(token.span()));
      depth += token.opens() ? 1 : token.closes() ? -1 : 0;
      afterColon = token.is(Type.COLON);
      at = token.span().end();
    }
    gap(source.text().substring(at), 0);
    return out.toString().strip() + source.lineBreak();
  }

  /** Writes the space between two tokens. Its comments keep the current indentation. */
  private void gap(String gap, int depthAfter) {
    int at = 0;
    for (MatchResult comment : COMMENT.matcher(gap).results().toList()) {
      space(gap.substring(at, comment.start()), depth);
      out.append(comment.group().stripTrailing());
      at = comment.end();
    }
    space(gap.substring(at), depthAfter);
  }

  private void space(String space, int indent) {
    out.append(
        LINE_BREAKS
            .matcher(space)
            .replaceAll(
                found ->
                    found.group(1)
                        + Objects.toString(found.group(2), "")
                        + "\t".repeat(Math.max(0, indent))));
  }

  /** Indents the lines of a long text by as much as its first line moves, if they all can move. */
  private String moved(MissionToken string) {
    String text = source.text(string.span());
    int start = source.lineStart(string.span().start());
    String old =
        source
            .text()
            .substring(start, CharMatcher.whitespace().negate().indexIn(source.text(), start));
    String lineStart = out.substring(Math.max(out.lastIndexOf("\n"), out.lastIndexOf("\r")) + 1);
    String indent = lineStart.substring(0, lineStart.length() - lineStart.stripLeading().length());
    boolean canMove = text.lines().skip(1).allMatch(line -> line.isBlank() || line.startsWith(old));
    return canMove
        ? text.replaceAll("(?<=[\\r\\n])" + Pattern.quote(old) + "(?=[ \\t]*+\\S)", indent)
        : text;
  }
}
