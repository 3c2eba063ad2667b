package dev.oxp.dsl.text;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class GlobTest {
  @Test
  void onlyTheLooseFormIgnoresCaseAndKnowsQuestionMarks() {
    assertTrue(Glob.matches("l?v*", "Lave"));
    assertFalse(Glob.matchesExactly("lav*", "Lave"));
    assertFalse(Glob.matchesExactly("L?ve", "Lave"));
    assertTrue(Glob.matchesExactly("Old/*.js", "Old/a/b.js"));
    assertFalse(Glob.matchesExactly("ab*ba", "aba"));
  }
}
