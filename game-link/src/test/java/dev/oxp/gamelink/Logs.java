package dev.oxp.gamelink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.gamelink.log.LogFile;
import dev.oxp.gamelink.log.LogReader;
import dev.oxp.workspace.tables.TableFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Logs that Oolite 1.92.1 wrote for the broken packs beside them, less their lines about graphics
 * and most repeats. debug.log is of Ferry and Wreck, with the game's debug pack.
 */
public final class Logs {
  private static final String FOLDER = "/dev/oxp/gamelink/fixtures/";

  private Logs() {}

  public static String text(String name) {
    return TableFiles.text(FOLDER + name + ".log");
  }

  public static Path addOns() throws URISyntaxException {
    return Path.of(Objects.requireNonNull(Logs.class.getResource(FOLDER + "AddOns")).toURI());
  }

  public static LogReader read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  public static LogReader read(byte[] bytes) throws IOException {
    return LogFile.read(new ByteArrayInputStream(bytes));
  }
}
