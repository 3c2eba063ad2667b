package dev.oxp.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.cli.Oxp;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code oxp play} in a process of its own, as in a terminal. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class WithPlay {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String CLASSES = System.getProperty("java.class.path");
  static final String SCRIPT = "a.oxp/Config/script.js";
  static final String HANDLER =
      """
      "use strict";
      this.name = "a";
      this.$weigh = function (cargo) {
        return cargo.mass;
      };
      """;

  @TempDir Path folder;
  final Map<String, String> environment = new HashMap<>();
  final StringBuilder output = new StringBuilder();
  Process process;
  private BufferedReader lines;

  @BeforeEach
  void writePack() throws IOException {
    manifest("a.oxp", "a", "");
    write(SCRIPT, HANDLER);
  }

  @AfterEach
  void stop() throws InterruptedException {
    if (process != null) {
      List<ProcessHandle> games = process.descendants().toList();
      games.forEach(ProcessHandle::destroy);
      games.forEach(game -> game.onExit().join());
      process.destroy();
      process.waitFor();
    }
  }

  Path write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    return Files.writeString(folder.resolve(file), text);
  }

  void manifest(String pack, String identifier, String more) throws IOException {
    write(
        pack + "/manifest.plist",
        "{ identifier = \"%s\"; title = t; version = 1; required_oolite_version = 1.90; %s }"
            .formatted(identifier, more));
  }

  void start(List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(JAVA, "-XX:TieredStopAtLevel=1", "-cp", CLASSES, Oxp.class.getName(), "play"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("OXP_PLAY_DIR", folder.resolve("it's, played").toString());
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).start();
    lines = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    output.setLength(0);
  }

  /** Reads on to the next line that has some text. */
  String await(String part) throws IOException {
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      output.append(line).append('\n');
      if (line.contains(part)) {
        return line;
      }
    }
    throw new AssertionError("No " + part + " in:\n" + output);
  }

  void type(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  void assertEnds(int code, String... parts) throws IOException, InterruptedException {
    for (String part : parts) {
      await(part);
    }
    lines.lines().forEach(line -> output.append(line).append('\n'));
    assertEquals(code, process.waitFor(), output::toString);
  }

  Path played(String path) {
    return folder.resolve("it's, played/game-1/Oolite").resolve(path);
  }

  /** Every file under some folders, with when it was changed. */
  static List<String> listing(Path... folders) throws IOException {
    List<String> files = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> all = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
        all.sorted().forEach(file -> files.add(file + " " + file.toFile().lastModified()));
      }
    }
    return files;
  }
}
