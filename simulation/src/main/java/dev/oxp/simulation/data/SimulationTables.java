package dev.oxp.simulation.data;

import com.google.gson.Gson;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads the tables that this module carries. */
public final class SimulationTables {
  private static final String FOLDER = "/dev/oxp/simulation/";

  /** Some are asked for again by each game that is loaded. */
  private static final Map<String, List<List<String>>> ROWS = new ConcurrentHashMap<>();

  private SimulationTables() {}

  public static List<List<String>> rows(String name) {
    return ROWS.computeIfAbsent(FOLDER + name, TableFiles::rows);
  }

  public static GameData json(String name) {
    return GameData.of(new Gson().fromJson(text(name), Object.class));
  }

  public static String text(String name) {
    return TableFiles.text(FOLDER + name);
  }
}
