package dev.oxp.eclipse.server;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import org.junit.jupiter.api.Test;

final class CrashCounterTest {
  @Test
  void oldCrashesDoNotCount() {
    CrashCounter crashes = new CrashCounter();
    for (int i = 1; i < CrashCounter.MOST; i++) {
      assertTrue(crashes.mayRestartAfter(Instant.EPOCH));
    }
    assertFalse(crashes.mayRestartAfter(Instant.EPOCH.plusSeconds(1)));
    assertTrue(crashes.mayRestartAfter(Instant.EPOCH.plus(CrashCounter.WITHIN).plusSeconds(1)));
  }
}
