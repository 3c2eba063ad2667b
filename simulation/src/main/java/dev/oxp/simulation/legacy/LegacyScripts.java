package dev.oxp.simulation.legacy;

import dev.oxp.dsl.model.Values;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.LegacyEngine;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.legacy.LegacyParser;
import dev.oxp.workspace.packs.PackFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The legacy scripts of one game: when each runs, and for which ship. */
public final class LegacyScripts implements LegacyEngine {
  /** Out of ordinary flight, the timer runs the world scripts only on these. */
  private static final Pattern SAFE_SCREENS =
      Pattern.compile(
          "GUI_SCREEN_(EQUIP_SHIP|INTERFACES|MANIFEST|SHIPYARD|.*_CHART|STATUS|SYSTEM_DATA)");

  private final World world;
  private final LegacyState state;
  private final LegacyInterpreter interpreter;
  private final Map<ScriptObject, LegacyProgram> worldScripts = new LinkedHashMap<>();

  public LegacyScripts(World world) {
    this.world = world;
    state = new LegacyState(world);
    interpreter = new LegacyInterpreter(world, state);
  }

  /** Adds the world scripts of a plist. To JavaScript each is a script with only a name. */
  public void load(PackFile file) {
    Programs.of(world.content.workspace)
        .worldScripts(file)
        .forEach(
            (name, program) -> {
              ScriptObject script = world.host.standIn(name);
              world.events.add(script);
              worldScripts.put(script, program);
              world.host.journal().defined(new Journal.Handler(file, name));
            });
  }

  @Override
  public void update() {
    if (state.isDue()
        && (world.player.travel.isInFlight()
            || SAFE_SCREENS.matcher(world.player.screens.gui()).matches())) {
      runWorldScripts();
      state.postpone();
    }
  }

  @Override
  public void runWorldScripts() {
    worldScripts.forEach(
        (script, program) -> {
          // A later script of its name has taken its place.
          if (script.equals(world.events.scripts().get(script.name()))) {
            program
                .file()
                .map(file -> new Journal.Handler(file, script.name()))
                .ifPresent(world.host.journal()::ran);
            interpreter.run(program, script.name(), world.ship(), world.ship());
          }
        });
  }

  @Override
  public void arrived() {
    runWorldScripts();
    state.resetTimer();
  }

  /** A JavaScript screen's choice goes to its callback alone. */
  @Override
  public void chose(Optional<String> choice) {
    Screens screens = world.player.screens;
    state.choice = screens.current().equals(state.screen) ? choice : Optional.empty();
  }

  @Override
  public double timer() {
    return state.timer();
  }

  @Override
  public String substituted(String text) {
    return text.contains("_") ? interpreter.substituted(text) : text;
  }

  @Override
  public boolean holds(Object conditions) {
    return interpreter.holds(Programs.of(world.content.workspace).conditions(conditions));
  }

  /** As the game's default ship script does. */
  @Override
  public void attach(Ship ship, ScriptObject script) {
    actions(ship, "launch_actions")
        .ifPresent(it -> handle(script, "shipSpawned", unused -> run(it, ship, ship)));
    actions(ship, "death_actions")
        .ifPresent(it -> handle(script, "shipDied", unused -> run(it, ship, ship)));
    actions(ship, "script_actions")
        .ifPresent(
            it -> {
              handle(
                  script,
                  "otherShipDocked",
                  docker -> docker.filter(Ship::isPlayer).ifPresent(by -> run(it, by, ship)));
              // The other way round, so that a pod's awards go to whoever scoops it.
              handle(
                  script, "shipWasScooped", scooper -> scooper.ifPresent(by -> run(it, ship, by)));
            });
    actions(ship, "setup_actions").ifPresent(it -> run(it, ship, ship));
  }

  private Optional<LegacyProgram> actions(Ship ship, String key) {
    return ship.data()
        .value(key)
        .map(list -> Programs.of(world.content.workspace).ofShip(ship.key, list));
  }

  private void handle(ScriptObject script, String event, Consumer<Optional<Ship>> handler) {
    script.put(
        event,
        script,
        world.host.function(
            event,
            args -> {
              handler.accept(Js.peer(args.raw(0), Ship.class));
              return Js.UNDEFINED;
            }));
  }

  /** Ships of one name share their local variables. */
  private void run(LegacyProgram program, Ship actor, Ship subject) {
    interpreter.run(program, "the actions of " + subject.name, actor, subject);
  }

  @Override
  public void runForSystem(Object actions) {
    LegacyProgram program = Programs.of(world.content.workspace).ofSystem(actions);
    interpreter.run(program, "the actions of a system", world.ship(), world.ship());
  }

  @Override
  public void runForCharacter(String name, Object actions) {
    LegacyProgram program = Programs.of(world.content.workspace).ofCharacter(actions);
    interpreter.run(program, "the actions of " + name, world.ship(), world.ship());
  }

  @Override
  public void runOnTarget(Ship target, String command) {
    LegacyParser.command(Values.text(command), 0, true)
        .map(only -> new LegacyProgram(List.of(only), Optional.empty()))
        .ifPresent(program -> interpreter.run(program, "an AI's action", target, target));
  }
}
