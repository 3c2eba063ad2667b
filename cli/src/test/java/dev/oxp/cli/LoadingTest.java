package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code oxp run} and {@code oxp test} play of the packs that they are given. */
class LoadingTest {
  @TempDir Path folder;

  private void write(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.writeString(folder.resolve(path), text);
  }

  private Path pack(String name, String more) throws IOException {
    write(
        name + "/manifest.plist",
        "{ identifier = %s; title = t; version = 1; required_oolite_version = 1.82; %s }"
            .formatted(name, more));
    write(name + "/Config/script.js", "this.name = '%1$s'; log('%1$s ran');".formatted(name));
    write(name + "/Tests/a.js", "test('it', function () { expect(system.ID).toBe(7); });");
    return folder.resolve(name);
  }

  private Path scenario(String name, String save) throws IOException {
    write(name + "/Config/scenarios.plist", "({ file = s.oolite-save; name = S; })");
    write(name + "/Scenarios/s.oolite-save", save);
    return folder.resolve(name);
  }

  private static String atLeesti(String more) {
    return "{ ship_desc = cobra3-player; galaxy_id = 0; system_id = 55; " + more + " }";
  }

  private static void assertSays(Run run, int exit, String... parts) {
    assertEquals(exit, run.exit(), run::toString);
    for (String part : parts) {
      assertTrue(run.out().contains(part), run::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "test"})
  void aRefusedPackIsAnErrorAndIsNotPlayed(String command) throws IOException {
    Run run = Run.of(command, "--game", "none", pack("a.oxp", "maximum_oolite_version = 1.90;"));
    assertSays(run, 1, "error[not-loaded]", "it allows no Oolite after 1.90", "manifest.plist:1:");
    assertFalse(run.out().contains("a.oxp ran") || run.out().contains("pass  it"), run::toString);
  }

  @Test
  void theRestOfAFolderIsPlayed() throws IOException {
    pack("a.oxp", "");
    pack("b.oxp", "conflict_oxps = ({ identifier = a.oxp; });");
    pack("c.oxp.off", "");
    Run run = Run.of("run", "--game", "none", folder);
    assertSays(run, 1, "a.oxp ran", "conflict with a.oxp", "info[not-loaded]", ": 1 error.");
    assertFalse(run.out().contains("b.oxp ran") || run.out().contains("off ran"), run::toString);
  }

  @Test
  void aPackIsPlayedWithoutWhatItRequiresAndTheRunSaysSo() throws IOException {
    Run run =
        Run.of("run", "--game", "none", pack("a.oxp", "requires_oxps = ({ identifier = b; });"));
    assertSays(run, 0, "info[not-loaded]: The game does not load a.oxp without `b`", "a.oxp ran");
  }

  @Test
  void aPackThatIsSwitchedOffFailsNoTest() throws IOException {
    pack("a.oxp", "");
    pack("a.oxp.off", "");
    assertSays(Run.of("test", "--game", "none", folder), 0, "1 test: 1 passed, 0 failed.");
  }

  @Test
  void aScenarioIsWhereRunsAndTestsStart() throws IOException {
    Path pack = pack("a.oxp", "");
    scenario(
        "a.oxp",
        atLeesti("mission_variables = { mission_n = 4; }; extra_equipment = { EQ_ECM = 1; };"));
    write(
        "a.oxp/Tests/a.js",
        """
        test('it', function () {
          game.reload();
          expect([system.name, missionVariables.n, player.ship.equipmentStatus('EQ_ECM')])
            .toEqual(['Leesti', 4, 'EQUIPMENT_OK']);
        });
        """);
    assertSays(Run.of("test", "--game", "none", pack), 0, "1 passed");
  }

  @Test
  void aScenarioOnlyPackIsPlayedOnlyWithItsScenario() throws IOException {
    Path pack = pack("a.oxp", "tags = (oolite-scenario-only);");
    Path menu = scenario("menu.oxp", atLeesti("scenario_restriction = \"id:a.oxp\";"));
    assertSays(Run.of("run", "--game", "none", pack), 1, "for scenarios only");
    assertSays(Run.of("run", "--game", "none", pack, "--with", menu), 0, "a.oxp ran");
    assertSays(Run.of("run", "--game", "none", menu, "--with", pack), 0, "a.oxp ran");
  }

  @Test
  void aDamagedScenarioIsAnErrorAndAStandardGameIsPlayed() throws IOException {
    pack("a.oxp", "");
    Run run = Run.of("run", "--game", "none", scenario("a.oxp", "{ ship_desc = "));
    assertSays(run, 1, "s.oolite-save cannot be started: it is damaged at line 1.", "a.oxp ran");
  }
}
