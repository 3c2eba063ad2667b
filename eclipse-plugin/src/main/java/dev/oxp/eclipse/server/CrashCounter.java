package dev.oxp.eclipse.server;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Counts recent crashes, so that a server that cannot run is not restarted for ever. */
final class CrashCounter {
  static final int MOST = 5;
  static final Duration WITHIN = Duration.ofMinutes(3);

  private final List<Instant> recent = new ArrayList<>();

  synchronized boolean mayRestartAfter(Instant crash) {
    recent.add(crash);
    recent.removeIf(earlier -> earlier.isBefore(crash.minus(WITHIN)));
    return recent.size() < MOST;
  }

  synchronized void forget() {
    recent.clear();
  }
}
