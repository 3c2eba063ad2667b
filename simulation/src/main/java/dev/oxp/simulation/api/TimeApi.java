package dev.oxp.simulation.api;

import dev.oxp.simulation.host.ApiBindings;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.host.RunawayError;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.text.Formats;
import dev.oxp.simulation.time.Clock;
import dev.oxp.simulation.time.Timers;
import dev.oxp.simulation.world.World;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.BaseFunction;

/** The clock, timers and frame callbacks. */
final class TimeApi {
  private static final double SHORTEST_INTERVAL = 0.25;

  /** Timers and callbacks that each start more would fill the frame, though every one returns. */
  private static final int MOST_RUNNING = 20_000;

  private TimeApi() {}

  private static void limit(int running, String what) {
    if (running > MOST_RUNNING) {
      throw new RunawayError(
          "This code starts more and more " + what + ", which would bring the game to a halt.");
    }
  }

  static void bind(ApiBindings bindings, World world) {
    clock(bindings.of("Clock"), world.time.clock);
    bindings.of("Clock").get("legacy_scriptTimer", () -> world.legacy().timer());
    bindings.statics("Timer").method("new", args -> newTimer(world, args));
    var timer = bindings.of("Timer", Timers.Timer.class);
    timer.get("interval", Timers.Timer::interval);
    timer.set("interval", (self, to) -> self.setInterval(to.number(0)));
    timer.get("nextTime", Timers.Timer::nextTime);
    timer.set(
        "nextTime",
        (self, to) -> {
          if (self.isRunning()) {
            world.host.warn("the next time of a running timer cannot be changed.");
          } else {
            self.setNextTime(to.number(0));
          }
        });
    timer.get("isRunning", Timers.Timer::isRunning);
    timer.get("start", Timers.Timer::start);
    timer.action("stop", (self, args) -> self.stop());
    timer.get("toString", TimeApi::describe);
    frameCallbacks(bindings.of(ApiBindings.GLOBAL), world);
  }

  private static String describe(Timers.Timer timer) {
    return "[Timer nextTime: %s, %s, %s, function: %s]"
        .formatted(
            Formats.general(timer.nextTime()),
            timer.interval() <= 0 ? "one-shot" : "interval: " + Formats.general(timer.interval()),
            timer.isRunning() ? "running" : "not running",
            timer.functionName);
  }

  private static String dial(Clock clock) {
    return Formats.clock(clock.seconds()) + (clock.isAdjusting() ? " (adjusting)" : "");
  }

  private static void clock(ApiBindings.Binder<Object> api, Clock clock) {
    api.get("absoluteSeconds", () -> clock.absolute());
    api.get("seconds", () -> clock.seconds());
    api.get("adjustedSeconds", () -> clock.adjusted());
    api.get("isAdjusting", () -> clock.isAdjusting());
    api.get("minutes", () -> Math.floor(clock.seconds() / 60));
    api.get("hours", () -> Math.floor(clock.seconds() / 3600));
    api.get("days", () -> clock.day());
    api.get("daysComponent", () -> clock.day());
    api.get("secondsComponent", () -> Math.floor(clock.seconds()) % 60);
    api.get("minutesComponent", () -> Math.floor(clock.seconds() / 60) % 60);
    api.get("hoursComponent", () -> Math.floor(clock.seconds() / 3600) % 24);
    api.get("clockString", () -> dial(clock));
    api.get("toString", () -> dial(clock));
    api.method("clockStringForTime", args -> Formats.clock(args.number(0)));
    api.method(
        "addSeconds",
        args -> {
          boolean allowed = args.number(0) >= 1 && args.number(0) <= 30 * Clock.DAY;
          clock.add(allowed ? args.number(0) : 0);
          return allowed;
        });
  }

  private static Timers.Timer newTimer(World world, Args args) {
    limit(world.time.timers.count(), "timers");
    Object function = args.function(1);
    double delay = args.real(2);
    double interval = args.count() > 3 ? args.number(3) : -1;
    if (delay < 0 && interval <= 0) {
      throw Js.error(
          "a timer with a negative delay needs an interval; the game ends the handler here, and"
              + " logs nothing");
    }
    Optional<ScriptObject> owner = world.host.running();
    Object self = args.raw(0);
    Timers.Timer timer =
        world.time.timers.create(
            delay,
            interval <= 0 ? -1 : Math.max(SHORTEST_INTERVAL, interval),
            () -> {
              boolean alive = isAlive(world, self);
              if (alive) {
                world.host.call(owner, "a timer", function, self);
              }
              return alive;
            });
    if (function instanceof BaseFunction named && !named.getFunctionName().isEmpty()) {
      timer.functionName = named.getFunctionName();
    }
    if (delay >= 0) {
      timer.start();
    }
    return timer;
  }

  /**
   * The game stops a timer whose {@code this} it cannot describe, and the global object is one
   * such.
   */
  private static boolean isAlive(World world, @Nullable Object self) {
    return !Js.isNothing(self)
        && !world.host.global().equals(self)
        && !(self instanceof ScriptObject script && script.isRetired())
        && Js.peer(self, Peer.class).filter(Peer::isStale).isEmpty();
  }

  private static void frameCallbacks(ApiBindings.Binder<Object> global, World world) {
    global.method(
        "addFrameCallback",
        args -> {
          limit(world.time.frameCallbacks.count(), "frame callbacks");
          Object function = args.function(0);
          Optional<ScriptObject> owner = world.host.running();
          return world.time.frameCallbacks.add(
              delta -> world.host.call(owner, "a frame callback", function, null, delta));
        });
    global.action(
        "removeFrameCallback", args -> world.time.frameCallbacks.remove((int) args.number(0)));
    global.method(
        "isValidFrameCallback", args -> world.time.frameCallbacks.has((int) args.number(0)));
  }
}
