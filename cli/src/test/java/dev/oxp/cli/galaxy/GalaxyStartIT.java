package dev.oxp.cli.galaxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the packaged jar loads, which decides how fast a command starts. */
class GalaxyStartIT {
  private static String classesLoadedBy(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-jar",
                "target/oxp.jar"));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    return output;
  }

  @Test
  void galaxyCommandsNeverStartXtext() throws Exception {
    String loaded = classesLoadedBy("galaxy", "path", "lave", "diso");
    assertTrue(loaded.contains("org.jgrapht"));
    assertFalse(loaded.contains("org.eclipse.xtext"));
  }

  @Test
  void otherCommandsDoNotLoadTheGalaxyTools() throws Exception {
    String loaded = classesLoadedBy("--help");
    assertTrue(loaded.contains("GalaxyCommand"));
    assertFalse(loaded.contains("DescribeCommand"));
  }
}
