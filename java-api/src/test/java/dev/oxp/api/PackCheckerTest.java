package dev.oxp.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PackCheckerTest extends WithPacks {
  private static final String TUG = "{ tug = { like_ship = hull; roles = tug; }; }";
  private static final String HULL = "{ hull = { like_ship = adder; is_template = yes; }; }";

  private static List<String> rules(PackChecker checker, Path path) throws IOException {
    return checker.check(path).stream().map(PackFinding::rule).toList();
  }

  @Test
  void aFindingHasItsPlaceAndItsFix() throws IOException {
    write("a.oxp/AIs/aAI.plist", "{\nGLOBAL = { ENTER = (\"setStateTo: GLOBL\"); }; }");

    for (Path pack : List.of(folder.resolve("a.oxp"), zip("a.oxp"))) {
      PackFinding found =
          new PackChecker()
              .check(pack).stream()
                  .filter(each -> each.rule().equals("undefined-state"))
                  .findFirst()
                  .orElseThrow();
      assertEquals(pack, found.pack());
      assertEquals(Optional.of("AIs/aAI.plist"), found.file());
      assertEquals(
          List.of(2, 34, 2, 39),
          List.of(found.line(), found.column(), found.endLine(), found.endColumn()));
      assertTrue(found.message().contains("`GLOBL`"), found.message());
      assertTrue(found.suggestion().orElseThrow().contains("GLOBAL"));
    }
  }

  @Test
  void aDependencyOrTheGameSuppliesAName() throws IOException {
    Path ships = write("a.oxp/Config/shipdata.plist", TUG);
    write("b.oxp/Config/shipdata.plist", HULL);
    write("game/Config/shipdata.plist", HULL);
    write("game/Config/whitelist.plist", "{}");
    PackChecker plain = new PackChecker();

    assertEquals(List.of(), rules(plain.withDependencies(List.of(zip("b.oxp"))), ships));
    assertEquals(List.of(), rules(plain.withGame(folder.resolve("game")), ships));
    assertEquals(List.of("undefined-ship"), rules(plain, ships));
  }

  @Test
  void aBadPathIsNamed() throws IOException {
    Path pack = write("a.oxp/Config/shipdata.plist", TUG);
    Path absent = folder.resolve("absent");
    PackChecker plain = new PackChecker();

    for (IOException failure :
        List.of(
            assertThrows(IOException.class, () -> plain.check(absent)),
            assertThrows(IOException.class, () -> plain.withGame(absent).check(pack)),
            assertThrows(
                IOException.class, () -> plain.withDependencies(List.of(absent)).check(pack)))) {
      assertTrue(failure.getMessage().startsWith(absent.toString()), failure.getMessage());
    }
  }
}
