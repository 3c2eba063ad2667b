package dev.oxp.cli.report;

import dev.oxp.dsl.syntax.Fault;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.Diagnostic;
import java.util.Optional;

/** A diagnostic as it is printed, with the user's name for its file. It holds no workspace. */
public record Problem(
    String rule,
    Severity severity,
    String message,
    String file,
    Source source,
    Span span,
    Optional<Fix> fix) {
  public static Problem of(Diagnostic d, String file) {
    return new Problem(d.rule(), d.severity(), d.message(), file, d.source(), d.span(), d.fix());
  }

  public static Problem of(Fault f, Source source, String file) {
    return new Problem(
        f.kind().ruleName(), f.severity(), f.message(), file, source, f.span(), f.fix());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Whether the other differs at most in how it is graded. */
  public boolean isSameFinding(Problem other) {
    return rule.equals(other.rule) && file.equals(other.file) && span.equals(other.span);
  }

  /** Whether it is at least this severe. */
  public boolean reaches(Severity level) {
    return severity.compareTo(level) <= 0;
  }

  /** The file without a leading "./", which would keep CI services from finding it. */
  String plainFile() {
    return file.replaceFirst("^(\\./)+(?=.)", "");
  }

  Source.Position end() {
    return source.position(span.end());
  }

  Source.Position start() {
    return source.position(span.start());
  }
}
