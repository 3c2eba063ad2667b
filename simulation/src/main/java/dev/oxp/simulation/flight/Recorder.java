package dev.oxp.simulation.flight;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.ai.LoadedAction;
import dev.oxp.simulation.ai.LoadedAi;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.journal.EncounterOutcome;
import dev.oxp.simulation.journal.RunFinding;
import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.workspace.packs.PackFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Watches an encounter, and makes its {@link EncounterOutcome}. */
public final class Recorder {
  private static final int MOST_EVENTS = 2000;
  private static final int LONGEST_TEXT = 300;
  private static final int MOST_MOMENTS = 600;
  private static final double BURST_SECONDS = 20;
  private static final double STUCK_SECONDS = 60;

  /** Messages that every state gets, and so are not reported as unhandled. */
  private static final Set<String> ROUTINE = Set.of("ENTER", "EXIT", "UPDATE");

  private static final class History {
    final Set<String> states = new LinkedHashSet<>();
    final Set<String> messages = new LinkedHashSet<>();
    final Map<FlyingShip, Burst> bursts = new HashMap<>();
    final Map<String, Integer> hitsOn = new LinkedHashMap<>();
    final List<EncounterOutcome.Moment> marks = new ArrayList<>();
    final Set<String> aiFailures = new LinkedHashSet<>();
    String firstAi = "";
    boolean isNamed;
    String shown = "";
    double lastChange;
    double lastAction;
    double lastMove;
  }

  /** The time of a burst's last hit, and its line of the timeline, which may be past the end. */
  private record Burst(double time, int line) {}

  private final FlightSimulation flight;
  private final boolean isOn;
  private final double start;
  private final Map<FlyingShip, History> histories = new LinkedHashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<PackFile, Optional<EncounterOutcome.Coverage>> coverage = new LinkedHashMap<>();
  private final List<EncounterOutcome.Event> timeline = new ArrayList<>();
  private final List<EncounterOutcome.Moment> track = new ArrayList<>();
  private double interval = 1;
  private double nextLook;
  private double nextMoment;
  private int eventsLeftOut;
  private long calls;
  private long callsNotModelled;

  /** Outside an encounter it is off: it keeps nothing, and only passes findings on. */
  Recorder(FlightSimulation flight, boolean isOn) {
    this.flight = flight;
    this.isOn = isOn;
    start = flight.now();
  }

  /** Seconds since the encounter began. */
  public double now() {
    return flight.now() - start;
  }

  private History history(FlyingShip craft) {
    return isOn ? histories.computeIfAbsent(craft, unused -> new History()) : new History();
  }

  /** Starts to record a ship, under a unique name, which it keeps if it leaves and comes back. */
  void boarded(FlyingShip craft) {
    History history = history(craft);
    if (isOn && !history.isNamed) {
      history.isNamed = true;
      int count = namesakes.merge(craft.name, 1, Integer::sum);
      craft.name += count > 1 ? " " + count : "";
    }
    history.lastChange = now();
  }

  void note(FlyingShip craft, String kind, String text) {
    if (!isOn) {
      return;
    }
    if (timeline.size() < MOST_EVENTS || kind.equals("fate")) {
      timeline.add(
          new EncounterOutcome.Event(
              now(), craft.name, kind, Ascii.truncate(text, LONGEST_TEXT, "..."), 1));
    } else {
      eventsLeftOut++;
    }
  }

  /** A burst of fire is one line. */
  void hit(FlyingShip attacker, FlyingShip victim) {
    History history = history(attacker);
    history.hitsOn.merge(victim.name, 1, Integer::sum);
    Burst burst = history.bursts.get(victim);
    int line;
    if (burst == null || now() - burst.time > BURST_SECONDS) {
      line = timeline.size() < MOST_EVENTS ? timeline.size() : Integer.MAX_VALUE;
      note(attacker, "hit", "hits " + victim.name);
    } else {
      line = burst.line;
      if (line < timeline.size()) {
        timeline.set(line, timeline.get(line).repeated());
      }
    }
    history.bursts.put(victim, new Burst(now(), line));
  }

  /** Notes where a ship is as its fate changes, which may be between two moments of the track. */
  void mark(FlyingShip craft) {
    if (isOn) {
      history(craft).marks.add(moment(List.of(craft)));
    }
  }

  /** Notes that a ship is not flown by the AI that it was given. */
  void aiFailed(FlyingShip craft, String ai, String why) {
    history(craft).aiFailures.add(Wording.code(ai) + " could not run: " + why + ".");
  }

  void entered(FlyingShip craft, LoadedAi program, String state) {
    coverage(program).ifPresent(covered -> covered.entered().add(state));
    if (history(craft).firstAi.isEmpty()) {
      history(craft).firstAi = program.name();
    }
    if (!program.isScript()) {
      entered(craft, state, state + " in " + program.name());
    }
  }

  public void entered(FlyingShip craft, String state, String shown) {
    History history = history(craft);
    history.states.add(state);
    if (!shown.equals(history.shown)) {
      history.shown = shown;
      history.lastChange = now();
      if (craft.isPowered() && !craft.isLaunchedMissile) {
        note(craft, "state", shown);
      }
    }
  }

  void received(
      FlyingShip craft, LoadedAi program, String state, String message, boolean isHandled) {
    if (isHandled) {
      history(craft).messages.add(message);
      coverage(program)
          .ifPresent(covered -> covered.ran().add(new EncounterOutcome.Handler(state, message)));
    } else if (!ROUTINE.contains(message)) {
      coverage(program)
          .ifPresent(
              covered -> covered.unhandled().add(new EncounterOutcome.Handler(state, message)));
    }
  }

  void acted(FlyingShip craft, LoadedAction order) {
    calls++;
    if (!order.name().equals("pauseAI:")) {
      history(craft).lastAction = now();
    }
  }

  void skipped() {
    callsNotModelled++;
  }

  void notModelled(String what, Optional<ScriptLine> place) {
    flight
        .world
        .host
        .journal()
        .report(
            RunFinding.Kind.NOT_MODELLED,
            "Not modelled: " + what + ".",
            place.filter(found -> flight.world.content.workspace.isSubject(found.file())));
  }

  /** Reports a fault, if it is in one of the pack's own AIs. */
  void fault(RunFinding.Kind kind, String message, Optional<ScriptLine> place) {
    if (place.filter(found -> flight.world.content.workspace.isSubject(found.file())).isPresent()) {
      flight.world.host.journal().report(kind, message, place);
    }
  }

  private Optional<EncounterOutcome.Coverage> coverage(LoadedAi program) {
    return program
        .file()
        .filter(unused -> isOn && !program.isScript())
        .flatMap(
            file ->
                coverage.computeIfAbsent(
                    file,
                    unused ->
                        Optional.of(file)
                            .filter(flight.world.content.workspace::isSubject)
                            .map(own -> uncovered(program, own))));
  }

  private static EncounterOutcome.Coverage uncovered(LoadedAi program, PackFile file) {
    List<EncounterOutcome.Handler> handlers = new ArrayList<>();
    program
        .states()
        .forEach(
            (state, messages) ->
                messages.forEach(
                    (message, orders) -> {
                      if (!orders.isEmpty()) {
                        handlers.add(new EncounterOutcome.Handler(state, message));
                      }
                    }));
    return new EncounterOutcome.Coverage(
        file,
        List.copyOf(program.states().keySet()),
        handlers,
        new LinkedHashSet<>(),
        new LinkedHashSet<>(),
        new LinkedHashSet<>());
  }

  void update(List<FlyingShip> crafts) {
    if (!isOn || now() < nextLook) {
      return;
    }
    nextLook = now() + 0.5;
    for (FlyingShip craft : crafts) {
      if (craft.helm.speed > 0) {
        history(craft).lastMove = now();
      }
      // A script idles for a moment between any two legs of a flight.
      if (craft.controller.isScript()
          && !flight.isScenery(craft)
          && craft.manoeuvre != Manoeuvre.IDLE) {
        entered(
            craft,
            craft.controller.shownState(),
            craft.controller.shownState() + " in " + craft.controller.name());
      }
    }
    if (now() >= nextMoment) {
      addMoment(crafts);
    }
  }

  void addMoment(List<FlyingShip> crafts) {
    track.add(moment(crafts));
    if (track.size() > MOST_MOMENTS) {
      // A long encounter keeps every other moment.
      for (int i = track.size() - 2; i > 0; i -= 2) {
        track.remove(i);
      }
      interval *= 2;
    }
    nextMoment = now() + interval;
  }

  private EncounterOutcome.Moment moment(List<FlyingShip> crafts) {
    return new EncounterOutcome.Moment(
        now(),
        crafts.stream()
            .map(
                craft ->
                    new EncounterOutcome.Sighting(
                        craft.name,
                        craft.position(),
                        craft.controller.shownState(),
                        craft.ship.energy / craft.ship.maxEnergy,
                        craft.fate().label(),
                        craft.fate() == Fate.FLYING || craft.isPresent()))
            .toList());
  }

  /**
   * A ship that waits and keeps looking is not stuck, and nor is one that was not built to move.
   */
  private Optional<String> stuck(FlyingShip craft) {
    History history = history(craft);
    double since = now() - STUCK_SECONDS;
    if (!craft.isPresent()
        || history.lastChange > since
        || craft.helm.maxSpeed <= 0
        || craft.ship.crew.isEmpty()
        || !craft.isPowered()
        || craft.ship instanceof Station
        || craft.controller.program().flatMap(LoadedAi::file).isEmpty()) {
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
                    && !craft.controller.isScript());
  }

  public EncounterOutcome.Ending ending(FlyingShip craft) {
    History history = history(craft);
    Ship ship = craft.ship;
    return new EncounterOutcome.Ending(
        craft.fate().label(),
        craft.controller.name(),
        craft.controller.shownState(),
        List.copyOf(history.states),
        List.copyOf(history.messages),
        ship.position,
        Math.max(0, ship.energy),
        ship.hold.pods.size(),
        ship.bounty,
        history.hitsOn.values().stream().mapToInt(Integer::intValue).sum(),
        stuck(craft));
  }

  private EncounterOutcome.Participant participant(FlyingShip craft) {
    History history = history(craft);
    return new EncounterOutcome.Participant(
        craft.name,
        craft.entry,
        craft.ship.shownName(),
        history.firstAi,
        craft.fate().label(),
        ImmutableMap.copyOf(history.hitsOn),
        List.copyOf(history.marks),
        List.copyOf(history.aiFailures));
  }

  EncounterOutcome outcome(long seed, Map<String, FlyingShip> cast) {
    Map<String, EncounterOutcome.Ending> ships = new LinkedHashMap<>();
    cast.forEach((name, craft) -> ships.put(name, ending(craft)));
    return new EncounterOutcome(
        seed,
        now(),
        ships,
        histories.keySet().stream().map(this::participant).toList(),
        List.copyOf(timeline),
        eventsLeftOut,
        coverage.values().stream().flatMap(Optional::stream).toList(),
        List.copyOf(track),
        calls,
        callsNotModelled);
  }
}
