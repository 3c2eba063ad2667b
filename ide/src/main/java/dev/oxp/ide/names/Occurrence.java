package dev.oxp.ide.names;

import dev.oxp.dsl.text.Span;
import dev.oxp.ide.FileView;
import dev.oxp.ide.Location;

/**
 * A place where a symbol is written.
 *
 * @param span the name alone, without quotes or brackets; or the whole string, if escapes hide that
 */
public record Occurrence(Symbol symbol, FileView view, Span span, boolean defines) {
  public Location location() {
    return new Location(view, span);
  }
}
