package dev.oxp.gamelink.log;

import dev.oxp.workspace.packs.Layout;
import java.util.List;
import java.util.Optional;

/**
 * A path of the machine that wrote a log. It is only ever compared, and never opened.
 *
 * @param pack the name of the innermost .oxp or .oxz on it
 * @param inner the rest, with forward slashes; without a pack, all of it
 */
public record LoggedPath(Optional<String> pack, String inner) {
  public static LoggedPath of(String path) {
    List<String> parts = List.of(path.strip().split("[/\\\\]+"));
    for (int i = parts.size() - 1; i >= 0; i--) {
      if (Layout.hasExtension(parts.get(i), ".oxp") || Layout.hasExtension(parts.get(i), ".oxz")) {
        return new LoggedPath(
            Optional.of(parts.get(i)), String.join("/", parts.subList(i + 1, parts.size())));
      }
    }
    return new LoggedPath(Optional.empty(), String.join("/", parts));
  }

  public boolean isInTheGame() {
    return pack.isEmpty() && ("/" + inner).contains("/Resources/");
  }

  public String fileName() {
    return inner.substring(inner.lastIndexOf('/') + 1);
  }
}
