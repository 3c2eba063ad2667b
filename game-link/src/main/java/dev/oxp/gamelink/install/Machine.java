package dev.oxp.gamelink.install;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What a search for the game needs to know of a computer. Tests make up their own.
 *
 * @param root the top of the file system; on Windows, of the system drive
 * @param registered the folders that the Windows installer has recorded
 */
public record Machine(
    Os os, Path root, Path home, Map<String, String> environment, Supplier<List<Path>> registered) {

  public enum Os {
    WINDOWS,
    MAC,
    LINUX
  }

  public static Machine current() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    Os os = name.startsWith("windows") ? Os.WINDOWS : name.startsWith("mac") ? Os.MAC : Os.LINUX;
    Map<String, String> environment = System.getenv();
    String drive = os == Os.WINDOWS ? environment.getOrDefault("SystemDrive", "C:") : "";
    return new Machine(
        os,
        Path.of(drive + "/"),
        path(System.getProperty("user.home")).findFirst().orElse(Path.of("")),
        environment,
        WindowsRegistry::installFolders);
  }

  /** The game's launcher goes by HOME and GNUstep by the account, and the two may differ. */
  Stream<Path> inHome(String... paths) {
    return Stream.concat(Stream.of(home), variable("HOME"))
        .distinct()
        .flatMap(folder -> Stream.of(paths).map(folder::resolve));
  }

  /** The folder that a variable names, if it is set. */
  public Stream<Path> variable(String name) {
    return Stream.ofNullable(environment.get(name)).flatMap(Machine::path);
  }

  Stream<Path> variableList(String name, String separator) {
    return Stream.of(environment.getOrDefault(name, "").split(separator)).flatMap(Machine::path);
  }

  static Stream<Path> path(String text) {
    try {
      return Stream.of(Path.of(text)).filter(Path::isAbsolute);
    } catch (InvalidPathException notAPath) {
      return Stream.empty();
    }
  }
}
