package dev.oxp.api;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Source;
import dev.oxp.dsl.text.Span;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.diagnostics.Diagnostic;

/** A finding, as one of a resource's errors or warnings. */
record ResourceFinding(
    URI uri, String rule, Severity severity, String message, Source source, Span span)
    implements Diagnostic {
  @Override
  public String getMessage() {
    return message;
  }

  @Override
  public String getLocation() {
    return uri.toString();
  }

  @Override
  public int getLine() {
    return source.line(span.start());
  }

  @Override
  public int getColumn() {
    return source.position(span.start()).column();
  }

  @Override
  public int getLineEnd() {
    return source.line(span.end());
  }

  @Override
  public int getColumnEnd() {
    return source.position(span.end()).column();
  }

  @Override
  public int getOffset() {
    return span.start();
  }

  @Override
  public int getLength() {
    return span.end() - span.start();
  }

  @Override
  public String toString() {
    return "%s:%s:%s: %s: %s".formatted(uri, getLine(), getColumn(), rule, message);
  }
}
