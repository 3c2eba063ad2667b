package dev.oxp.cli.galaxy;

import dev.oxp.cli.options.Exit;
import dev.oxp.dsl.text.DecodedText;
import dev.oxp.workspace.systems.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads the lines of "attribute value" or "attribute=value" that cmdr -dump writes. */
final class CommanderScript {
  private static final int LARGEST = 1 << 20;

  private CommanderScript() {}

  static void read(Path file, BiConsumer<String, String> assign) {
    List<String> lines = text(file).replace('\u00a0', ' ').lines().map(String::strip).toList();
    if (lines.stream().allMatch(String::isEmpty)) {
      throw new GalaxyCommandException(file + " is empty.", Exit.INPUT_HAS_ERRORS);
    }
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] pair = line.split("\\s*=\\s*|\\s+", 2);
      try {
        assign.accept(
            pair[0], pair.length == 2 ? pair[1].replaceAll("^[\"{](.*)[\"}]$", "$1") : "");
      } catch (InvalidInputException refusal) {
        throw new GalaxyCommandException(
            file + ":" + (i + 1) + ": " + refusal.getMessage(), Exit.INPUT_HAS_ERRORS);
      }
    }
  }

  /** Windows PowerShell redirects output as UTF-16, and Notepad can add a byte-order mark. */
  private static String text(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      String text = DecodedText.of(bytes).text();
      if (bytes.length > LARGEST || text.indexOf(0) >= 0) {
        throw new GalaxyCommandException(
            file + " is not a script. For a commander file, use -load.", Exit.INPUT_HAS_ERRORS);
      }
      return text;
    } catch (IOException e) {
      throw GalaxyCommandException.cannot("read", file, e);
    }
  }
}
