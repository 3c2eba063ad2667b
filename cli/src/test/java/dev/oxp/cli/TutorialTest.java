package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: writes its files, and runs its commands. */
class TutorialTest {
  private static final Pattern BLOCK =
      Pattern.compile("(?s)(?:Write `([^`]+)`:\n\n)?```\\w+\n(.*?)```");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  @TempDir Path folder;

  @Test
  void endsWithAnArchiveThatChecksClean() throws IOException {
    Matcher block = BLOCK.matcher(Files.readString(Path.of("../docs/tutorial.md")));
    while (block.find()) {
      if (block.group(1) == null) {
        block.group(2).lines().forEach(this::run);
      } else {
        Path file = folder.resolve(block.group(1));
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.group(2));
      }
    }
    Run check = Run.check("--fail-on", "warning", folder.resolve("Post.oxz"));
    assertEquals(0, check.exit(), check.out() + check.err());
  }

  private void run(String command) {
    Run run =
        Run.of(
            WORD.matcher(command)
                .results()
                .skip(1)
                .map(word -> word.group().replace("\"", ""))
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray());
    assertEquals(0, run.exit(), command + "\n" + run.out() + run.err());
  }
}
