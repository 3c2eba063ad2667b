package dev.oxp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the real TypeScript makes of the files that {@code oxp typings} writes. */
class TypingsCompilerTest {
  @TempDir Path folder;

  @BeforeEach
  void needsTypeScript() throws InterruptedException {
    TypeScript.assumeInstalled();
  }

  @Test
  void acceptsTheScriptsOfEveryCleanExample() throws Exception {
    List<Path> examples =
        children(Path.of("../examples")).stream()
            .filter(example -> Files.isDirectory(example.resolve("Scripts")))
            .filter(example -> Run.check(example).exit() == 0)
            .toList();
    assertFalse(examples.isEmpty());
    for (Path example : examples) {
      Path pack = pack(example.getFileName().toString());
      for (Path script : children(example.resolve("Scripts"))) {
        Files.copy(script, pack.resolve("Scripts").resolve(script.getFileName()));
      }
      assertEquals(List.of(), TypeScript.errors(pack), example.toString());
    }
  }

  @ParameterizedTest
  @CsvSource({"script", "ship", "mission"})
  void acceptsTheTestsOfNewPacksAndOfTheExamples(String kind) throws Exception {
    Path pack = folder.resolve("a.oxp");
    assertEquals(0, Run.of("new", "--kind", kind, pack).exit());
    Files.copy(
        Path.of("../examples/courier-run.oxp/Tests/courier.js"), pack.resolve("Tests/courier.js"));
    for (Path test : children(Path.of("../examples/salvage-tug.oxp/Tests"))) {
      Files.copy(test, pack.resolve("Tests").resolve(test.getFileName()));
    }
    Files.writeString(pack.resolve("Tests/wrong.js"), "game.lanch();");
    List<String> errors = TypeScript.errors(pack);
    assertEquals(1, errors.size(), errors::toString);
    assertTrue(errors.get(0).contains("lanch"), errors::toString);
  }

  @Test
  void acceptsOrdinaryStyle() throws Exception {
    Path pack = pack("a.oxp");
    script(
        pack,
        """
        "use strict";
        this.name = "Mine";
        this.version = 1.1;
        this.$count = 0;
        this.startUp = function () {
          log(this.name, this.$count++, worldScripts["My Script"].$anything(missionVariables.x));
          player.ship.position = [0, 0, 1];
          player.ship.position = player.ship.position.add(Vector3D(1, 2, 3)).add(system.sun);
          var job = {description: "a", destination: 7, expiry: -1, worldScript: this.name,
            completionType: "IMMEDIATE"};
          worldScripts.BulletinBoardSystem.$addBBMission(job);
        };
        /** @this {WorldScript} */
        this.shipLaunchedFromStation = function () {
          this.$timer = new Timer(this, function () { this.$count = 0; }, 5);
          var target = player.ship.target;
          if (target instanceof Ship || target.bounty > this.$count) target.$marked = true;
          system.addShips("trader", 1, [0, 0, 0])[0].target = player.ship;
        };
        this.aiStarted = function () {
          var ai = new worldScripts["oolite-libPriorityAI"].PriorityAIController(this.ship);
          ai.setPriorities([{condition: ai.conditionInCombat, behaviour: ai.behaviourFleeCombat}]
            .concat(ai.templateReturnToBase()));
        };
        """);
    assertEquals(List.of(), TypeScript.errors(pack));
  }

  @Test
  void checksNothingUnlessAsked() throws Exception {
    Path pack = pack("a.oxp");
    String text = "const K = 1; this.startUp = function () { this.$a = this.name + this.$b; };";
    script(pack, text);
    Files.writeString(pack.resolve("Scripts/b.js"), text);
    assertEquals(List.of(), TypeScript.errorsByDefault(pack));
  }

  @Test
  void rejectsMistakes() throws Exception {
    Path pack = pack("a.oxp");
    script(
        pack,
        """
        player.ship.feul = 7;
        worldScripts.BulletinBoardSystem.$addBBMission({description: "a", destination: 7, expiry: -1, worldScript: "a", paymnet: 5});
        worldScripts.BulletinBoardSystem.$addBBMission({description: "a", destination: 7, worldScript: "a"});
        this.shipSpawned = function () { log(this.ship.bonty); };
        clock.seconds = 0;
        player.ship.awardCargo("food", 1);
        log(guiScreen === "GUI_SCREEN_STATS");
        """);
    List<String> culprits =
        List.of("feul", "paymnet", "BBMission", "bonty", "seconds", "awardCargo", "SCREEN_STATS");
    List<String> errors = TypeScript.errors(pack);
    assertEquals(culprits.size(), errors.size(), errors::toString);
    for (int i = 0; i < culprits.size(); i++) {
      String error = errors.get(i);
      assertTrue(
          error.startsWith("Scripts/a.js(" + (i + 1) + ",") && error.contains(culprits.get(i)),
          error);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          player.ship.^                                                       | fuel        | awardCargo
          worldScripts.BulletinBoardSystem.$addBBMission({^})                 | payment     | player
          worldScripts.BulletinBoardSystem.$addBBMission({markerShape: "^"})  | MARKER_X    | ANYWHERE
          this.^                                                              | shipSpawned | document
          this.shipSpawned = function () { this.ship.^ };                     | bounty      | startUp
          """)
  void completes(String text, String offered, String notOffered) throws Exception {
    Path pack = pack("a.oxp");
    List<String> names = TypeScript.completions(pack, script(pack, text));
    assertTrue(names.contains(offered), names::toString);
    assertFalse(names.contains(notOffered), names::toString);
  }

  private Path pack(String name) throws IOException {
    Path pack = folder.resolve(name);
    Files.createDirectories(pack.resolve("Scripts"));
    assertEquals(0, Run.of("typings", pack).exit());
    return pack;
  }

  private static Path script(Path pack, String text) throws IOException {
    return Files.writeString(pack.resolve("Scripts/a.js"), text);
  }

  private static List<Path> children(Path parent) throws IOException {
    try (Stream<Path> children = Files.list(parent)) {
      return children.toList();
    }
  }
}
