package dev.oxp.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Packs of any size, in which each part refers to another. */
public final class SyntheticPacks {
  private SyntheticPacks() {}

  static Path ships(Path parent, int count) throws IOException {
    PackFolder pack = PackFolder.at(parent.resolve("ships" + count + ".oxp"));
    pack.write("Config/shipdata.plist", shipdata("s", count, "nullAI.plist"));
    return pack.path();
  }

  /** Each ship is like the one before. */
  static Path chain(Path parent, int count) throws IOException {
    return plist(
        parent.resolve("chain" + count + ".oxp"),
        "shipdata.plist",
        count,
        i ->
            "s%d = { like_ship = \"%s\"; roles = \"r%1$d\"; };"
                .formatted(i, i == 0 ? "cobra3-trader" : "s" + (i - 1)));
  }

  static Path undefinedKeys(Path parent, int count) throws IOException {
    return plist(
        parent.resolve("keys" + count + ".oxp"),
        "descriptions.plist",
        count,
        i -> "greeting_%d = \"Hello, [absent_name_%1$d].\";".formatted(i));
  }

  static Path brackets(Path parent, int count) throws IOException {
    PackFolder pack = PackFolder.at(parent.resolve("brackets" + count + ".oxp"));
    pack.write("Config/descriptions.plist", "(".repeat(count));
    return pack.path();
  }

  private static Path plist(Path path, String name, int count, IntFunction<String> entry)
      throws IOException {
    PackFolder.at(path)
        .write(
            "Config/" + name,
            IntStream.range(0, count).mapToObj(entry).collect(joining("\n", "{\n", "\n}")));
    return path;
  }

  static Path states(Path parent, int count) throws IOException {
    PackFolder pack = PackFolder.at(parent.resolve("states" + count + ".oxp"));
    pack.write("AIs/bigAI.plist", ai(count));
    return pack.path();
  }

  /** One world script of ten lines for each function, in which each hands a ship on to the next. */
  public static Path functions(Path parent, int count) throws IOException {
    PackFolder pack = PackFolder.at(parent.resolve("functions" + count + ".oxp"));
    String function =
        """
        this.$step# = function (ship, job) {
          var near = system.shipsWithRole("trader", ship, 25000);
          for (var i = 0; i < near.length; i++) {
            if (near[i].target && near[i].primaryRole === "trader") { job.seen.push(near[i]); }
          }
          this.$count# = (this.$count# || 0) + near.length;
          missionVariables.big_step# = job.seen.length;
          player.consoleMessage("Step # of " + ship.displayName + ": " + missionVariables.big_step#);
          return this.$step@(ship, job);
        };
        """;
    pack.write(
        "Config/script.js",
        IntStream.range(0, count)
            .mapToObj(i -> function.replace("#", "" + i).replace("@", "" + (i + 1)))
            .collect(
                joining(
                    "",
                    "\"use strict\";\nthis.name = \"big\";\n",
                    "this.$step%d = function (ship, job) { return job; };\nthis.shipSpawned = function (ship) { this.$step0(ship, { seen: [] }); };\n"
                        .formatted(count))));
    return pack.path();
  }

  static Path packs(Path parent, int count) throws IOException {
    Path folder = parent.resolve("packs" + count);
    for (int i = 0; i < count; i++) {
      PackFolder pack = PackFolder.at(folder.resolve("p" + i + ".oxp"));
      pack.write("Config/shipdata.plist", shipdata("p" + i + "_", 10, "p" + i + "AI.plist"));
      pack.write("AIs/p" + i + "AI.plist", ai(10));
      pack.write(
          "Config/descriptions.plist", "{ p%d_hello = \"Hello, [commander_name]\"; }".formatted(i));
      pack.write(
          "Config/script.js",
          """
          this.name = "p#";
          this.$count = 0;
          this.shipWillExitWitchspace = function () {
            this.$count += system.addShips("p#_1", 2).length;
            player.consoleMessage(expandDescription("[p#_hello]") + worldScripts.p0.$count);
          };
          """
              .replace("#", "" + i));
    }
    return folder;
  }

  private static String shipdata(String prefix, int count, String ai) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "%1$s%2$d = { like_ship = \"%3$s\"; name = \"Ship %2$d\"; roles = \"%1$s%2$d trader(0.1)\"; max_energy = 300; ai_type = \"%4$s\"; escort_ship = %1$s0; escorts = 2; };"
                    .formatted(prefix, i, i % 5 == 0 ? "cobra3-trader" : prefix + (i - 1), ai))
        .collect(joining("\n", "{\n", "\n}"));
  }

  private static String ai(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "S%d = { UPDATE = (scanForLoot, \"pauseAI: 5\"); TARGET_FOUND = (\"setStateTo: S%d\"); ATTACKED = (\"setStateTo: S0\"); };"
                    .formatted(i, (i + 1) % count))
        .collect(joining("\n", "{\nGLOBAL = { ENTER = (\"setStateTo: S0\"); };\n", "\n}"));
  }
}
