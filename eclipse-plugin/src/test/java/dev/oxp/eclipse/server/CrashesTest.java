package dev.oxp.eclipse.server;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import org.junit.jupiter.api.Test;

final class CrashesTest {
  @Test
  void oldCrashesDoNotCount() {
    Crashes crashes = new Crashes();
    for (int i = 1; i < Crashes.MOST; i++) {
      assertTrue(crashes.mayRestartAfter(Instant.EPOCH));
    }
    assertFalse(crashes.mayRestartAfter(Instant.EPOCH.plusSeconds(1)));
    assertTrue(crashes.mayRestartAfter(Instant.EPOCH.plus(Crashes.WITHIN).plusSeconds(1)));
  }
}
