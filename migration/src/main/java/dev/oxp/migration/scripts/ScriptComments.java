package dev.oxp.migration.scripts;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.scripts.Ast;
import dev.oxp.workspace.scripts.Script;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.javascript.ast.RegExpLiteral;
import org.mozilla.javascript.ast.StringLiteral;

/** Saves the comments in code that a rewrite puts together anew from its parts. */
final class ScriptComments {
  private static final Pattern COMMENT = Pattern.compile("//(.*)|(?s:/\\*(.*?)\\*/)");

  private ScriptComments() {}

  /** The same edits, each followed by the comments that it would drop. */
  static List<Edit> keptBy(List<Edit> edits, Script script) {
    return edits.stream()
        .map(
            edit ->
                new Edit(
                    edit.span(),
                    edit.text()
                        + in(script, edit.span())
                            .filter(
                                comment ->
                                    edits.stream()
                                        .noneMatch(any -> any.text().contains(comment.group())))
                            .map(ScriptComments::inline)
                            .collect(joining())))
        .toList();
  }

  private static Stream<MatchResult> in(Script script, Span span) {
    StringBuilder code = new StringBuilder(script.source().text(span));
    if (!COMMENT.matcher(code).find()) {
      return Stream.empty();
    }
    for (Span literal :
        Stream.concat(script.nodes(StringLiteral.class), script.nodes(RegExpLiteral.class))
            .map(Ast::span)
            .filter(span::contains)
            .toList()) {
      code.replace(
          literal.start() - span.start(),
          literal.end() - span.start(),
          " ".repeat(literal.end() - literal.start()));
    }
    return COMMENT.matcher(code).results();
  }

  /** Without a line break, which could end a statement. */
  private static String inline(MatchResult comment) {
    String body = comment.group(1) != null ? comment.group(1) : comment.group(2);
    return " /* "
        + CharMatcher.whitespace().trimAndCollapseFrom(body, ' ').replace("*/", "* /")
        + " */";
  }
}
