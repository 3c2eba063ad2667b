package dev.oxp.eclipse.server;

import dev.oxp.eclipse.platform.Plugin;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** The preferences, under the names that the server has for them. */
public record ServerSettings(String game, List<String> dependencies) {
  public static final String GAME = "game";
  public static final String DEPENDENCIES = "dependencies";

  public static IEclipsePreferences node() {
    return InstanceScope.INSTANCE.getNode(Plugin.ID);
  }

  public static ServerSettings read() {
    return new ServerSettings(
        node().get(GAME, "").strip(),
        Stream.of(node().get(DEPENDENCIES, "").split(File.pathSeparator))
            .filter(path -> !path.isBlank())
            .toList());
  }

  /** The settings as options of the {@code oxp} command. */
  public List<String> options() {
    return Stream.concat(
            Stream.of(game).filter(folder -> !folder.isEmpty()).map(folder -> "--game=" + folder),
            dependencies.stream().map(path -> "--with=" + path))
        .toList();
  }
}
