package dev.oxp.workspace.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables that the product carries. */
public final class TableFiles {
  private TableFiles() {}

  /** The rows of a tab-separated file; a line that starts with # is a comment. */
  public static List<List<String>> rows(String path) {
    return text(path)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  public static JsonFields json(String path) {
    return new JsonFields(JsonParser.parseString(text(path)).getAsJsonObject());
  }

  /** A path that starts with a slash may be that of another module. */
  public static String text(String path) {
    String full = path.startsWith("/") ? path : "/dev/oxp/workspace/" + path;
    try (InputStream in = TableFiles.class.getResourceAsStream(full)) {
      return new String(requireNonNull(in, path).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
