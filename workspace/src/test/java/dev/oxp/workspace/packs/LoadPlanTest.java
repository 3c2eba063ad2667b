package dev.oxp.workspace.packs;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.packs.LeftOut.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadPlanTest {
  private static final Version GAME = Version.of("1.92.1");

  @TempDir Path folder;

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private void pack(String name, String identifier, String more) throws IOException {
    write(
        name + "/manifest.plist",
        "{ identifier = %s; title = t; version = 1.0; required_oolite_version = 1.82; %s }"
            .formatted(identifier, more));
  }

  private LoadPlan plan(Path... roots) throws IOException {
    List<Pack> packs = new ArrayList<>();
    for (Path root : roots) {
      packs.addAll(0, NamedPacks.at(root));
    }
    return LoadPlan.of(packs, List.of(roots), GAME, Optional.empty());
  }

  private static Map<String, Reason> reasons(LoadPlan plan) {
    return plan.leftOut().stream().collect(toMap(out -> out.pack().name(), LeftOut::reason));
  }

  private String fateOfA() throws IOException {
    return Optional.ofNullable(reasons(plan(folder)).get("a.oxp")).map(Enum::name).orElse("loads");
  }

  /** Whether each loads is what Oolite 1.92.1 did with it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maximum_oolite_version = "";                                    | loads
          maximum_oolite_version = any;                                   | GAME_VERSION
          maximum_oolite_version = 1.92;                                  | GAME_VERSION
          requires_oxps = ({ identifier = new; });                        | UNMET_DEPENDENCY
          requires_oxps = ({ identifier = lib2; });                       | UNMET_DEPENDENCY
          requires_oxps = ({ identifier = lib; version = 2; });           | UNMET_DEPENDENCY
          requires_oxps = ({ identifier = lib; maximum_version = ""; });  | UNMET_DEPENDENCY
          requires_oxps = ({ identifier = scenic; });                     | UNMET_DEPENDENCY
          requires_oxps = ({ version = 1; });                             | UNMET_DEPENDENCY
          requires_oxps = ({ identifier = org.oolite.oolite; version = 1.80; }); | loads
          requires_oxps = ({ identifier = circle; });                     | loads
          conflict_oxps = ({ identifier = lib; });                        | CONFLICT
          conflict_oxps = ({ identifier = a; });                          | CONFLICT
          conflict_oxps = ({ identifier = lib2; });                       | CONFLICT
          conflict_oxps = ({ identifier = new; });                        | loads
          tags = (oolite-scenario-only);                                  | SCENARIO_ONLY
          maximum_oolite_version = 1.0; (((                               | loads
          """)
  void aManifestDecidesAsInTheGame(String more, String fate) throws IOException {
    pack("a.oxp", "a", more);
    pack("lib.oxp", "lib", "");
    pack("lib2.oxp", "lib2", "requires_oxps = ({ identifier = lib; version = 2; });");
    pack("new.oxp", "new", "required_oolite_version = 2.0;");
    pack("scenic.oxp", "scenic", "tags = (oolite-scenario-only);");
    pack("circle.oxp", "circle", "requires_oxps = ({ identifier = a; });");
    assertEquals(fate, fateOfA());
  }

  /** These too were asked of the game. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          requires.plist        | { version = 1.70; author = me; } | INVALID_REQUIRES
          requires.plist        | { version = <*R1.7>; }           | INVALID_REQUIRES
          Config/requires.plist | { version = 3; }                 | loads
          manifest.plist        | { identifier = a; version = 1; required_oolite_version = 1.82; } | INCOMPLETE_MANIFEST
          """)
  void aFileDecidesAsInTheGame(String path, String text, String fate) throws IOException {
    write("a.oxp/" + path, text);
    assertEquals(fate, fateOfA());
  }

  @Test
  void aRequiredPackThatWasNotSuppliedIsTakenToBeInstalled() throws IOException {
    pack("a.oxp", "a", "requires_oxps = ({ identifier = elsewhere; });");
    assertEquals("loads", fateOfA());
  }

  @Test
  void onlyFoldersNamedAsPacksAreEntered() throws IOException {
    pack("a.oxp", "a", "");
    pack("a.oxp.off", "a", "");
    pack("a.oxp/inner.OXP", "inner", "");
    pack("old/b.oxp", "b", "");
    assertEquals(
        Map.of("a.oxp.off", Reason.FOLDER_NAME, "b.oxp", Reason.FOLDER_NAME),
        reasons(plan(folder)));
  }

  @Test
  void aPackNamedDirectlyOrAloneInAProjectLoadsUnderAnyName() throws IOException {
    pack("project/src", "a", "");
    assertEquals(1, plan(folder.resolve("project/src")).loaded().size());
    assertEquals(1, plan(folder.resolve("project")).loaded().size());
  }

  @Test
  void anIncompatibleVariantIsNoDuplicate() throws IOException {
    pack("a.oxp", "same", "maximum_oolite_version = 1.90;");
    pack("b.oxp", "same", "");
    pack("c.oxp", "same", "");
    assertEquals(
        Map.of("a.oxp", Reason.GAME_VERSION, "c.oxp", Reason.DUPLICATE), reasons(plan(folder)));
  }

  @Test
  void thePackUnderTestWinsOverItsInstalledCopy() throws IOException {
    pack("AddOns/copy.oxp", "a", "");
    pack("mine", "a", "");
    assertEquals(
        Map.of("copy.oxp", Reason.DUPLICATE),
        reasons(plan(folder.resolve("mine"), folder.resolve("AddOns"))));
  }

  @Test
  void ofTwoThatRefuseEachOtherOneLoads() throws IOException {
    pack("a.oxp", "a", "conflict_oxps = ({ identifier = b; });");
    pack("b.oxp", "b", "conflict_oxps = ({ identifier = a; });");
    assertEquals(Map.of("a.oxp", Reason.CONFLICT), reasons(plan(folder)));
  }

  @Test
  void anArchiveNeedsAManifest() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.oxz")))) {
      zip.putNextEntry(new ZipEntry("Config/script.js"));
    }
    assertEquals(Map.of("a.oxz", Reason.NO_MANIFEST), reasons(plan(folder)));
  }

  @Test
  void aScenarioLoadsWhatItAsksForAndWhatThatRequires() throws IOException {
    pack("menu.oxp", "menu", "");
    write("menu.oxp/Config/scenarios.plist", "({ file = s.oolite-save; }, { file = absent; })");
    write("menu.oxp/Scenarios/s.oolite-save", "{ scenario_restriction = \"id:a;tag:extra\"; }");
    pack("a.oxp", "a", "tags = (oolite-scenario-only); requires_oxps = ({ identifier = lib; });");
    pack("lib.oxp", "lib", "");
    pack("tagged.oxp", "tagged", "tags = (extra);");
    List<Pack> packs = NamedPacks.at(folder);
    List<Scenario> offered = Scenario.offeredBy(packs);
    assertEquals(1, offered.size());
    assertEquals(
        Map.of("menu.oxp", Reason.NOT_IN_SCENARIO),
        reasons(LoadPlan.of(packs, List.of(folder), GAME, Optional.of(offered.get(0)))));
  }
}
