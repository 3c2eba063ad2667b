package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Which screen the player sees, and the events as one gives way to another. */
public final class Screens {
  public static final String MAIN = "GUI_SCREEN_MAIN";
  public static final String STATUS = "GUI_SCREEN_STATUS";
  public static final String INTERFACES = "GUI_SCREEN_INTERFACES";
  private static final String MISSION = "GUI_SCREEN_MISSION";
  private static final String REPORT = "GUI_SCREEN_REPORT";

  /** The game announces these before it shows them. */
  private static final Pattern ANNOUNCED =
      Pattern.compile(
          "GUI_SCREEN_(STATUS|MANIFEST|EQUIP_SHIP|SHIPYARD|INTERFACES|SYSTEM_DATA|MARKET(INFO)?|.*_CHART)");

  private final World world;
  private final List<String> report = new ArrayList<>();
  private String gui = STATUS;
  private Optional<Screen> screen = Optional.empty();
  private Optional<Ship> model = Optional.empty();

  Screens(World world) {
    this.world = world;
  }

  public String gui() {
    return gui;
  }

  /** The mission screen, if one is up. */
  public Optional<Screen> current() {
    return screen.filter(unused -> gui.equals(MISSION));
  }

  /** The same, or the one whose callback is running. */
  public Optional<Screen> latest() {
    return screen;
  }

  public Optional<Ship> model() {
    return model;
  }

  public void addToReport(String text) {
    report.add(text);
  }

  public void switchTo(String next) {
    String old = gui;
    if (!next.equals(old)) {
      if (ANNOUNCED.matcher(next).matches()) {
        world.events.toPlayer("guiScreenWillChange", next, old);
      }
      gui = next;
      world.events.toPlayer("guiScreenChanged", next, old);
      if (next.equals("GUI_SCREEN_SYSTEM_DATA")) {
        world.legacy().runWorldScripts();
      }
    }
  }

  void afterLoad() {
    gui = "GUI_SCREEN_LOAD";
    switchTo(STATUS);
    offer("missionScreenOpportunity");
  }

  /** A jump changes the screen without raising an event. */
  void afterJump() {
    gui = MAIN;
  }

  public void show(Screen next) {
    screen = Optional.of(next);
    world.write(Journal.Channel.SCREEN, (next.title + ": " + next.text).strip());
    switchTo(MISSION);
  }

  /** In the order of their keys. A line without text is a gap. */
  public void addChoices(Screen screen, GameData choices) {
    choices.values().keySet().stream()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .forEach(
            key -> {
              String text =
                  world.texts.expand(
                      choices.string(key).orElseGet(() -> choices.data(key).text("text")));
              if (!text.isEmpty() && !choices.data(key).flag("unselectable")) {
                screen.choices.add(new Screen.Choice(key, text));
              }
            });
    if (screen.choices.isEmpty() && !choices.values().isEmpty()) {
      screen.choices.add(new Screen.Choice("", ""));
    }
  }

  /** Puts a ship on the next screen, in place of any that is there. */
  public void showModel(Optional<String> role) {
    model.ifPresent(world.space::remove);
    model = Optional.empty();
    model =
        role.filter(unused -> world.travel.dockedAt().isPresent()).flatMap(world.ships::withRole);
    model.ifPresent(
        ship -> {
          ship.status = "STATUS_COCKPIT_DISPLAY";
          ship.scanClass = "CLASS_NO_DRAW";
          ship.position = Vec.Z.times(3.6 * ship.radius);
          world.space.add(ship);
        });
  }

  /** As in the game's handleMissionCallback. */
  public void answer(Optional<String> choice) {
    Screen answered = current().orElseThrow();
    if (choice.isPresent()) {
      world.legacy().chose(choice);
    }
    showModel(Optional.empty());
    switchTo(world.travel.isDocked() ? answered.exitScreen : MAIN);
    finish(answered, choice);
    if (!world.travel.isDocked()) {
      offer("missionScreenEnded");
    } else if (!gui.equals(MISSION)) {
      screen = Optional.empty();
      if (!offer("missionScreenEnded")) {
        offer("missionScreenOpportunity");
      }
    }
    if (choice.isPresent()) {
      world.legacy().runWorldScripts();
    }
  }

  private static void finish(Screen screen, Optional<String> choice) {
    Consumer<Optional<String>> callback = screen.callback;
    screen.callback = unused -> {};
    callback.accept(choice);
  }

  /** The player leaves a screen by a function key, and its callback is never called. */
  public void interrupt() {
    showModel(Optional.empty());
    switchTo(STATUS);
    screen = Optional.empty();
    if (!offer("missionScreenEnded")) {
      offer("missionScreenOpportunity");
    }
  }

  void beforeLaunch() {
    current().ifPresent(open -> finish(open, Optional.empty()));
    switchTo(MAIN);
    showModel(Optional.empty());
  }

  void afterDocking() {
    if (!gui.equals(MISSION)) {
      switchTo(STATUS);
    }
    offer("missionScreenOpportunity");
  }

  /** Reads the arrival report, if it is up. */
  public void dismissReport() {
    if (gui.equals(REPORT)) {
      switchTo(STATUS);
      world.events.toPlayer("reportScreenEnded");
      offer("missionScreenOpportunity");
    }
  }

  /**
   * Tells the world scripts in turn until one shows a screen. An arrival report comes before all.
   */
  private boolean offer(String event) {
    if (!gui.equals(MISSION) && !report.isEmpty() && world.travel.isDocked()) {
      report.forEach(line -> world.write(Journal.Channel.REPORT, line));
      report.clear();
      switchTo(REPORT);
      return true;
    }
    for (ScriptObject script : world.events.scripts().values()) {
      if (!gui.equals(MISSION) && world.travel.isDocked()) {
        world.host.send(script, event);
      }
    }
    return gui.equals(MISSION);
  }
}
