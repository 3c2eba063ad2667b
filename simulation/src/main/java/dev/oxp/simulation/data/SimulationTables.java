package dev.oxp.simulation.data;

import com.google.gson.Gson;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.tables.TableFiles;
import java.util.List;

/** Reads the tables that this module carries. */
public final class SimulationTables {
  private static final String FOLDER = "/dev/oxp/simulation/";

  private SimulationTables() {}

  public static List<List<String>> rows(String name) {
    return TableFiles.rows(FOLDER + name);
  }

  public static GameData json(String name) {
    return GameData.of(new Gson().fromJson(text(name), Object.class));
  }

  public static String text(String name) {
    return TableFiles.text(FOLDER + name);
  }
}
