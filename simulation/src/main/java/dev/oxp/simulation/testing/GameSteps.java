package dev.oxp.simulation.testing;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.Session;
import dev.oxp.simulation.comms.Broadcast;
import dev.oxp.simulation.data.Titles;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.play.BoardUser;
import dev.oxp.simulation.play.Misfortunes;
import dev.oxp.simulation.play.PlayerActions;
import dev.oxp.simulation.play.TargetActions;
import dev.oxp.simulation.play.TradeActions;
import dev.oxp.simulation.time.Clock;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** The {@code game} object of a test. docs/test-api.md and oxp-test.d.ts describe it. */
final class GameSteps {
  private static final double LONGEST_WAIT = 7 * Clock.DAY;

  /**
   * What a step, and each second of waiting or flying, take from the test's budget, so that no loop
   * of them is endless.
   */
  private static final long COST_OF_A_STEP = 100_000;

  private static final long COST_OF_A_SECOND = 300;
  private static final Set<String> TIMED_STEPS = Set.of("wait", "fly");

  private final Session session;
  private final ScriptableObject scope;
  private final PlayerActions player;
  private final TargetActions targets;
  private final TradeActions trader;
  private final ScriptableObject game;
  private final SaveSteps saves;

  GameSteps(Session session, ScriptableObject scope, SaveSteps saves) {
    this.saves = saves;
    this.session = session;
    this.scope = scope;
    player = new PlayerActions(session);
    targets = new TargetActions(player);
    trader = new TradeActions(player);
    game = (ScriptableObject) session.world().host.newObject();
  }

  private World world() {
    return session.world();
  }

  Scriptable object() {
    session
        .sandbox()
        .outsideEvent(
            () -> {
              player.settle();
              return true;
            });
    travel();
    station();
    flight();
    EncounterSteps encounters = new EncounterSteps(session);
    query("encounter", encounters::encounter);
    step("fly", args -> encounters.fly(player, args));
    query("odds", encounters::odds);
    property(
        "screen",
        () ->
            world()
                .player
                .screens
                .current()
                .map(
                    screen ->
                        GameData.with("title", screen.title)
                            .and("text", screen.text.toString())
                            .and(
                                "choices",
                                screen.choices.stream().map(Screen.Choice::text).toList())));
    property(
        "messages",
        () ->
            lines(Set.of(Journal.Channel.CONSOLE, Journal.Channel.COMMS, Journal.Channel.REPORT)));
    property(
        "instructions",
        () ->
            world().player.commander.instructions.values().stream().flatMap(List::stream).toList());
    property("log", () -> lines(Set.of(Journal.Channel.LOG)));
    property("sounds", () -> lines(Set.of(Journal.Channel.SOUND)));
    return game;
  }

  private List<String> lines(Set<Journal.Channel> channels) {
    return session.journal().lines().stream()
        .filter(line -> channels.contains(line.channel()))
        .map(Journal.Line::text)
        .toList();
  }

  private void property(String name, Supplier<Object> value) {
    game.defineProperty(
        name, () -> world().host.toJs(value.get()), null, ScriptableObject.PERMANENT);
  }

  private void query(String name, Function<Args, Object> body) {
    game.put(
        name,
        game,
        world()
            .host
            .function(
                "game." + name,
                args -> {
                  session.sandbox().spend(COST_OF_A_STEP + costOfTime(name, args));
                  try {
                    return session.sandbox().outsideEvent(() -> body.apply(args));
                  } catch (PlayerActions.Impossible impossible) {
                    throw Js.error("game." + name + " is not possible. " + impossible.getMessage());
                  }
                }));
  }

  /** It is charged before the step, since what is spent within one is not the test's. */
  private static long costOfTime(String step, Args args) {
    double seconds = TIMED_STEPS.contains(step) ? args.number(0, 0) : 0;
    return (long) (Math.max(0, Math.min(LONGEST_WAIT, seconds)) * COST_OF_A_SECOND);
  }

  private void step(String name, Consumer<Args> body) {
    query(
        name,
        args -> {
          body.accept(args);
          return Js.UNDEFINED;
        });
  }

  private void travel() {
    step("launch", args -> player.launch());
    step(
        "dock",
        args ->
            player.dock(
                args.count() > 0
                    ? Optional.of(args.peer(0, Station.class, "a station"))
                    : Optional.empty()));
    step(
        "goTo",
        args ->
            player.goTo(
                args.raw(0) instanceof Number
                    ? args.integer(0, 0, 255)
                    : world()
                        .universe
                        .systems
                        .find(args.string(0))
                        .orElseThrow(() -> args.refuse(0, "a system of this galaxy"))));
    step(
        "misjump", args -> player.jump(PlayerTravel.Jump.MISJUMP, player.neighbours().get(0).id()));
    step(
        "nextGalaxy",
        args -> player.jump(PlayerTravel.Jump.GALACTIC, world().player.commander.system));
    step(
        "wait",
        args -> {
          if (!(args.number(0) >= 0 && args.number(0) <= LONGEST_WAIT)) {
            throw args.refuse(0, "a number of seconds, up to seven days' worth");
          }
          player.pass(args.number(0));
        });
    step(
        "reload",
        args -> {
          player.load(player.save());
          scope.setPrototype(world().host.global());
        });
    query("save", args -> world().host.toJs(saves.save(session, args)));
    step(
        "load",
        args -> {
          saves.load(session, args);
          scope.setPrototype(world().host.global());
        });
  }

  private void station() {
    BoardUser board = new BoardUser(player);
    step("open", args -> player.open(pick(player.interfaces(), Station.Service::title, args)));
    step("choose", this::choose);
    query("offers", args -> board.offers());
    Stream.of("Accept", "Complete", "Terminate")
        .forEach(
            action ->
                step(
                    action.toLowerCase(Locale.ROOT) + "Mission",
                    args -> board.take(args.string(0), action)));
    step(
        "buy",
        args ->
            trader.buy(
                world()
                    .fleet
                    .outfitter
                    .item(args.string(0))
                    .orElseThrow(() -> args.refuse(0, "a key of equipment.plist"))));
    step(
        "trade",
        args -> {
          if (!world().universe.markets.isGood(args.string(0))) {
            throw args.refuse(0, "a commodity");
          }
          trader.trade(args.string(0), args.integer(1));
        });
  }

  private void choose(Args args) {
    Optional<Screen> screen = world().player.screens.current();
    if (screen.filter(shown -> !shown.choices.isEmpty()).isPresent()) {
      List<Screen.Choice> choices = screen.get().choices;
      player.answer(
          Optional.of(
              screen
                  .get()
                  .choice(args.optionalString(0).orElse(""))
                  .filter(found -> args.has(0) || choices.size() == 1)
                  .orElseThrow(() -> notAmong(choices, Screen.Choice::text, args))
                  .key()));
    } else if (screen.filter(shown -> !shown.takesText && args.has(0)).isPresent()) {
      throw args.refuse(0, "left out, since this screen has no choices");
    } else {
      player.answer(args.optionalString(0));
    }
  }

  private void flight() {
    Map.<String, Consumer<Ship>>of(
            "attack",
            targets::attack,
            "destroy",
            targets::destroy,
            "scoop",
            targets::scoop,
            "attackedBy",
            targets::suffer)
        .forEach(
            (name, deed) -> step(name, args -> deed.accept(args.peer(0, Ship.class, "a ship"))));
    step("target", args -> targets.target(args.peer(0, Entity.class, "a ship or a wormhole")));
    step("eject", args -> new Misfortunes(player).eject());
    step("activate", args -> player.use(args.string(0), "activated"));
    step("mode", args -> player.use(args.string(0), "mode"));
    query("transmissions", args -> menu().stream().map(Broadcast.Line::text).toList());
    step("transmit", args -> player.transmit(pick(menu(), Broadcast.Line::text, args)));
  }

  private List<Broadcast.Line> menu() {
    PlayerActions.require(
        session.comms().isPresent(),
        "The real BroadcastComms is running: work it with game.mode and game.activate");
    return session.comms().orElseThrow().menu();
  }

  private static <T> T pick(List<T> items, Function<T, String> text, Args args) {
    return Titles.find(items, text, args.string(0)).orElseThrow(() -> notAmong(items, text, args));
  }

  private static <T> RuntimeException notAmong(List<T> items, Function<T, String> text, Args args) {
    return args.refuse(
        0,
        items.isEmpty()
            ? "something on offer, of which there is nothing"
            : Wording.series(items.stream().map(text).toList(), "or"));
  }
}
