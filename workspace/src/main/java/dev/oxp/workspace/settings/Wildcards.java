package dev.oxp.workspace.settings;

import dev.oxp.dsl.text.Glob;
import java.util.List;

/** Patterns in which a star stands for any text, slashes included. */
public record Wildcards(List<String> patterns) {
  /** Whether a path, or a folder above it, matches. */
  boolean matchPath(String path) {
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (match(path.substring(0, slash)) || match(path.substring(0, slash + 1))) {
        return true;
      }
    }
    return !path.isEmpty() && match(path);
  }

  public boolean match(String name) {
    return patterns.stream().anyMatch(pattern -> Glob.matchesExactly(pattern, name));
  }
}
