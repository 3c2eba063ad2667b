package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NoticesTest {
  @Test
  void everyLibraryInTheJarHasItsNotice() throws IOException {
    String notices = Files.readString(Path.of("../THIRD-PARTY.md"));
    List<String> groups =
        Pattern.compile("(?m)^ +([\\w.-]+):")
            .matcher(Files.readString(Path.of("target/libraries.txt")))
            .results()
            .map(found -> found.group(1))
            .distinct()
            .toList();
    assertEquals(
        List.of("dev.oxp"),
        groups.stream().filter(group -> !notices.contains("`" + group + "`")).toList());
  }
}
