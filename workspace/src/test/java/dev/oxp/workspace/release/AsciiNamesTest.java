package dev.oxp.workspace.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class AsciiNamesTest {
  private static final List<String> FOREIGN =
      List.of("Рейс", "Реис", "Груз", "Груз 2", "任務", "配達", "Tug 任務", "Tug 配達");

  @Test
  void asciiNamesGetNoHash() {
    assertEquals("oolite.oxp.A_B.tug-1", AsciiNames.forFile("oolite.oxp.A & B.tug-1"));
    assertEquals("_tug", AsciiNames.forFile(".tug"));
    assertEquals("cafe_s_tug", AsciiNames.key("Café’s Tug", "pack"));
    assertEquals("pack3_tugs", AsciiNames.key("3 tugs", "pack"));
  }

  @Test
  void otherNamesStayApart() {
    List<String> files = FOREIGN.stream().map(AsciiNames::forFile).distinct().toList();
    List<String> keys =
        FOREIGN.stream().map(name -> AsciiNames.key(name, "pack")).distinct().toList();

    assertEquals(FOREIGN.size(), files.size());
    assertEquals(FOREIGN.size(), keys.size());
    assertTrue(files.stream().allMatch(name -> name.matches("\\w+")), files.toString());
    assertTrue(keys.stream().allMatch(name -> name.matches("[a-z][a-z0-9_]*")), keys.toString());
  }

  @Test
  void macOSSpellingOfANameGivesTheSame() {
    assertEquals(AsciiNames.forFile("\u0439"), AsciiNames.forFile("\u0438\u0306"));
    assertEquals(AsciiNames.key("\u0439", "pack"), AsciiNames.key("\u0438\u0306", "pack"));
  }
}
