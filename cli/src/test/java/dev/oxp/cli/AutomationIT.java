package dev.oxp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.io.MoreFiles;
import dev.oxp.dsl.plist.PlistReader;
import dev.oxp.dsl.syntax.PlistKind;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** A checkout whose launcher finds the jar built, so that no build starts within this one. */
  private void makeCheckout() throws IOException {
    Files.copy(Path.of("../oxp"), folder.resolve("oxp"), StandardCopyOption.COPY_ATTRIBUTES);
    Path automation = Files.createDirectory(folder.resolve("automation"));
    for (Path script : MoreFiles.listFiles(Path.of("../automation"))) {
      Files.copy(
          script, automation.resolve(script.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.createDirectories(folder.resolve("cli/src/main"));
    Path built = Files.createDirectories(folder.resolve("target/launcher"));
    Files.copy(Path.of(JAR), built.resolve("oxp.jar"));
    // A file in the place of `prepared` spares the making of a class-data archive.
    for (String file :
        List.of("pom.xml", "cli/pom.xml", "target/launcher/prepared", "target/launcher/built")) {
      Files.createFile(folder.resolve(file));
    }
  }

  private Run shell(String command, Map<String, String> variables) throws Exception {
    if (!Files.exists(folder.resolve("oxp"))) {
      makeCheckout();
    }
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", command)
            .directory(Path.of("../examples/broken-tug.oxp").toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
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

  private Run action(String command, String path, String options) throws Exception {
    List<String> steps = Files.readAllLines(Path.of("../action.yml"));
    return shell(
        steps.get(steps.size() - 1).replace("run: ", ""),
        Map.of(
            "GITHUB_ACTION_PATH",
            folder.toString(),
            "GITHUB_STEP_SUMMARY",
            folder.resolve("summary").toString(),
            "OXP_COMMAND",
            command,
            "OXP_PATH",
            path,
            "OXP_OPTIONS",
            "--game none " + options,
            "OXP_SARIF",
            folder.resolve("a b.sarif").toString()));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theActionAnnotatesLinesAndWritesItsReports() throws Exception {
    Run run = action("check", ".", "");
    assertEquals(1, run.exit());
    assertTrue(run.out().startsWith("::error file=AIs/brokenTugAI.plist,line=3,"), run.out());
    assertTrue(
        Files.readString(folder.resolve("summary")).contains("| error | AIs/brokenTugAI.plist:3:"));
    assertTrue(Files.readString(folder.resolve("a b.sarif")).contains("fullDescription"));
  }

  /** A repository with a new ship in it, and one tagged commit before the present one. */
  private Path released() throws Exception {
    Path pack = folder.resolve("My Tug");
    Run.of("new", "--kind", "ship", pack);
    String commit = "git -c user.name=a -c user.email=a@example.org commit -q --allow-empty -m a";
    assertEquals(
        0,
        shell(
                "cd \"$PACK\" && git init -q && git add . && %1$s && git tag v1 && %1$s"
                    .formatted(commit),
                Map.of("PACK", pack.toString()))
            .exit());
    return pack;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theActionTestsAndComparesWithTheLastTag() throws Exception {
    Path pack = released();
    assertEquals(0, action("test", pack.toString(), "").exit());
    Files.writeString(pack.resolve("Config/shipdata.plist"), "{}");
    assertEquals(1, action("diff", pack.toString(), "--fail-on warning").exit());
    String summary = Files.readString(folder.resolve("summary"));
    assertTrue(
        summary.contains("0 failed") && summary.contains("removed ship my_tug_ship"), summary);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theGitlabRecipeRunsAsPrinted() throws Exception {
    Path pack = released();
    List<String> commands =
        Files.readAllLines(Path.of("../docs/ci.md")).stream()
            .filter(line -> line.startsWith("    - /opt/oxp/"))
            .map(line -> line.replace("- /opt/oxp", "\"$TOOL\""))
            .toList();
    assertEquals(3, commands.size());
    Run run =
        shell(
            "set -e; cd \"$PACK\"\n" + String.join("\n", commands),
            Map.of("PACK", pack.toString(), "TOOL", folder.toString()));
    assertEquals(0, run.exit(), run.out());
    assertTrue(run.out().endsWith("No changes; no harm found.\n"), run.out());
    assertTrue(Files.readString(pack.resolve("report.xml")).contains("<testcase"));
    assertEquals("[]", Files.readString(pack.resolve("gl-code-quality-report.json")).strip());
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "--fail-on warning, 1", "manifest.plist, 0"})
  @EnabledOnOs(OS.LINUX)
  void theHookTakesOptionsOrPaths(String arguments, int exit) throws Exception {
    String entry = field(".pre-commit-hooks.yaml", "entry");
    // pre-commit reads the script's first line itself, and runs what follows `env`.
    String starter = Files.readAllLines(Path.of("..", entry)).get(0).replace("#!/usr/bin/env ", "");
    Run run = shell(starter + " '" + folder + "'/" + entry + " " + arguments, Map.of());
    assertEquals(exit, run.exit());
    assertEquals(exit == 1, run.out().contains("error[undefined-state]"), run.out());
  }

  /** The launcher knows Git Bash by its cygpath. This one takes /drive off the start of a path. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void inGitBashEveryArgumentArrivesWholeWithWindowsPaths() throws Exception {
    Path tools = Files.createDirectory(folder.resolve("tools"));
    Files.writeString(tools.resolve("cygpath"), "#!/bin/sh\necho \"${2#/drive}\"\n")
        .toFile()
        .setExecutable(true);
    String author = "R&D \"a\" \\\" %PATH% * b\\";
    Run run =
        shell(
            """
            set -e; PATH=$HERE/tools:$PATH
            "$HERE/oxp" new --author "$AUTHOR" "/drive$HERE/A B.oxp"
            "$HERE/oxp" check --game none "--report=sarif=/drive$HERE/a b" "/drive$HERE/A B.oxp"
            """,
            Map.of("HERE", folder.toString(), "AUTHOR", author));
    assertEquals(0, run.exit(), run.out());
    assertEquals(
        Optional.of(author),
        PlistReader.read(
                Files.readAllBytes(folder.resolve("A B.oxp/manifest.plist")), PlistKind.PLAIN)
            .dictionary()
            .flatMap(manifest -> manifest.string("author")));
    assertTrue(Files.exists(folder.resolve("a b")));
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
