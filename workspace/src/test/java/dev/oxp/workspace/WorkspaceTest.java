package dev.oxp.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.plist.PlistJson;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.Game;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.ships.ResolvedShip;
import dev.oxp.workspace.ships.ShipRegistry;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.symbols.Symbols;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
  @TempDir Path root;

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.writeString(root.resolve(path), text);
  }

  private Workspace open(String path) throws IOException {
    return Workspace.open(root.resolve(path), Game.BUILT_IN, List.of());
  }

  private List<String> packsAt(String path) throws IOException {
    return open(path).subjects().stream().map(Pack::name).toList();
  }

  private static PackFile file(Workspace workspace, String path) {
    return workspace.subjects().get(0).file(path).orElseThrow();
  }

  @Test
  void findsThePacksThatAPathMeans() throws IOException {
    write("AddOns/any name/Config/shipdata.plist", "{}");
    write("AddOns/group.oxp/inner.oxp/Textures/a.png", "");
    write("AddOns/zipped.OXZ", "");
    write("loose/notes.plist", "{}");
    write("loose/notes.txt", "");

    assertEquals(List.of("any name", "inner.oxp", "zipped.OXZ"), packsAt("AddOns"));
    assertEquals(List.of("any name"), packsAt("AddOns/any name"));
    assertEquals(List.of("any name"), packsAt("AddOns/any name/Config"));
    assertEquals(List.of("any name"), packsAt("AddOns/any name/Config/shipdata.plist"));
    assertEquals(List.of("notes.plist"), packsAt("loose/notes.plist"));
    assertThrows(IOException.class, () -> open("loose"));
    assertThrows(IOException.class, () -> open("loose/notes.txt"));
    assertThrows(IOException.class, () -> open("absent"));
  }

  @Test
  void anEditParsesOnlyWhatChangedAndLeavesTheOldSnapshotAlone() throws IOException {
    Path ships = write("a.oxp/Config/shipdata.plist", "{ tug = { thrust = 1; }; }");
    write("a.oxp/AIs/tugAI.plist", "{ GLOBAL = {}; }");
    Workspace before = open("a.oxp");
    Plist ai = file(before, "AIs/tugAI.plist").plist();

    Workspace after = before.refreshed(Map.of(ships, "{ tug = { thrust = 2; }; }"));

    assertSame(ai, file(after, "AIs/tugAI.plist").plist());
    assertEquals(2.0, ShipRegistry.of(after).ship("tug").orElseThrow().data().number("thrust"));
    assertEquals(1.0, ShipRegistry.of(before).ship("tug").orElseThrow().data().number("thrust"));
  }

  @Test
  void aBufferKeepsTheEncodingOfItsFile() throws IOException {
    Path file = write("a.oxp/manifest.plist", "\uFEFF{}");
    assertTrue(
        file(open("a.oxp").refreshed(Map.of(file, "{ }")), "manifest.plist").plist().isRejected());
  }

  @Test
  void shipsAreMergedAsTheGameMergesThem() throws IOException {
    write("a.oxp/shipdata.plist", "{ tug = { thrust = 1; fuel = 1; }; }");
    write(
        "a.oxp/Config/shipdata.plist",
        """
        { tug = { like_ship = adder; thrust = 2; display_name = Tug; scanClass = CLASS_ROCK; };
          heir = { like_ship = tug; }; }
        """);
    write("a.oxp/Config/shipdata-overrides.plist", "{ tug = { exhaust = (one); bounty = 5; }; }");
    write("b.oxp/Config/shipdata-overrides.plist", "{ tug = { exhaust = (two); bounty = 6; }; }");

    ResolvedShip heir = ShipRegistry.of(open("")).ship("heir").orElseThrow();

    assertEquals(List.of("heir", "tug", "adder", "oolite_template_adder"), heir.lineage());
    assertEquals(2.0, heir.data().number("thrust"));
    assertEquals(70.0, heir.data().number("fuel"));
    assertEquals(6.0, heir.data().number("bounty"));
    assertEquals("[\"one\",\"two\"]", PlistJson.of(heir.value("exhaust").orElseThrow()).toString());
    assertEquals(Optional.empty(), heir.value("display_name"));
    assertEquals(Optional.empty(), heir.value("scan_class"));
    assertFalse(heir.isTemplate());
  }

  @Test
  void aNameNeverLeadsOutsideThePack() throws IOException {
    Path outside = write("outside.plist", "{ secret = 1; }");
    write("a.oxp/Config/descriptions.plist", "{}");
    assumeTrue(root.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Files.createSymbolicLink(root.resolve("a.oxp/Config/shipdata.plist"), outside);
    Files.createSymbolicLink(root.resolve("a.oxp/Config/loop"), root.resolve("a.oxp"));
    Workspace workspace = open("a.oxp");

    assertTrue(
        file(workspace, "Config/shipdata.plist").failure().orElseThrow().contains("outside"));
    assertInstanceOf(
        Resolution.Missing.class,
        Symbols.of(workspace).resolve(Namespace.AI, "../../outside.plist"));
  }

  @Test
  void anInstalledGameSuppliesItsFilesAndItsVersion() throws IOException {
    write("Oolite/oolite.app/Resources/Config/whitelist.plist", "{}");
    write("Oolite/oolite.app/Resources/manifest.plist", "{ required_oolite_version = 1.88; }");
    write("Oolite/oolite.app/Resources/Models/modded.dat", "");
    write("a.oxp/manifest.plist", "{}");
    Game game = Game.at(root.resolve("Oolite"));
    Symbols symbols = Symbols.of(Workspace.open(root.resolve("a.oxp"), game, List.of()));

    assertEquals(Version.of("1.88"), game.version());
    assertInstanceOf(Resolution.Found.class, symbols.resolve(Namespace.MODEL, "modded.dat"));
    assertInstanceOf(
        Resolution.Missing.class, symbols.resolve(Namespace.SHIP, "oolite_buoy_subentity"));
    assertThrows(IOException.class, () -> Game.at(root.resolve("a.oxp")));
  }
}
