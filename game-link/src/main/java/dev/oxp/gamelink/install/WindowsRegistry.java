package dev.oxp.gamelink.install;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the folder that the game's Windows installer records. */
final class WindowsRegistry {
  private static final int PATIENCE_SECONDS = 3;
  private static final Pattern VALUE =
      Pattern.compile("(?m)^\\s*Install_Dir\\s+REG_\\w+\\s+(.*\\S)");

  /** reg.exe writes in the console's code page, which Java cannot ask for. */
  private static final List<String> CODE_PAGES =
      List.of("UTF-8", "IBM850", "IBM437", "IBM852", "IBM866", "IBM857", "IBM737");

  private WindowsRegistry() {}

  /** The installer is a 32-bit program, so its key is in the 32-bit view. */
  static List<Path> installFolders() {
    List<String> names = folderNames(query("/reg:32"));
    return (names.isEmpty() ? folderNames(query("/reg:64")) : names)
        .stream().flatMap(Machine::path).toList();
  }

  /** Each reading of the answer. Only the right one will name a folder that exists. */
  static List<String> folderNames(byte[] answer) {
    return Stream.concat(
            CODE_PAGES.stream(), Stream.ofNullable(System.getProperty("native.encoding")))
        .filter(Charset::isSupported)
        .flatMap(page -> VALUE.matcher(new String(answer, Charset.forName(page))).results())
        .map(value -> value.group(1))
        .distinct()
        .toList();
  }

  private static byte[] query(String view) {
    // By its full path, since Windows would run a reg.exe in the current folder first.
    String windows = System.getenv("SystemRoot");
    String reg = windows == null ? "reg" : windows + "\\System32\\reg.exe";
    try {
      Process process =
          new ProcessBuilder(reg, "query", "HKLM\\Software\\Oolite", "/v", "Install_Dir", view)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        return process.getInputStream().readAllBytes();
      }
      process.destroyForcibly();
    } catch (IOException forbidden) {
      // A school's or an office's policy may forbid it. The usual folders are still searched.
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return new byte[0];
  }
}
