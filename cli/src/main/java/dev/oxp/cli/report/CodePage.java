package dev.oxp.cli.report;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;

/** The code page of a Windows console, which Java can only change by running {@code chcp}. */
final class CodePage {
  private static final String UTF_8 = "65001";

  private CodePage() {}

  /** Switches until the command ends, and says whether that could be done. */
  static boolean switchToUtf8() {
    // Such as cp437 or ms932. The property was renamed in Java 19.
    String name =
        System.getProperty("sun.stdout.encoding", System.getProperty("stdout.encoding", ""));
    if (File.separatorChar != '\\' || !name.matches("(?i)(cp|ms)\\d+")) {
      return false;
    }
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> set(name.substring(2))));
    } catch (IllegalStateException ending) {
      return false;
    }
    return set(UTF_8);
  }

  private static boolean set(String number) {
    Path program =
        Path.of(System.getenv().getOrDefault("SystemRoot", "C:\\Windows"), "System32", "chcp.com");
    try {
      // Java gives a program the same console only if it inherits a stream.
      Process process =
          new ProcessBuilder(program.toString(), number)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.INHERIT)
              .start();
      process.getOutputStream().close();
      return process.waitFor() == 0;
    } catch (IOException absent) {
      return false;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
