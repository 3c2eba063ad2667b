package dev.oxp.eclipse.server;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Tells a server that had a mishap from one that cannot run. */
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
