package dev.oxp.ide.completion;

import dev.oxp.dsl.syntax.SyntaxToken;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.notation.FileSyntax;
import dev.oxp.ide.notation.Snippet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where the cursor is in a plist or a mission file.
 *
 * @param frames from the root inwards
 * @param key the key of the value that is being typed, and {@code index} its place in a list
 * @param token what is being typed; empty if nothing is yet
 * @param endsLine whether nothing follows that on its line
 */
record Cursor(
    FileSyntax notation,
    String text,
    int offset,
    List<OpenContainer> frames,
    boolean isKey,
    String key,
    int index,
    SyntaxToken token,
    boolean endsLine) {
  private static final Pattern BARE = Pattern.compile("[\\w$.-]+");

  OpenContainer frame() {
    return frames.get(frames.size() - 1);
  }

  StringAtCursor typing() {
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

  Proposal key(Candidate offer, String blank) {
    return isNewEntry()
        ? offer.at(token.span(), notation.entry(offer.snippet(), blank))
        : whole(offer);
  }

  /** An offer for all of the key or value. */
  Proposal whole(Candidate offer) {
    if (token.isQuoted()) {
      return part(offer, typing().whole());
    }
    String spelt =
        switch (offer.snippet()) {
          case "yes", "no" -> notation.truth(offer.snippet().equals("yes"));
          default ->
              offer.kind() != Proposal.Kind.NAME
                      && offer.kind() != Proposal.Kind.FILE
                      && BARE.matcher(Snippet.plain(offer.snippet())).matches()
                      && !offer.snippet().contains(" ")
                  ? notation.word(offer.snippet())
                  : notation.string(offer.snippet());
        };
    return offer.at(token.span(), spelt + ending());
  }

  /** An offer for a part of a string. */
  Proposal part(Candidate offer, Span span) {
    return token.isQuoted()
        ? offer.at(
            span,
            offer.snippet()
                + (token.closer().isEmpty() || !endsLine || span.end() < token.span().end()
                    ? ""
                    : token.closer() + ending()))
        : whole(offer);
  }

  private String ending() {
    return !isKey && endsLine && !frame().isList ? notation.terminator() : "";
  }
}
