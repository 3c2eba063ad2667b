package dev.oxp.cli;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The class-data archive that the launchers start Java with. They run this class whenever its
 * folder has no stamp. The archive is a static one, since on Java 17 a dynamic one cannot hold
 * picocli, which is compiled for Java 5.
 */
final class ClassArchive {
  /** The launchers name the folder in this property. */
  static final String FOLDER = "oxp.prepared";

  private final Path archive;
  private final Path stamp;

  ClassArchive(Path folder) {
    archive = folder.resolve("oxp.jsa");
    stamp = folder.resolve("stamp");
  }

  public static void main(String[] arguments) throws InterruptedException {
    try {
      new ClassArchive(Path.of(arguments[0])).make();
    } catch (IOException e) {
      System.err.println("oxp: starts will be slower, since this failed: " + e.getMessage());
    }
  }

  /** Java silently refuses an archive of another Java or jar. This has the next start remake it. */
  static void renewIfRefused() {
    String folder = System.getProperty(FOLDER);
    if (folder != null && !System.getProperty("java.vm.info", "").contains("sharing")) {
      new ClassArchive(Path.of(folder)).unstampIfStale();
    }
  }

  /** Keeps a current archive: a JVM option caused its refusal, so a new one would not help. */
  void unstampIfStale() {
    try {
      if (!Files.readString(stamp).equals(origin())) {
        Files.delete(stamp);
      }
    } catch (IOException notOursToChange) {
      // Without the archive, starts are only slower.
    }
  }

  private void make() throws IOException, InterruptedException {
    // An empty stamp lets other starts go ahead. If this one is killed, they find it stale.
    Files.writeString(stamp, "");
    System.err.println("oxp: preparing for quicker starts; this takes a few seconds, once...");
    try {
      dump();
    } finally {
      Files.writeString(stamp, origin());
    }
  }

  private void dump() throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("oxp");
    Path made = archive.resolveSibling(ProcessHandle.current().pid() + ".jsa");
    try {
      java(scratch, "-XX:DumpLoadedClassList=classes.txt", ClassArchiveWarmup.class.getName());
      java(
          scratch,
          "-Xshare:dump",
          "-XX:SharedClassListFile=classes.txt",
          "-XX:SharedArchiveFile=" + made);
      // Java makes it read-only, and Windows would not let the next one replace it.
      made.toFile().setWritable(true);
      Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(made);
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Runs in the folder, since on Windows its name may not survive as an argument. */
  private static void java(Path folder, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", jar()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", command));
    }
  }

  /** The Java and the jar that an archive is valid for. */
  static String origin() {
    return String.join(
        "\n",
        System.getProperty("java.home"),
        System.getProperty("java.vm.version"),
        jar(),
        Long.toString(new File(jar()).lastModified()));
  }

  private static String jar() {
    return System.getProperty("java.class.path");
  }
}
