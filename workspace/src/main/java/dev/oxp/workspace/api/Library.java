package dev.oxp.workspace.api;

import com.google.common.base.CharMatcher;
import java.util.List;

/**
 * Another pack's world script, whose API we have a table of.
 *
 * @param identifier what a manifest must require to be sure of it
 */
public record Library(
    String scriptName, String title, String identifier, String table, List<String> prefixes) {
  /** Whether a name of a file, a text or anything else may be one of its pack's. */
  public boolean mayHave(String name) {
    String bare = CharMatcher.anyOf("[$_").trimLeadingFrom(name);
    return prefixes.stream()
        .anyMatch(prefix -> bare.regionMatches(true, 0, prefix, 0, prefix.length()));
  }
}
