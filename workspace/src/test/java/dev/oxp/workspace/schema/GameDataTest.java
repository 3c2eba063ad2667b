package dev.oxp.workspace.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GameDataTest {
  private static GameData ship() {
    return GameData.EMPTY.as("ship");
  }

  private static GameData ship(String key, Object value) {
    return ship().and(key, value);
  }

  @Test
  void aKeyThatIsMissingOrUnreadableHasItsDefault() {
    assertEquals(160, ship().number("max_flight_speed"));
    assertEquals(160, ship("max_flight_speed", "fast").number("max_flight_speed"));
    assertEquals(0, ship("max_flight_speed", "0").number("max_flight_speed"));
    assertEquals("nullAI.plist", ship().text("ai_type"));
    assertTrue(ship().flag("frangible"));
    assertFalse(ship("frangible", "no").flag("frangible"));
    assertEquals(0.9, ship().chance("fragment_chance"));
    assertEquals(1, ship("fragment_chance", "yes").chance("fragment_chance"));
  }

  @Test
  void aDefaultMayBeAnotherKeysValue() {
    assertEquals(1, ship().number("max_flight_yaw"));
    assertEquals(3, ship("max_flight_pitch", "3").number("max_flight_yaw"));
  }

  @Test
  void innerDictionariesAndVariantsHaveTheirOwnSchemas() {
    GameData file = new GameData(Map.of(), Type.parse("map<@equipment-entry>"));
    assertEquals(12_500, file.data("EQ_ANY").data("weapon_info").number("range"));
    assertEquals(8, GameData.with("type", "flasher").as("subentity").number("size"));
  }

  @Test
  void readsVectorsInEveryNotation() {
    for (Object written :
        List.of("1 2 3", "1 2 3 4", List.of("1", 2, 3.0), Map.of("x", "1", "y", "2", "z", "3"))) {
      assertEquals(
          List.of(1.0, 2.0, 3.0), ship("scoop_position", written).vector("scoop_position"));
    }
    assertEquals(List.of(0.0, 0.0, 1.0, 0.0), GameData.with("q", Map.of("y", "1")).quaternion("q"));
  }

  @Test
  void ignoresWhatIsNoQuaternion() {
    for (Object written : List.of("0 1 0", "0, 1, 0, 0", List.of(0, 1, 0, 0, 0), Map.of("a", 1))) {
      assertEquals(List.of(1.0, 0.0, 0.0, 0.0), GameData.with("q", written).quaternion("q"));
    }
  }
}
