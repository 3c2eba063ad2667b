package dev.oxp.workspace.settings;

import dev.oxp.dsl.text.Glob;
import java.util.List;

/** Patterns in which a star stands for any text, slashes included. */
public record Wildcards(List<String> patterns) {
  public boolean match(String name) {
    return patterns.stream().anyMatch(pattern -> Glob.matchesExactly(pattern, name));
  }
}
