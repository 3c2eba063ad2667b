package dev.oxp.simulation.journal;

import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.PackFile;

/** A line of a script, counted from 1. */
public record ScriptLine(PackFile file, int line) {
  public String text() {
    return file.source().text(span());
  }

  /** The line without its indentation. */
  public Span span() {
    Source source = file.source();
    String text = source.text();
    int start = 0;
    for (int at = 1; at < line && start < text.length(); at++) {
      int end = source.lineEnd(start);
      start = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }
    int end = source.lineEnd(start);
    while (start < end && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return new Span(start, end);
  }
}
