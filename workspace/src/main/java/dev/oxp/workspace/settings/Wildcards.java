package dev.oxp.workspace.settings;

import java.util.List;
import java.util.regex.Pattern;

/** Patterns in which a star stands for any text, slashes included. */
public record Wildcards(List<String> patterns) {
  public boolean match(String name) {
    return patterns.stream().anyMatch(pattern -> matches(pattern, name));
  }

  private static boolean matches(String pattern, String name) {
    String[] parts = pattern.split(Pattern.quote("*"), -1);
    if (parts.length == 1) {
      return pattern.equals(name);
    }
    int from = name.startsWith(parts[0]) ? parts[0].length() : -1;
    for (int i = 1; i < parts.length - 1 && from >= 0; i++) {
      int found = name.indexOf(parts[i], from);
      from = found < 0 ? -1 : found + parts[i].length();
    }
    return from >= 0 && name.substring(from).endsWith(parts[parts.length - 1]);
  }
}
