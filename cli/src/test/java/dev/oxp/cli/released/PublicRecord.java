package dev.oxp.cli.released;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A file that lists what is public of one subject, a line for each thing. It only ever grows. */
record PublicRecord(Path file) {
  static PublicRecord of(String subject) {
    return new PublicRecord(ReleasedFiles.RESOURCES.resolve("record/" + subject + ".txt"));
  }

  /**
   * Fails if the product lacks something that is recorded, or has something that is not.
   *
   * @param mayAppend whether to record what is new, in place of failing for it
   */
  void verify(Collection<String> offered, boolean mayAppend) throws IOException {
    List<String> recorded = Files.exists(file) ? Files.readAllLines(file) : List.of();
    Set<String> gone = without(recorded, offered);
    if (!gone.isEmpty()) {
      fail("%s promises these, so bring them back:%n%s".formatted(file, lines(gone)));
    }
    Set<String> added = without(offered, recorded);
    if (added.isEmpty()) {
      return;
    }
    if (!mayAppend) {
      fail(
          "%s lacks these. If they are to be public for good, run with -Dsnapshots=update:%n%s"
              .formatted(file, lines(added)));
    }
    boolean endsMidLine = !recorded.isEmpty() && !Files.readString(file).endsWith("\n");
    Files.writeString(file, (endsMidLine ? "\n" : "") + lines(added), CREATE, APPEND);
  }

  private static Set<String> without(Collection<String> all, Collection<String> these) {
    Set<String> rest = new TreeSet<>(all);
    these.forEach(rest::remove);
    return rest;
  }

  private static String lines(Set<String> lines) {
    return String.join("\n", lines) + "\n";
  }
}
