package dev.oxp.gamelink.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oxp.gamelink.install.GameInstall.Kind;
import dev.oxp.gamelink.install.Machine.Os;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InstallFinderTest {
  private static final String MARK = "/Config/whitelist.plist";
  private static final String MANAGED = "GNUstep/Library/ApplicationSupport/Oolite/ManagedAddOns";

  @TempDir Path root;
  private final Map<String, String> environment = new HashMap<>();
  private final List<Path> registry = new ArrayList<>();

  private InstallFinder on(Os os) {
    return new InstallFinder(
        new Machine(os, root, root.resolve("home"), environment, () -> registry));
  }

  private void files(String... paths) throws IOException {
    for (String path : paths) {
      Files.createDirectories(root.resolve(path).getParent());
      Files.writeString(root.resolve(path), "");
    }
  }

  /** Makes the folders, then sees that they are found, and that each leads back to the install. */
  private void assertFinds(Os os, Kind kind, String... managedAddOnsLogsSaves) throws IOException {
    List<Path> folders = Stream.of(managedAddOnsLogsSaves).map(root::resolve).toList();
    for (Path folder : folders) {
      Files.createDirectories(folder);
    }
    Path log = Files.writeString(folders.get(2).resolve("Latest.log"), "");
    List<GameInstall> all = on(os).all();
    assertEquals(List.of(kind), all.stream().map(GameInstall::kind).toList());
    GameInstall install = all.get(0);
    assertEquals(folders, install.folders().all().toList());
    assertEquals(Optional.of(log), install.latestLog());
    for (Path path :
        Stream.of(folders.stream(), install.resources().stream(), install.program().stream())
            .flatMap(paths -> paths)
            .toList()) {
      assertEquals(install.folders(), on(os).at(path).folders(), path.toString());
      assertEquals(install.resources(), on(os).at(path).resources(), path.toString());
    }
  }

  @Test
  void windowsByItsRegistryKey() throws IOException {
    files("Spiele/oolite.app/Resources" + MARK, "Spiele/oolite.app/oolite.exe");
    assertEquals(List.of(), on(Os.WINDOWS).all());
    registry.addAll(List.of(root.resolve("Uninstalled"), root.resolve("Spiele")));
    assertFinds(
        Os.WINDOWS,
        Kind.WINDOWS,
        "Spiele/oolite.app/" + MANAGED,
        "Spiele/AddOns",
        "Spiele/oolite.app/Logs",
        "Spiele/oolite.app/oolite-saves");
  }

  @Test
  void windowsWithItsDataInTheUsersFolder() throws IOException {
    files("Oolite/oolite.app/Resources" + MARK, "Oolite/oolite.app/oolite.exe");
    environment.put("LOCALAPPDATA", root.resolve("Local").toString());
    assertFinds(
        Os.WINDOWS,
        Kind.WINDOWS,
        "Local/Oolite/oolite.app/" + MANAGED,
        "Local/Oolite/AddOns",
        "Local/Oolite/oolite.app/Logs",
        "Local/Oolite/oolite.app/oolite-saves");
  }

  @Test
  void theRegistrysAnswerIsReadInTheConsolesCodePage() {
    String answer =
        "\r\nHKEY_LOCAL_MACHINE\\Software\\Oolite\r\n    Install_Dir    REG_SZ    D:\\Für mich\r\n";
    assertTrue(
        WindowsRegistry.folderNames(answer.getBytes(Charset.forName("IBM850")))
            .contains("D:\\Für mich"));
    assertEquals(List.of(), WindowsRegistry.folderNames(new byte[0]));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "var/lib/flatpak/app/space.oolite.Oolite/current/active/files/bin/Resources",
        "home/.local/share/flatpak/app/space.oolite.Oolite/current/active/files/share/oolite/Resources"
      })
  void flatpak(String resources) throws IOException {
    files(resources + MARK);
    String data = "home/.var/app/space.oolite.Oolite/";
    assertFinds(
        Os.LINUX,
        Kind.FLATPAK,
        data + ".ManagedAddOns",
        data + "AddOns",
        data + ".logs",
        data + "SavedGames");
    assertEquals(Kind.FLATPAK, on(Os.LINUX).at(root.resolve(data)).kind());
  }

  @Test
  void anAppImageGivesItsVersionByItsNameAndItsResourcesOnceUnpacked() throws IOException {
    files("home/Games/oolite-1.93.1-x86_64.AppImage", "home/Games/other-2.0.AppImage");
    String data = "home/Games/GameData/";
    String[] folders = {
      data + ".ManagedAddOns", data + "AddOns", data + ".logs", data + "SavedGames"
    };
    assertFinds(Os.LINUX, Kind.APP_IMAGE, folders);
    assertEquals("1.93.1", on(Os.LINUX).at(root.resolve(data)).game().version().toString());

    files("home/Games/squashfs-root/usr/bin/Resources" + MARK);
    assertFinds(Os.LINUX, Kind.APP_IMAGE, folders);
    assertTrue(on(Os.LINUX).all().get(0).resources().isPresent());
  }

  @Test
  void theOldLinuxInstaller() throws IOException {
    files("opt/Oolite/oolite.app/Resources" + MARK, "opt/Oolite/oolite.app/oolite");
    assertFinds(
        Os.LINUX,
        Kind.LINUX,
        "home/" + MANAGED,
        "home/.Oolite/AddOns",
        "home/.Oolite/Logs",
        "home/oolite-saves");
  }

  @Test
  void mac() throws IOException {
    String app = "Applications/Oolite.app/Contents/";
    files(app + "Resources" + MARK, app + "MacOS/Oolite");
    String support = "home/Library/Application Support/Oolite/";
    assertFinds(
        Os.MAC,
        Kind.MAC,
        support + "Managed AddOns",
        support + "AddOns",
        "home/Library/Logs/Oolite",
        "home/Documents");
  }

  @Test
  void theInstallThatWasPlayedLastComesFirst() throws IOException {
    for (String install : List.of("Oolite", "Games/Oolite")) {
      files(install + "/oolite.app/Resources" + MARK, install + "/oolite.app/Logs/Latest.log");
    }
    Files.setLastModifiedTime(
        root.resolve("Oolite/oolite.app/Logs/Latest.log"), FileTime.fromMillis(1000));
    assertEquals(root.resolve("Games/Oolite"), on(Os.WINDOWS).all().get(0).location());
    assertEquals(Optional.empty(), on(Os.WINDOWS).choose(Optional.of("none"), root));
  }

  @Test
  void aDataFolderWithoutItsGameGivesItsPacks() throws IOException {
    files("copy/.ManagedAddOns/a.oxz");
    assertEquals(
        List.of(root.resolve("copy/.ManagedAddOns/a.oxz")),
        on(Os.LINUX).at(root.resolve("copy")).game().installed().locations());
  }

  @ParameterizedTest
  @ValueSource(strings = {"home", "Oolite/AddOns/Tug.oxp", "Oolite/mistyped"})
  void anyOtherFolderIsRefused(String path) throws IOException {
    files("Oolite/oolite.app/Resources" + MARK, "Oolite/AddOns/Tug.oxp/manifest.plist", "home/x");
    IOException refusal =
        assertThrows(IOException.class, () -> on(Os.WINDOWS).at(root.resolve(path)));
    assertTrue(String.valueOf(refusal.getMessage()).contains("is not Oolite"));
  }
}
