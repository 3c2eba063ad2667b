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

class CoverageTest {
  @TempDir Path folder;
  private PackFolder pack;
  private Path lcov;

  @BeforeEach
  void writePack() throws IOException {
    pack = PackFolder.at(folder.resolve("a.oxp"));
    lcov = folder.resolve("reports/lcov.info");
    pack.write(
        "Config/script.js",
        """
        this.startUp = function () {
          [1, 2, 3].forEach(function (each) {
            if (each > 3) {
              log(each);
            }
          });
          // Nothing is here.
        };
        this.shipLaunchedFromStation = function () {
          [].forEach(function () {
            log(0);
          });
        };
        """);
    pack.write("Tests/a.js", "test('a', function () {});\ntest('b', function () {});");
  }

  private Run measure(String command, Object target, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of(command, "--game", "none", "--coverage", lcov, target),
                Stream.of(options))
            .toArray());
  }

  /** The lines of one file's record that start in some way. */
  private List<String> recordOf(String file, String start) throws IOException {
    return Files.readAllLines(lcov).stream()
        .dropWhile(line -> !line.endsWith("/" + file))
        .takeWhile(line -> !line.equals("end_of_record"))
        .filter(line -> line.matches("(" + start + ").*"))
        .toList();
  }

  @Test
  void theTestsCountsAddUp() throws IOException {
    Run run = measure("test", pack.path());
    assertEquals(
        """
        TN:
        SF:Config/script.js
        FN:1,startUp
        FN:2,(anonymous)
        FN:9,shipLaunchedFromStation
        FN:10,(anonymous) #2
        FNDA:2,startUp
        FNDA:6,(anonymous)
        FNDA:0,shipLaunchedFromStation
        FNDA:0,(anonymous) #2
        FNF:4
        FNH:2
        DA:1,2
        DA:2,2
        DA:3,6
        DA:4,0
        DA:9,2
        DA:10,0
        DA:11,0
        LF:7
        LH:4
        end_of_record
        """,
        Files.readString(lcov).replaceFirst("SF:.*a.oxp/", "SF:"));
    assertTrue(run.out().contains("script.js  57% (4/7)  50% (2/4)  4, 10-11\nIn all"), run.out());
  }

  @Test
  void aRunCountsAnAisHandlersALegacyScriptAndAScriptThatNeverLoaded() throws IOException {
    pack.write("Scripts/unused.js", "log(1);");
    pack.write("Config/world-scripts.plist", "(old.plist)");
    pack.write(
        "Scripts/old.plist",
        """
        { old = ({
          conditions = ("galaxy_number equal 99");
          do = ("awardCredits: 1"); }); }
        """);
    pack.write(
        "AIs/idleAI.plist",
        """
        {
          GLOBAL = { ENTER = ("setStateTo: IDLE"); };
          IDLE = {
            ENTER = (performIdle, performIdle);
            "NEVER, EVER" = (performFlee);
          };
        }
        """);
    measure("run", pack.path());
    assertEquals(
        List.of("FN:2,GLOBAL.ENTER", "FN:4,IDLE.ENTER", "FN:5,IDLE.NEVER  EVER", "FNH:2"),
        recordOf("idleAI.plist", "FN:|FNH"));
    assertEquals(List.of("DA:5,0", "LF:4", "LH:3"), recordOf("idleAI.plist", "DA:5|L"));
    assertEquals(List.of("DA:3,0", "LF:2", "LH:1"), recordOf("old.plist", "DA:3|L"));
    assertEquals(List.of("DA:1,0"), recordOf("unused.js", "DA"));
  }

  @Test
  void aMissionIsCountedAtItsAuthorsLines() throws IOException {
    pack.write("Config/script.js", "this.name = 'a'; this.$no = function () { return false; };");
    pack.write(
        "Missions/a.mission",
        """
        mission job {
          galaxy: first
          source: Lave
          destination: Leesti
          description: "A job"
          expiry: 1 day
          worldScript: "a"
          offer: { when: $no }
          details: "More"
          manifestText: "Go"
          payment: 1
          completionType: IMMEDIATE
        }
        """);
    Run run = measure("test", pack.path());
    assertEquals(0, run.exit(), run::toString);
    assertEquals(List.of("DA:1,0"), recordOf("a.mission", "DA:.*,0"));
    assertEquals(List.of("FNH:1", "LF:4", "LH:3"), recordOf("a.mission", "FNH|L"));
  }

  @ParameterizedTest
  @CsvSource({"test, courier-run.oxp", "run, courier-run.oxp", "test, salvage-tug.oxp"})
  void measuringChangesNothingAndLeavesTheJsonWhole(String command, String example) {
    String target = "../examples/" + example;
    Run measured = measure(command, target, "--format=json");
    assertEquals(Run.of(command, "--game", "none", "--format=json", target).out(), measured.out());
    assertTrue(measured.err().contains("In all"), measured::toString);
  }

  @Test
  void onlyACoverageFileIsReplaced() throws IOException {
    assertEquals(0, measure("test", pack.path()).exit());
    assertEquals(0, measure("test", pack.path(), "--name", "a").exit());
    assertEquals(List.of("DA:3,3"), recordOf("script.js", "DA:3"));
    Files.writeString(lcov, "notes");
    for (String command : List.of("run", "test")) {
      Run refused = measure(command, pack.path());
      assertEquals(List.of(2, ""), List.of(refused.exit(), refused.out()));
    }
    assertEquals("notes", Files.readString(lcov));
    lcov = lcov.resolve("below-a-file");
    assertTrue(measure("test", pack.path()).err().contains("cannot write here"));
  }

  @Test
  void nothingIsWrittenIfNothingRuns() throws IOException {
    assertEquals(2, measure("test", pack.path(), "--list").exit());
    pack.write("Missions/a.mission", "mission {");
    assertEquals(1, measure("test", pack.path()).exit());
    assertFalse(Files.exists(lcov));
  }
}
