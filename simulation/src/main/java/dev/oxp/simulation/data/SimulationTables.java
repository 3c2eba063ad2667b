package dev.oxp.simulation.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Reads the tables that this module carries. */
public final class SimulationTables {
  private SimulationTables() {}

  /** The rows of a tab-separated file; a line that starts with # is a comment. */
  public static List<List<String>> rows(String name) {
    return text(name)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  public static Data json(String name) {
    return Data.of(new Gson().fromJson(text(name), Object.class));
  }

  public static String text(String name) {
    try (InputStream in =
        SimulationTables.class.getResourceAsStream("/dev/oxp/simulation/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
