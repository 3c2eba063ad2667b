package dev.oxp.ide.systems;

import static dev.oxp.ide.EditorFixture.open;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oxp.galaxy.Galaxy;
import dev.oxp.galaxy.RuleSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class SystemHintTest {

  private static List<String> hints(String files) {
    return SystemHint.in(open(files).view()).stream()
        .map(hint -> hint.offset() + " " + hint.label())
        .toList();
  }

  @Test
  void aSystemsNumberShowsItsName() {
    assertEquals(List.of("9 Zaonce"), hints("//- Config/planetinfo.plist\n§{ \"0 129\" = {}; }"));
    assertEquals(
        List.of("20 Zaonce in galaxy 1"),
        hints("//- Config/characters.plist\n§{ a = { origin = 129; insurance = 7; }; }"));
    assertEquals(
        List.of("37 Zaonce"),
        hints(
            "//- Missions/a.mission\n§mission a { galaxy: first source: 129 destination: Lave }"));
    assertEquals(
        List.of("39 " + Galaxy.standard(1, RuleSet.OOLITE).system(7).name()),
        hints("//- Config/script.js\n§if (galaxyNumber == 1 && system.ID == 7) {}"));
  }
}
