package dev.oxp.simulation.flight;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** What is to be done at a later time, in the order of those times. */
final class Schedule {
  private record Appointment(double time, long order, Runnable deed) {}

  private final PriorityQueue<Appointment> appointments =
      new PriorityQueue<>(
          Comparator.comparingDouble(Appointment::time).thenComparingLong(Appointment::order));
  private long count;

  void at(double time, Runnable deed) {
    appointments.add(new Appointment(time, count++, deed));
  }

  void runDue(double now) {
    while (!appointments.isEmpty() && appointments.element().time <= now) {
      appointments.remove().deed.run();
    }
  }

  /** Empties it, and returns what puts it back as it was. */
  Runnable setAside() {
    List<Appointment> kept = List.copyOf(appointments);
    appointments.clear();
    return () -> {
      appointments.clear();
      appointments.addAll(kept);
    };
  }
}
