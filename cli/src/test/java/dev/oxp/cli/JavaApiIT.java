package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java APIs as a user meets them: in a program of its own, with only the packaged jar. */
class JavaApiIT {
  private static final String JAR = Path.of("target/oxp.jar").toAbsolutePath().toString();
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "```java\n(.*?public class (\\w+).*?)```\\s+```text\n(.*?)```", Pattern.DOTALL);

  /** All that it prints, on either stream. */
  private static String java(String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                Stream.concat(Stream.of(java, "-XX:TieredStopAtLevel=1"), Stream.of(arguments))
                    .toList())
            .directory(new File(".."))
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output.replace("\r\n", "\n");
  }

  @Test
  void eachExampleOfTheManualPrintsWhatItShows(@TempDir Path folder) throws Exception {
    List<MatchResult> examples =
        EXAMPLE.matcher(Files.readString(Path.of("../docs/java-api.md"))).results().toList();
    assertEquals(
        List.of("CheckPack", "LoadShips"), examples.stream().map(e -> e.group(2)).toList());

    for (MatchResult example : examples) {
      Path source = Files.writeString(folder.resolve(example.group(2) + ".java"), example.group(1));
      assertEquals(example.group(3), java("-cp", JAR, source.toString()));
    }
  }

  @Test
  void aCheckLoadsNeitherTheApisNorAnInjector() throws Exception {
    List<String> loaded =
        Pattern.compile("] (\\S+) source:")
            .matcher(
                java(
                    "-verbose:class",
                    "-jar",
                    JAR,
                    "check",
                    "--game",
                    "none",
                    "examples/salvage-tug.oxp",
                    "examples/courier-run.oxp"))
            .results()
            .map(line -> line.group(1))
            .toList();

    assertTrue(loaded.contains("dev.oxp.validators.Analysis"));
    // Xtext's grammar loader takes a Provider, which is an interface of one method.
    assertEquals(
        List.of("com.google.inject.Provider"),
        loaded.stream()
            .filter(
                name -> name.startsWith("dev.oxp.api.") || name.startsWith("com.google.inject."))
            .toList());
  }
}
