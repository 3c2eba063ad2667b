package dev.oxp.workspace.diff;

import dev.oxp.workspace.binding.NameSite;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The names of the mission variables that some packs read. */
final class VariableReads {
  private final Set<String> names = new HashSet<>();
  private final Set<String> prefixes = new HashSet<>();

  VariableReads(List<NameSite> sites) {
    sites.forEach(site -> (site.isPrefix() ? prefixes : names).add(site.name()));
  }

  /** Whether a script reads one of whose name nothing is known. */
  boolean hasUnknown() {
    return prefixes.contains("");
  }

  /** A name that ends in a star stands for all that start so. */
  boolean mayInclude(String variable) {
    if (names.contains(variable)
        || prefixes.stream().anyMatch(prefix -> !prefix.isEmpty() && variable.startsWith(prefix))) {
      return true;
    }
    String start = variable.substring(0, variable.length() - 1);
    return variable.endsWith("*")
        && Stream.concat(names.stream(), prefixes.stream())
            .anyMatch(name -> name.startsWith(start));
  }
}
