package dev.oxp.simulation.flight;

import com.google.common.base.Ascii;
import dev.oxp.simulation.ai.Order;
import dev.oxp.simulation.ai.Program;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.journal.Finding;
import dev.oxp.simulation.journal.Outcome;
import dev.oxp.simulation.journal.Place;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Watches an encounter, and makes its {@link Outcome}. */
public final class Recorder {
  private static final int MOST_EVENTS = 2000;
  private static final int LONGEST_TEXT = 300;
  private static final int MOST_MOMENTS = 600;
  private static final double BURST_SECONDS = 20;
  private static final double STUCK_SECONDS = 60;

  /** Every state gets these, and few need all three. */
  private static final Set<String> ROUTINE = Set.of("ENTER", "EXIT", "UPDATE");

  private static final class History {
    final Set<String> states = new LinkedHashSet<>();
    final Set<String> messages = new LinkedHashSet<>();
    final Map<Craft, Double> lastHit = new HashMap<>();
    String shown = "";
    double lastChange;
    double lastAction;
    double lastMove;
    int hits;
  }

  private final Sky sky;
  private final Map<Craft, History> histories = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<PackFile, Optional<Outcome.Coverage>> coverage = new LinkedHashMap<>();
  private final List<Outcome.Event> timeline = new ArrayList<>();
  private final List<Outcome.Moment> track = new ArrayList<>();
  private double interval = 1;
  private double nextLook;
  private double nextMoment;
  private long calls;
  private long callsNotModelled;

  Recorder(Sky sky) {
    this.sky = sky;
  }

  private History history(Craft craft) {
    return histories.computeIfAbsent(craft, unused -> new History());
  }

  /** Gives it a name of its own. */
  void boarded(Craft craft) {
    int count = namesakes.merge(craft.name, 1, Integer::sum);
    craft.name += count > 1 ? " " + count : "";
    history(craft).lastChange = sky.now();
  }

  void note(Craft craft, String kind, String text) {
    if (timeline.size() < MOST_EVENTS || kind.equals("fate")) {
      timeline.add(
          new Outcome.Event(
              sky.now(), craft.name, kind, Ascii.truncate(text, LONGEST_TEXT, "...")));
    }
  }

  /** A burst of fire is one line. */
  void hit(Craft attacker, Craft victim) {
    History history = history(attacker);
    history.hits++;
    Double last = history.lastHit.put(victim, sky.now());
    if (last == null || sky.now() - last > BURST_SECONDS) {
      note(attacker, "hit", "hits " + victim.name);
    }
  }

  void entered(Craft craft, Program program, String state) {
    coverage(program).ifPresent(covered -> covered.entered().add(state));
    if (!program.isScript()) {
      entered(craft, state, state + " in " + program.name());
    }
  }

  public void entered(Craft craft, String state, String shown) {
    History history = history(craft);
    history.states.add(state);
    if (!shown.equals(history.shown)) {
      history.shown = shown;
      history.lastChange = sky.now();
      if (craft.isPowered() && !craft.isLaunchedMissile) {
        note(craft, "state", shown);
      }
    }
  }

  void received(Craft craft, Program program, String state, String message, boolean isHandled) {
    if (isHandled) {
      history(craft).messages.add(message);
      coverage(program)
          .ifPresent(covered -> covered.ran().add(new Outcome.Handler(state, message)));
    } else if (!ROUTINE.contains(message)) {
      coverage(program)
          .ifPresent(covered -> covered.unhandled().add(new Outcome.Handler(state, message)));
    }
  }

  void acted(Craft craft, Order order) {
    calls++;
    if (!order.name().equals("pauseAI:")) {
      history(craft).lastAction = sky.now();
    }
  }

  void skipped() {
    callsNotModelled++;
  }

  void notModelled(String what, Optional<Place> place) {
    sky.world
        .host
        .journal()
        .report(
            Finding.Kind.NOT_MODELLED,
            "Not modelled: " + what + ".",
            place.filter(found -> sky.world.workspace.isSubject(found.file())));
  }

  /** One that is not in the pack's own AIs is only on the timeline. */
  void fault(Finding.Kind kind, String message, Optional<Place> place) {
    if (place.filter(found -> sky.world.workspace.isSubject(found.file())).isPresent()) {
      sky.world.host.journal().report(kind, message, place);
    }
  }

  private Optional<Outcome.Coverage> coverage(Program program) {
    return program
        .file()
        .filter(unused -> !program.isScript())
        .flatMap(
            file ->
                coverage.computeIfAbsent(
                    file,
                    unused ->
                        Optional.of(file)
                            .filter(sky.world.workspace::isSubject)
                            .map(own -> uncovered(program, own))));
  }

  private static Outcome.Coverage uncovered(Program program, PackFile file) {
    List<Outcome.Handler> handlers = new ArrayList<>();
    program
        .states()
        .forEach(
            (state, messages) ->
                messages.forEach(
                    (message, orders) -> {
                      if (!orders.isEmpty()) {
                        handlers.add(new Outcome.Handler(state, message));
                      }
                    }));
    return new Outcome.Coverage(
        file,
        List.copyOf(program.states().keySet()),
        handlers,
        new LinkedHashSet<>(),
        new LinkedHashSet<>(),
        new LinkedHashSet<>());
  }

  void update(List<Craft> crafts) {
    if (sky.now() < nextLook) {
      return;
    }
    nextLook = sky.now() + 0.5;
    for (Craft craft : crafts) {
      if (craft.helm.speed > 0) {
        history(craft).lastMove = sky.now();
      }
      // A script idles for a moment between any two legs of a flight.
      if (craft.mind.isScript() && !sky.isScenery(craft) && craft.manoeuvre != Manoeuvre.IDLE) {
        entered(
            craft, craft.mind.shownState(), craft.mind.shownState() + " in " + craft.mind.name());
      }
    }
    if (sky.now() >= nextMoment) {
      track.add(
          new Outcome.Moment(
              sky.now(),
              crafts.stream()
                  .map(
                      craft ->
                          new Outcome.Sighting(
                              craft.name,
                              craft.position(),
                              craft.mind.shownState(),
                              craft.ship.energy / craft.ship.maxEnergy))
                  .toList()));
      if (track.size() > MOST_MOMENTS) {
        // A long encounter keeps every other moment.
        for (int i = track.size() - 2; i > 0; i -= 2) {
          track.remove(i);
        }
        interval *= 2;
      }
      nextMoment = sky.now() + interval;
    }
  }

  /**
   * A ship that waits and keeps looking is not stuck, and nor is one that was not built to move.
   */
  private Optional<String> stuck(Craft craft) {
    History history = history(craft);
    double since = sky.now() - STUCK_SECONDS;
    if (!craft.isPresent()
        || history.lastChange > since
        || craft.helm.maxSpeed <= 0
        || craft.ship.crew.isEmpty()
        || !craft.isPowered()
        || craft.ship instanceof Station
        || craft.mind.program().flatMap(Program::file).isEmpty()) {
      return Optional.empty();
    } else if (craft.manoeuvre == Manoeuvre.FLY_TO && history.lastMove < since) {
      return Optional.of("it is to fly to its destination, but its speed is 0");
    }
    return Optional.of(
            "it has had nothing to do for a minute, and has done nothing to find something")
        .filter(
            unused ->
                craft.manoeuvre == Manoeuvre.IDLE
                    && history.lastAction < since
                    && !craft.mind.isScript());
  }

  public Outcome.Ending ending(Craft craft) {
    History history = history(craft);
    Ship ship = craft.ship;
    return new Outcome.Ending(
        craft.fate.label(),
        craft.mind.name(),
        craft.mind.shownState(),
        List.copyOf(history.states),
        List.copyOf(history.messages),
        ship.position,
        Math.max(0, ship.energy),
        ship.hold.pods.size(),
        ship.bounty,
        history.hits,
        stuck(craft));
  }

  public Outcome outcome(long seed, Map<String, Craft> cast) {
    Map<String, Outcome.Ending> ships = new LinkedHashMap<>();
    cast.forEach((name, craft) -> ships.put(name, ending(craft)));
    return new Outcome(
        seed,
        sky.now(),
        ships,
        List.copyOf(timeline),
        coverage.values().stream().flatMap(Optional::stream).toList(),
        List.copyOf(track),
        calls,
        callsNotModelled);
  }
}
