package dev.oxp.simulation.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.workspace.packs.AtomicFiles;
import dev.oxp.workspace.packs.Layout;
import java.io.IOException;
import java.nio.file.Path;

/** Puts the declarations of the test API beside a pack's tests. */
public final class TestTypings {
  public static final String PATH = Layout.TESTS + "/oxp-test.d.ts";

  private TestTypings() {}

  public static String text() {
    return SimulationTables.text("oxp-test.d.ts");
  }

  public static void write(Path pack) throws IOException {
    AtomicFiles.write(pack.resolve(PATH), text().getBytes(UTF_8));
  }
}
