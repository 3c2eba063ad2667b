package dev.oxp.dsl.syntax;

import dev.oxp.dsl.syntax.Fault.Kind;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The faults of one file, as its reader finds them. One mistake should give one message, so a fault
 * can shadow a span: later stages report nothing there.
 */
public final class Faults {
  /** The limit on nesting: far above any real plist, and far below a stack overflow. */
  public static final int DEEPEST = 200;

  private final List<Fault> found = new ArrayList<>();
  private final BitSet shadows = new BitSet();

  public void error(Kind kind, Span span, String message) {
    found.add(new Fault(kind, Severity.ERROR, span, message, Optional.empty()));
  }

  public void error(Kind kind, Span span, String message, Fix fix) {
    found.add(new Fault(kind, Severity.ERROR, span, message, Optional.of(fix)));
  }

  public void warning(Kind kind, Span span, String message) {
    found.add(new Fault(kind, Severity.WARNING, span, message, Optional.empty()));
  }

  public void warning(Kind kind, Span span, String message, Fix fix) {
    found.add(new Fault(kind, Severity.WARNING, span, message, Optional.of(fix)));
  }

  public void info(Kind kind, Span span, String message) {
    found.add(new Fault(kind, Severity.INFO, span, message, Optional.empty()));
  }

  public void tooDeep(Span span) {
    warning(
        Kind.NESTING_TOO_DEEP,
        span,
        "This file nests more than " + DEEPEST + " levels deep, so it was not checked.");
  }

  public void shadow(Span span) {
    shadows.set(span.start(), span.end() + 1);
  }

  public boolean isShadowed(Span span) {
    int next = shadows.nextSetBit(span.start());
    return next >= 0 && next <= span.end();
  }

  public boolean hasErrorIn(Span span) {
    return found.stream()
        .anyMatch(fault -> fault.severity() == Severity.ERROR && span.touches(fault.span()));
  }

  /** Takes back what was found from an offset on, when that text turns out to be something else. */
  public void retract(int offset) {
    found.removeIf(fault -> fault.span().start() >= offset);
    shadows.clear(offset, Math.max(offset, shadows.length()));
  }

  public List<Fault> inOrder() {
    return found.stream().sorted(Comparator.comparingInt(f -> f.span().start())).toList();
  }
}
