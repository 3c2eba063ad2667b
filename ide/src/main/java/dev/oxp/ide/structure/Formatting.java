package dev.oxp.ide.structure;

import dev.oxp.dsl.format.PlistWriter;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import java.util.Optional;

/** What {@code oxp format} would do to a file. */
public final class Formatting {
  private Formatting() {}

  /** The edit that formats it. There is none for a file with mistakes, which could lose text. */
  public static Optional<Edit> of(FileView view) {
    String text = view.source().text();
    return view.root()
        .map(unused -> view.file().plist())
        .filter(plist -> PlistWriter.obstacles(plist).isEmpty())
        .flatMap(PlistWriter::format)
        .filter(formatted -> !formatted.equals(text))
        .map(formatted -> new Edit(new Span(0, text.length()), formatted));
  }
}
