package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar as the action, the hook and a watching author do. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AutomationIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String JAR = Path.of("target/oxp.jar").toAbsolutePath().toString();

  @TempDir Path folder;

  private static String field(String file, String name) throws IOException {
    return Files.readAllLines(Path.of("..", file)).stream()
        .map(String::strip)
        .filter(line -> line.startsWith(name + ": "))
        .findFirst()
        .orElseThrow()
        .substring(name.length() + 2);
  }

  /** The launcher would build the project within its own build, so one for the jar stands in. */
  private Run shell(String command, Map<String, String> variables) throws Exception {
    Files.writeString(folder.resolve("oxp"), "exec '%s' -jar '%s' \"$@\"".formatted(JAVA, JAR));
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", command)
            .directory(Path.of("../examples/broken-tug.oxp").toFile());
    builder.environment().putAll(variables);
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, "");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void outputThatIsLostIsAFailure() throws Exception {
    Run run =
        shell(
            "sh \"$HERE/oxp\" convert --to json manifest.plist 2>&1 >/dev/full",
            Map.of("HERE", folder.toString()));
    assertEquals(2, run.exit());
    assertTrue(run.out().contains("could not all be written"), run.out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theActionAnnotatesLines() throws Exception {
    Run run =
        shell(
            field("action.yml", "run"),
            Map.of(
                "GITHUB_ACTION_PATH",
                folder.toString(),
                "OXP_PATH",
                ".",
                "OXP_OPTIONS",
                "--game none"));

    assertEquals(1, run.exit());
    assertTrue(run.out().startsWith("::error file=AIs/brokenTugAI.plist,line=3,"), run.out());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theHookStopsACommit() throws Exception {
    String arguments = field(".pre-commit-hooks.yaml", "args").replaceAll("[\\[\\],]", "");
    Run run =
        shell(
            "sh '" + folder + "'/" + field(".pre-commit-hooks.yaml", "entry") + " " + arguments,
            Map.of());

    assertEquals(1, run.exit());
    assertTrue(run.out().contains("error[undefined-state]"), run.out());
  }

  @Test
  void aWatchChecksAgainAfterAChange() throws IOException {
    PackFolder pack = PackFolder.at(folder);
    Process process =
        new ProcessBuilder(
                JAVA, "-jar", JAR, "check", "--game", "none", "--watch", folder.toString())
            .start();
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertEquals("Checked 1 pack: no problems.", out.readLine());
      Files.move(
          pack.write(".draft", "{ tug = { bountyy = 1; }; }"), folder.resolve("characters.plist"));
      assertTrue(out.readLine().startsWith("warning[unknown-key]"));
    } finally {
      process.destroy();
    }
  }

  @Test
  void aWatchTestsAgainAfterAChangeAndOutlastsAPackWithNoTest() throws IOException {
    PackFolder pack = PackFolder.at(folder);
    Path tests = Files.createDirectories(folder.resolve("Tests")).resolve("a.js");
    Process process =
        new ProcessBuilder(
                JAVA, "-jar", JAR, "test", "--game", "none", "--watch", folder.toString())
            .start();
    try (BufferedReader out = process.inputReader(UTF_8);
        BufferedReader err = process.errorReader(UTF_8)) {
      assertTrue(err.readLine().contains("there is no test here"));
      Files.move(pack.write(".draft", "test('a', function () {});"), tests);
      assertEquals("pass  a", out.readLine());
      assertEquals("1 test: 1 passed, 0 failed.", out.readLine());
      Files.move(
          pack.write(".draft", "test('a', function () { b; });"),
          tests,
          StandardCopyOption.ATOMIC_MOVE);
      assertEquals("FAIL  a", out.readLine());
    } finally {
      process.destroy();
    }
  }
}
