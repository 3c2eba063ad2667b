package dev.oxp.ide.completion;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.notation.Snippet;
import java.util.Collection;
import java.util.stream.Stream;

/** A proposal before it has its place, and its spelling there. */
record Offer(
    String label, Proposal.Kind kind, String detail, String doc, int rank, String snippet) {
  static Offer of(String label, Proposal.Kind kind, String detail, String doc, int rank) {
    return new Offer(label, kind, detail, doc, rank, Snippet.escape(label));
  }

  static Stream<Offer> words(Collection<String> words) {
    return words.stream()
        .filter(word -> !word.isEmpty())
        .map(word -> of(word, Proposal.Kind.VALUE, "", "", 0));
  }

  Offer writing(String other) {
    return new Offer(label, kind, detail, doc, rank, other);
  }

  Proposal at(Span span, String spelt) {
    return new Proposal(label, kind, detail, doc, rank, span, spelt);
  }
}
