package dev.oxp.simulation.board;

import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.LibraryStandIn;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeJSON;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.json.JsonParser;

/** The world script that stands in for the Bulletin Board System: its functions and its events. */
public final class BulletinBoard {
  public static final String NAME = "BulletinBoardSystem";
  public static final String TITLE = "Bulletin board";

  /** How the keys of the list's choices begin. */
  public static final String OFFER = "offer ";

  public static final String ACTIVE = "active ";

  /** The mission variable that holds the board in a saved game. */
  public static final String SAVED = "OXPWorkbench_board";

  private final World world;
  private final Board board;
  private final BoardScreens screens;
  private final LibraryStandIn api;

  private BulletinBoard(World world) {
    this.world = world;
    board = new Board(world);
    screens = new BoardScreens(world, board);
    api = new LibraryStandIn(world.host, NAME);
  }

  public static ScriptObject standIn(World world) {
    BulletinBoard library = new BulletinBoard(world);
    library.missions();
    library.extensions();
    library.events();
    return library.api.script;
  }

  private Optional<PostedMission> named(Args args) {
    return board.find((int) args.number(0, -1));
  }

  private void missions() {
    api.function(
        "$addBBMission",
        args -> {
          int id = board.add(args.object(0));
          refresh();
          return id;
        });
    api.action(
        "$removeBBMission",
        args -> {
          named(args).ifPresent(board::remove);
          refresh();
        });
    api.function("$getItem", args -> named(args).map(PostedMission::item));
    api.function("$getIndex", args -> named(args).map(board.postings::indexOf).orElse(-1));
    api.function("$percentCompleted", args -> named(args).map(PostedMission::done).orElse(0.0));
    api.action(
        "$updateBBMissionPercentage",
        args -> named(args).ifPresent(posting -> board.progress(posting, args.number(1, 0))));
    api.action(
        "$updateBBStatusText",
        args ->
            named(args)
                .ifPresent(
                    posting -> posting.set("statusText", args.optionalString(1).orElse(""))));
    api.action(
        "$updateBBManifestText",
        args -> {
          named(args)
              .ifPresent(posting -> posting.set("manifestText", args.optionalString(1).orElse("")));
          board.writeManifest();
        });
    // The manual's "internal data array", into which $getIndex points.
    api.script.defineProperty(
        "_data",
        () -> world.host.toJs(board.postings.stream().map(PostedMission::item).toList()),
        null,
        ScriptableObject.PERMANENT);
  }

  private void extensions() {
    api.action(
        "$addStationKey",
        args -> {
          args.optionalPeer(1, Station.class)
              .ifPresent(station -> board.stationKeys.add(args.string(0), station, args.string(2)));
          refresh();
        });
    api.action(
        "$registerBBEvent",
        args -> listeners(args).add(new Board.Hook(args.string(0), args.string(1))));
    api.action(
        "$unregisterBBEvent",
        args -> listeners(args).remove(new Board.Hook(args.string(0), args.string(1))));
    api.action("$addMainMenuItem", args -> screens.menu.add(new PostedMission(args.object(0))));
    api.action(
        "$removeMainMenuItem",
        args ->
            screens.menu.removeIf(
                entry ->
                    entry.text("worldScript").equals(args.string(0))
                        && entry.text("menuCallback").equals(args.string(1))));
    // These change only what is drawn.
    Stream.of(
            "$setBackgroundDefault",
            "$resetBackgroundDefault",
            "$setOverlayDefault",
            "$resetOverlayDefault")
        .forEach(name -> api.action(name, args -> {}));
  }

  private Set<Board.Hook> listeners(Args args) {
    return board.listeners.computeIfAbsent(args.string(2), unused -> new LinkedHashSet<>());
  }

  private void events() {
    api.on("startUp", args -> load());
    api.on("playerWillSaveGame", args -> save());
    api.on(
        "shipWillDockWithStation", args -> board.docking(args.peer(0, Station.class, "a station")));
    api.on("shipWillEnterWitchspace", args -> board.leavingSystem());
    api.on(
        "shipWillLaunchFromStation",
        args -> screens.left("launchExit", args.peer(0, Station.class, "a station")));
    api.on("missionScreenEnded", args -> screens.left("exit"));
    api.on("guiScreenWillChange", args -> refresh());
  }

  /** The interface is there only while the board has something to list. */
  private void refresh() {
    world
        .player
        .travel
        .dockedAt()
        .ifPresent(
            station -> {
              boolean hidden =
                  station.data().data("script_info").flag("bb_hide")
                      || station
                          .script
                          .filter(script -> Context.toBoolean(Js.get(script, "bb_hide")))
                          .isPresent();
              station.services.remove(NAME);
              if (!hidden && !board.listed(station).isEmpty()) {
                station.services.put(
                    NAME,
                    new Station.Service(
                        NAME, TITLE, Optional.of(api.script), () -> screens.open(station)));
              }
            });
  }

  /**
   * As JSON in a mission variable, so that a mission's data loses what it would lose in the game.
   */
  private void save() {
    if (board.lastId > 0) {
      Object state =
          world.host.toJs(
              GameData.with("lastId", board.lastId)
                  .and("postings", board.postings.stream().map(PostedMission::item).toList()));
      world.player.commander.variables.put(
          SAVED,
          NativeJSON.stringify(Context.getCurrentContext(), world.host.global(), state, null, null)
              .toString());
    }
  }

  private void load() {
    String json = world.player.commander.variables.remove(SAVED);
    if (json == null) {
      return;
    }
    if (parsed(json) instanceof Scriptable object) {
      PostedMission state = new PostedMission(object);
      board.lastId = (int) state.number("lastId");
      board.postings.addAll(state.list("postings"));
    } else {
      world.host.warn("the saved Bulletin Board is damaged, so it starts empty.");
    }
  }

  private @Nullable Object parsed(String json) {
    try {
      return new JsonParser(Context.getCurrentContext(), world.host.global()).parseValue(json);
    } catch (JsonParser.ParseException damaged) {
      return null;
    }
  }
}
