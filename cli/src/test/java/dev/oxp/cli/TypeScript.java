package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The real TypeScript compiler and language service, run on a pack with Node. */
final class TypeScript {
  private static final Path HOME = Path.of("src/test/typescript").toAbsolutePath();
  private static final Path TSC = HOME.resolve("node_modules/typescript/bin/tsc");

  private record Result(int exit, List<String> lines) {}

  private TypeScript() {}

  /** Skips the test where they cannot run, or fails it under -Dtypescript=required. */
  static void assumeInstalled() throws InterruptedException {
    boolean installed = Files.exists(TSC) && hasNode();
    String advice = "TypeScript is missing: install Node, and run `npm ci` in " + HOME;
    if ("required".equals(System.getProperty("typescript"))) {
      assertTrue(installed, advice);
    }
    assumeTrue(installed, advice);
  }

  /** The errors in a pack's scripts and in the declarations themselves, with checking on. */
  static List<String> errors(Path pack) throws IOException, InterruptedException {
    Result result = node(pack, TSC, "-p", "jsconfig.json", "--checkJs", "--skipLibCheck", "false");
    assertEquals(result.lines.isEmpty(), result.exit == 0, result::toString);
    return result.lines.stream().filter(line -> !line.startsWith(" ")).toList();
  }

  /** What the compiler says under the pack's settings as they are. */
  static List<String> errorsByDefault(Path pack) throws IOException, InterruptedException {
    return node(pack, TSC, "-p", "jsconfig.json").lines;
  }

  /** What an editor offers at the ^ in a script. */
  static List<String> completions(Path pack, Path script) throws IOException, InterruptedException {
    Result result = node(pack, HOME.resolve("complete.js"), pack, script);
    assertEquals(0, result.exit, result::toString);
    return result.lines;
  }

  private static boolean hasNode() throws InterruptedException {
    try {
      return node(HOME, "--version").exit == 0;
    } catch (IOException notFound) {
      return false;
    }
  }

  private static Result node(Path folder, Object... arguments)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("typescript", ".log");
    try {
      Process node =
          new ProcessBuilder(
                  Stream.concat(Stream.of("node"), Stream.of(arguments).map(String::valueOf))
                      .toList())
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      try {
        assertTrue(node.waitFor(2, TimeUnit.MINUTES), "Node did not finish.");
        return new Result(node.exitValue(), Files.readAllLines(log));
      } finally {
        node.destroyForcibly().waitFor();
      }
    } finally {
      Files.delete(log);
    }
  }
}
