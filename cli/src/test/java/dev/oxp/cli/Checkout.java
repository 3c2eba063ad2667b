package dev.oxp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A checkout of this project, whose launcher a benchmark runs. */
public record Checkout(Path root) {
  public static final Checkout THIS = new Checkout(Path.of("").toAbsolutePath());

  /** The command line that runs {@code oxp} with some arguments. */
  List<String> oxp(Object... arguments) {
    String launcher = System.getProperty("os.name").startsWith("Windows") ? "oxp.cmd" : "oxp";
    return Stream.concat(Stream.of(root.resolve(launcher)), Stream.of(arguments))
        .map(Object::toString)
        .toList();
  }

  List<String> check(List<Path> paths) {
    return oxp(Stream.concat(Stream.of("check", "--game", "none"), paths.stream()).toArray());
  }

  /** Its language server, with options for Java. */
  public ProcessBuilder server(String options) {
    return process(oxp("lsp", "--game", "none"), options);
  }

  static double seconds(List<String> command, String options)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        process(command, options)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    if (builder.start().waitFor() > 1) {
      throw new IOException("This failed: " + command);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static ProcessBuilder process(List<String> command, String options) {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("OXP_JAVA_OPTS", options);
    return builder;
  }
}
