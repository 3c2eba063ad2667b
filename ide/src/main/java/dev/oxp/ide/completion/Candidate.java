package dev.oxp.ide.completion;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.syntax.Snippet;
import java.util.Collection;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A proposal that has no range yet, and is not yet quoted for the file's syntax. */
record Candidate(
    String label, Proposal.Kind kind, String detail, String doc, int rank, String snippet) {
  static Candidate of(String label, Proposal.Kind kind, String detail, String doc, int rank) {
    return new Candidate(label, kind, detail, doc, rank, Snippet.escape(label));
  }

  static Stream<Candidate> words(Collection<String> words) {
    return words.stream()
        .filter(word -> !word.isEmpty())
        .map(word -> of(word, Proposal.Kind.VALUE, "", "", 0));
  }

  /** Whether a script can write it without quotes. */
  boolean isIdentifier() {
    return !label.isEmpty()
        && Character.isJavaIdentifierStart(label.charAt(0))
        && label.chars().allMatch(Character::isJavaIdentifierPart);
  }

  Candidate writing(String other) {
    return new Candidate(label, kind, detail, doc, rank, other);
  }

  /** With its name spelt for the inside of a string. A snippet that is more than the name stays. */
  Candidate escaped(UnaryOperator<String> escape) {
    return snippet.equals(Snippet.escape(label))
        ? writing(Snippet.escape(escape.apply(label)))
        : this;
  }

  Candidate ranked(int other) {
    return new Candidate(label, kind, detail, doc, other, snippet);
  }

  Proposal at(Span span, String spelt) {
    return new Proposal(label, kind, detail, doc, rank, span, spelt);
  }
}
