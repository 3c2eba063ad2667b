package dev.oxp.eclipse.debug;

import dev.oxp.eclipse.server.ServerSettings;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a launch configuration holds, under the names that {@code oxp dap} has for it.
 *
 * @param pack a pack's folder, or one of its files of tests
 * @param test a test's name, or empty for a whole {@code oxp run}
 */
record LaunchSettings(String pack, String test, String seed, String save) {
  static final String TYPE = "dev.oxp.eclipse.launch";

  static LaunchSettings of(ILaunchConfiguration stored) throws CoreException {
    return new LaunchSettings(
        stored.getAttribute("pack", ""),
        stored.getAttribute("test", ""),
        stored.getAttribute("seed", ""),
        stored.getAttribute("save", ""));
  }

  void store(ILaunchConfigurationWorkingCopy stored) {
    texts().forEach(stored::setAttribute);
  }

  private Map<String, String> texts() {
    return Map.of("pack", pack, "test", test, "seed", seed, "save", save);
  }

  /** Why it cannot be launched. */
  Optional<String> fault() {
    if (!new File(pack).isAbsolute() || !new File(pack).exists()) {
      return Optional.of("Give the full path of a pack, or of one of its files of tests.");
    } else if (!seed.matches("(-?\\d{1,18})?")) {
      return Optional.of("The seed must be a whole number.");
    }
    return save.isEmpty() || (new File(save).isAbsolute() && new File(save).isFile())
        ? Optional.empty()
        : Optional.of("Give the full path of a saved game, or none.");
  }

  /** The arguments of the {@code launch} request, with the preferences. */
  Map<String, Object> arguments() {
    ServerSettings preferences = ServerSettings.read();
    Map<String, Object> arguments = new HashMap<>(texts());
    arguments.put("game", preferences.game());
    arguments.values().removeIf(""::equals);
    arguments.computeIfPresent("seed", (key, text) -> Long.parseLong(seed));
    arguments.put("with", preferences.dependencies());
    return arguments;
  }
}
