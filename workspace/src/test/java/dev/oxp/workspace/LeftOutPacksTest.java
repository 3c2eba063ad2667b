package dev.oxp.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pack that the game leaves out, while an editor changes it. */
class LeftOutPacksTest {
  private static final String MANIFEST =
      "{ identifier = %s; title = t; version = 1; required_oolite_version = %s; }";

  @TempDir Path folder;

  private Workspace open() throws IOException {
    for (String name : List.of("a", "b")) {
      Path pack = Files.createDirectory(folder.resolve(name + ".oxp"));
      Files.writeString(
          pack.resolve("manifest.plist"),
          MANIFEST.formatted(name, name.equals("a") ? "1.90" : "9.0"));
      Files.writeString(pack.resolve("shipdata.plist"), "{ ship_" + name + " = {}; }");
    }
    return Workspace.open(folder, Game.BUILT_IN, List.of());
  }

  private static List<String> shipsSeenBy(int subject, Workspace all) {
    return ShipRegistry.of(all.around(all.subjects().get(subject))).all().stream()
        .map(ResolvedShip::key)
        .toList();
  }

  @Test
  void anEditOfItIsSeenInItsOwnWorkspaceAlone() throws IOException {
    Workspace before = open();
    assertEquals(List.of("ship_b"), shipsSeenBy(1, before));

    Workspace after =
        before.edited(Map.of(folder.resolve("b.oxp/shipdata.plist"), "{ tug = {}; }"));

    assertFalse(after.isSameAs(before));
    assertEquals(List.of("tug"), shipsSeenBy(1, after));
    assertEquals(List.of("ship_a"), shipsSeenBy(0, after));
  }

  @Test
  void mendingItsManifestLoadsIt() throws IOException {
    Workspace before = open();
    assertEquals(List.of("ship_a"), shipsSeenBy(0, before));

    Workspace after =
        before.edited(
            Map.of(folder.resolve("b.oxp/manifest.plist"), MANIFEST.formatted("b", "1.90")));

    assertEquals(List.of("ship_a", "ship_b"), shipsSeenBy(0, after));
  }
}
