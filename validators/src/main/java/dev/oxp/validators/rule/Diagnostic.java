package dev.oxp.validators.rule;

import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

/**
 * One thing to tell an author.
 *
 * @param file empty where it is about the pack as a whole
 */
public record Diagnostic(
    String rule,
    Severity severity,
    String message,
    Pack pack,
    Optional<PackFile> file,
    Span span,
    Optional<Fix> fix) {

  /** The same finding, graded and worded otherwise. */
  public Diagnostic as(Severity otherSeverity, String otherMessage) {
    return new Diagnostic(rule, otherSeverity, otherMessage, pack, file, span, fix);
  }

  /** The text that the span counts in. */
  public Source source() {
    return file.map(PackFile::source).orElse(Source.EMPTY);
  }

  public Source.Position start() {
    return source().position(span.start());
  }

  public Source.Position end() {
    return source().position(span.end());
  }
}
