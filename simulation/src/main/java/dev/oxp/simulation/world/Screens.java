package dev.oxp.simulation.world;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.workspace.schema.GameData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Which screen the player sees, and the events as one gives way to another. */
public final class Screens {
  public static final String MAIN = "GUI_SCREEN_MAIN";
  public static final String STATUS = "GUI_SCREEN_STATUS";
  public static final String INTERFACES = "GUI_SCREEN_INTERFACES";
  private static final String MISSION = "GUI_SCREEN_MISSION";
  private static final String OPTIONS = "GUI_SCREEN_OPTIONS";
  private static final String REPORT = "GUI_SCREEN_REPORT";

  /** The game announces these before it shows them. */
  private static final Pattern ANNOUNCED =
      Pattern.compile(
          "GUI_SCREEN_(STATUS|MANIFEST|EQUIP_SHIP|SHIPYARD|INTERFACES|SYSTEM_DATA|MARKET(INFO)?|.*_CHART)");

  /** A mission screen that names any other is followed by the status screen. */
  private static final Pattern EXITS =
      Pattern.compile(
          "GUI_SCREEN_(MANIFEST|EQUIP_SHIP|SHIPYARD|.*_CHART|SYSTEM_DATA|MARKET(INFO)?|INTERFACES)");

  public static final String FORWARD_VIEW = "VIEW_FORWARD";
  public static final String EXTERNAL_VIEW = "VIEW_CUSTOM";
  private static final String SCREEN_VIEW = "VIEW_GUI_DISPLAY";
  private static final int QUICK_SAVE_ROW = 6;
  private static final int LAST_ROW = 21;
  private static final int LAST_ROW_WITHOUT_HUD = 27;

  /** What follows the mission screen. A script may change it until its callback has returned. */
  public String exitScreen = MAIN;

  private final World world;
  private String view = SCREEN_VIEW;
  private int selectedRow = -1;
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

  public String view() {
    return view;
  }

  public void addToReport(String text) {
    if (!text.isEmpty()) {
      report.add(text);
    }
  }

  void lookAtScreen() {
    turnTo(SCREEN_VIEW);
  }

  public void turnTo(String next) {
    String old = view;
    if (!next.equals(old)) {
      view = next;
      world.events.toPlayer("viewDirectionChanged", next, old);
    }
  }

  /** A launch or a docking changes the view with a message, and without the event. */
  void lookAhead() {
    if (!view.equals(FORWARD_VIEW)) {
      view = FORWARD_VIEW;
      world.content.texts.notice("forward-view-string");
    }
  }

  void turnAhead() {
    if (!view.equals(FORWARD_VIEW)) {
      String old = view;
      lookAhead();
      world.events.toPlayer("viewDirectionChanged", FORWARD_VIEW, old);
    }
  }

  public void switchTo(String next) {
    change(next);
    if (next.equals(MAIN)) {
      turnAhead();
    }
  }

  private void change(String next) {
    change(next, () -> {});
  }

  /** {@code fill} runs when the screen is up and scripts have yet to hear of that. */
  private void change(String next, Runnable fill) {
    String old = gui;
    if (!next.equals(old)) {
      if (ANNOUNCED.matcher(next).matches()) {
        world.events.toPlayer("guiScreenWillChange", next, old);
      }
      gui = next;
      if (!next.equals(MAIN)) {
        lookAtScreen();
      }
      if (!Set.of(MAIN, STATUS, MISSION, REPORT).contains(next)) {
        // Those have rows of their own to select.
        selectedRow = -1;
      }
      fill.run();
      world.events.toPlayer("guiScreenChanged", next, old);
      if (next.equals("GUI_SCREEN_SYSTEM_DATA")) {
        world.legacy().runWorldScripts();
      }
    }
  }

  /**
   * Saves by the first row of the options screen. That is Quick-Save if the game has a file, and
   * otherwise leads to a screen that asks for a name.
   */
  public SavedGame saveGame() {
    boolean isQuick = world.player.commander.hasFile;
    String label = isQuick ? "options-quick-save" : "options-save-commander";
    change(
        OPTIONS,
        () ->
            world.events.toPlayer(
                "guiSelectedRowChanged",
                "OK",
                isQuick ? QUICK_SAVE_ROW : QUICK_SAVE_ROW + 1,
                world.content.texts.descriptions().text(label, label)));
    if (!gui.equals(OPTIONS)) {
      // A script has put up a screen of its own, which stays for the player to answer.
      return SavedGame.of(world);
    }
    gui = isQuick ? OPTIONS : "GUI_SCREEN_SAVE";
    SavedGame saved = SavedGame.of(world, isQuick ? "QUICK_SAVE" : "STANDARD_SAVE");
    world.content.texts.allowRepeat();
    world.content.texts.notice("game-saved");
    switchTo(STATUS);
    return saved;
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
    exitScreen = next.exitScreen;
    switchTo(MISSION);
    next.choices.stream().findFirst().ifPresent(top -> select(next, top.key()));
    next.firstChoice.ifPresent(key -> select(next, key));
  }

  private void select(Screen shown, String key) {
    int row = shown.rows.getOrDefault(key, selectedRow);
    if (row != selectedRow) {
      selectedRow = row;
      String text = shown.choice(key).map(Screen.Choice::text).orElse("");
      world.events.toPlayer("guiSelectedRowChanged", key, row, " " + text + " ");
    }
  }

  /** In the order of their keys, ending on the last row. A line without text is a gap. */
  public void addChoices(Screen next, GameData choices) {
    int last =
        Optional.of(true).equals(world.ship().kept.get("hudHidden"))
            ? LAST_ROW_WITHOUT_HUD
            : LAST_ROW;
    int row = Math.max(0, last + 1 - choices.values().size());
    for (String key :
        choices.values().keySet().stream().sorted(String.CASE_INSENSITIVE_ORDER).toList()) {
      Object value = choices.values().get(key);
      if (value instanceof String || value instanceof Map) {
        String text =
            world.content.texts.expandLine(
                value instanceof String plain ? plain : choices.data(key).text("text"));
        if (!text.isEmpty() && !choices.data(key).flag("unselectable")) {
          next.choices.add(new Screen.Choice(key, world.legacy().substituted(text)));
          next.rows.put(key, row);
        }
        row++;
      }
    }
    if (next.choices.isEmpty() && !choices.values().isEmpty()) {
      next.choices.add(new Screen.Choice("", ""));
      next.rows.put("", last);
    }
  }

  /** Puts a ship on the next screen, in place of any that is there. */
  public void showModel(Optional<String> role) {
    model.ifPresent(world.space::remove);
    model = Optional.empty();
    model =
        role.filter(unused -> !world.player.travel.isInFlight())
            .flatMap(world.fleet.ships::withRole);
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
      select(answered, choice.get());
      world.legacy().chose(choice);
    }
    showModel(Optional.empty());
    exit();
    if (!world.player.travel.isDocked()) {
      switchTo(MAIN);
    }
    finish(answered, choice);
    if (!world.player.travel.isDocked()) {
      offer("missionScreenEnded");
    } else if (!gui.equals(MISSION)) {
      exit();
      screen = Optional.empty();
      if (!offer("missionScreenEnded")) {
        offer("missionScreenOpportunity");
      }
    }
    if (choice.isPresent()) {
      world.legacy().runWorldScripts();
    }
  }

  private void exit() {
    switchTo(
        world.player.travel.isDocked() && EXITS.matcher(exitScreen).matches()
            ? exitScreen
            : STATUS);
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
  }

  void leaveForLaunch() {
    change(MAIN);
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

  private boolean suppressesReports() {
    return world
        .player
        .travel
        .dockedAt()
        .filter(station -> Optional.of(true).equals(station.kept.get("suppressArrivalReports")))
        .isPresent();
  }

  /**
   * Tells the world scripts in turn until one shows a screen. An arrival report comes before all.
   */
  private boolean offer(String event) {
    if (!gui.equals(MISSION)
        && !report.isEmpty()
        && world.player.travel.isDocked()
        && !suppressesReports()) {
      report.forEach(line -> world.write(Journal.Channel.REPORT, line));
      report.clear();
      switchTo(REPORT);
      return true;
    }
    for (ScriptObject script : world.events.scripts().values()) {
      if (!gui.equals(MISSION) && world.player.travel.isDocked()) {
        world.host.send(script, event);
      }
    }
    return gui.equals(MISSION);
  }
}
