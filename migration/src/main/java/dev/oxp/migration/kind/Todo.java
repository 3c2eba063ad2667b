package dev.oxp.migration.kind;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.Pack;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A comment that marks what only the author can settle. Each is listed until it is deleted. */
public final class Todo {
  private static final String MARK = "TODO (oxp migrate): ";
  private static final Pattern COMMENT =
      Pattern.compile(Pattern.quote(MARK) + "(.*?)(?= ?\\*/| ?-->|$)", Pattern.MULTILINE);

  private Todo() {}

  /** The text of such a comment, without the marks that make it one. */
  public static String text(String task) {
    return MARK + CharMatcher.javaIsoControl().replaceFrom(task, ' ');
  }

  public static Stream<Leftover> in(Pack pack) {
    return pack.files().stream()
        .filter(file -> file.isCode() && file.isInReach())
        .flatMap(
            file ->
                COMMENT
                    .matcher(file.source().text())
                    .results()
                    .map(
                        found ->
                            new Leftover(
                                Optional.of(file),
                                new Span(found.start(), found.end()),
                                found.group(1))));
  }
}
