package dev.oxp.ide.completion;

import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.syntax.FileSyntax;
import dev.oxp.ide.syntax.Snippet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where the cursor is in a plist or a mission file.
 *
 * @param containers the dictionaries and lists around it, from the root inwards
 * @param key the key of the value that is being typed, and {@code index} its index in a list
 * @param token what is being typed; empty if nothing is yet
 * @param endsLine whether nothing follows that token on its line
 */
record Cursor(
    FileSyntax syntax,
    String text,
    int offset,
    List<OpenContainer> containers,
    boolean isKey,
    String key,
    int index,
    SyntaxToken token,
    boolean endsLine) {
  private static final Pattern BARE = Pattern.compile("[\\w$.-]+");

  OpenContainer container() {
    return containers.get(containers.size() - 1);
  }

  StringAtCursor string() {
    return new StringAtCursor(
        text,
        token.content().start(),
        offset,
        token.closer().isEmpty() ? token.content().end() : offset);
  }

  /** Whether a key here is a new entry, which needs its value written too. */
  boolean isNewEntry() {
    return isKey && token.kind() != SyntaxToken.Kind.KEY && !token.isQuoted();
  }

  Proposal key(Candidate candidate, String blank) {
    return isNewEntry()
        ? candidate.at(token.span(), syntax.entry(content(candidate), blank))
        : whole(candidate);
  }

  /** Proposes a candidate in place of the whole key or value. */
  Proposal whole(Candidate candidate) {
    if (token.isQuoted()) {
      return part(candidate, string().whole());
    }
    String spelt =
        switch (candidate.snippet()) {
          case "yes", "no" -> syntax.truth(candidate.snippet().equals("yes"));
          default ->
              candidate.kind() != Proposal.Kind.NAME
                      && candidate.kind() != Proposal.Kind.FILE
                      && BARE.matcher(Snippet.plain(candidate.snippet())).matches()
                      && !candidate.snippet().contains(" ")
                  ? syntax.word(candidate.snippet())
                  : syntax.string(content(candidate));
        };
    return candidate.at(token.span(), spelt + ending());
  }

  /** Proposes a candidate in place of a part of a string. */
  Proposal part(Candidate candidate, Span span) {
    return token.isQuoted()
        ? candidate.at(
            span,
            content(candidate)
                + (token.closer().isEmpty() || !endsLine || span.end() < token.span().end()
                    ? ""
                    : token.closer() + ending()))
        : whole(candidate);
  }

  private String content(Candidate candidate) {
    return candidate.escaped(syntax::escape).snippet();
  }

  private String ending() {
    return !isKey && endsLine && !container().isList ? syntax.terminator() : "";
  }
}
