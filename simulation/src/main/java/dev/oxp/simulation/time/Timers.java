package dev.oxp.simulation.time;

import dev.oxp.simulation.host.Peer;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The running timers, as in the game's OOScriptTimer. */
public final class Timers {
  private final Clock clock;
  private final Set<Timer> running = new LinkedHashSet<>();
  private double earliest = Double.POSITIVE_INFINITY;

  public Timers(Clock clock) {
    this.clock = clock;
  }

  /** A timer, stopped until it is started. */
  public final class Timer extends Peer {
    private final BooleanSupplier fire;
    private double nextTime;
    private double interval;
    private boolean hasRun;

    public String functionName = "anonymous";

    private Timer(double delay, double interval, BooleanSupplier fire) {
      this.fire = fire;
      setInterval(interval);
      nextTime = clock.absolute() + (clock.absolute() + delay < 0 ? this.interval : delay);
    }

    @Override
    public String apiClass() {
      return "Timer";
    }

    public double nextTime() {
      return nextTime;
    }

    /** Only while it is stopped. */
    public void setNextTime(double time) {
      nextTime = time;
    }

    public double interval() {
      return interval;
    }

    /** Unlike the constructor, this has no least value. With NaN, it fires in every frame. */
    public void setInterval(double seconds) {
      interval = seconds <= 0 ? -1 : seconds;
    }

    public boolean isRunning() {
      return running.contains(this);
    }

    public boolean start() {
      double now = clock.absolute();
      if (!isRunning() && nextTime <= now) {
        if (interval <= 0 && hasRun) {
          return false;
        }
        nextTime += Math.ceil((now - nextTime) / interval) * interval;
        if (nextTime <= now && hasRun) {
          nextTime += interval;
        }
      }
      running.add(this);
      earliest = Math.min(earliest, Double.isNaN(nextTime) ? now : nextTime);
      return true;
    }

    public void stop() {
      running.remove(this);
      hasRun = false;
    }
  }

  /** Creates a timer. Its callback returns false to stop it. */
  public Timer create(double delay, double interval, BooleanSupplier fire) {
    return new Timer(delay, interval, fire);
  }

  public Stream<Timer> running() {
    return running.stream();
  }

  public int count() {
    return running.size();
  }

  /** For the simulation's own delays. */
  public void after(double delay, Runnable action) {
    create(
            delay,
            -1,
            () -> {
              action.run();
              return false;
            })
        .start();
  }

  /** A timer that is started meanwhile waits for the next frame. */
  public void fireDue() {
    double now = clock.absolute();
    if (now < earliest) {
      return;
    }
    for (Timer timer :
        running.stream()
            .filter(each -> !(each.nextTime > now))
            .sorted(Comparator.comparingDouble(Timer::nextTime))
            .toList()) {
      if (timer.isRunning() && !(timer.nextTime > now)) {
        if (!timer.fire.getAsBoolean()) {
          timer.stop();
        }
        timer.hasRun = true;
        if (running.remove(timer)) {
          timer.start();
        }
      }
    }
    earliest =
        running.stream()
            .mapToDouble(timer -> Double.isNaN(timer.nextTime) ? now : timer.nextTime)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }
}
