package dev.oxp.simulation.play;

import static dev.oxp.simulation.play.PlayerActions.require;
import static dev.oxp.simulation.play.PlayerActions.required;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oxp.dsl.mission.Durations;
import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.dsl.text.Wording;
import dev.oxp.galaxy.route.Route;
import dev.oxp.galaxy.route.Weight;
import dev.oxp.simulation.comms.Broadcast;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.geometry.Vec;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.World;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** How the player meets each kind of objective, and brings about each kind of event. */
record StoryDeeds(RunningStory running, PlayerActions player, TargetActions targets) {
  /** Long enough for the story's timer, which runs once a second. */
  static final double MOMENT = 1.1;

  private static final double SCAN_SECONDS = 7;
  private static final int MOST_KILLS = 100;

  StoryDeeds(RunningStory running, PlayerActions player) {
    this(running, player, new TargetActions(player));
  }

  private World world() {
    return running.world();
  }

  /** Takes a choice on the story's page, which the board and the interfaces screen word apart. */
  void answerOffer(String onBoard, String onInterface) {
    String title = running.json("story.fill(story.definition.title)").getAsString();
    if (running.story().isOnBoard()) {
      new BoardUser(player).take(title, onBoard);
      return;
    }
    player.open(
        required(
            player.interfaces().stream()
                .filter(each -> each.key().equals(running.story().name()))
                .findFirst(),
            "The interfaces screen does not list it"));
    player.answer(
        world()
            .player
            .screens
            .current()
            .flatMap(screen -> screen.choice(onInterface))
            .map(choice -> choice.key()));
  }

  void meet(JsonObject goal) {
    Optional<Integer> system = system(goal, "system");
    switch (goal.get("kind").getAsString()) {
      case "reach" -> flyTo(system);
      case "dock" -> dockAt(system);
      case "carry", "fetch" -> deliver(goal);
      case "passenger" -> carryPassenger(goal);
      case "destroy" -> withEach(goal, targets::destroy);
      case "scoop", "capture" -> withEach(goal, this::scoop);
      case "scan" -> withEach(goal, this::scan);
      case "escort" -> escort(goal, system);
      case "destroy any" -> destroyAny(goal, system);
      case "wait" -> skipTo(goal.get("until").getAsDouble());
      default ->
          bringAbout(
              running.names().find(goal.get("test").getAsString()).orElseThrow().get("condition"));
    }
  }

  void say(JsonObject goal, int option) {
    targets.lockOn(find(goal).get(0));
    world().pass(MOMENT);
    String written =
        goal.getAsJsonArray("options").get(option).getAsJsonObject().get("text").getAsString();
    String text =
        running.json("story.fill(" + JavaScriptQuoting.quote(written) + ")").getAsString();
    Optional<Broadcast.Line> line =
        running.session().comms().stream()
            .flatMap(comms -> comms.menu().stream())
            .filter(each -> each.text().strip().equals(text.strip()))
            .findFirst();
    if (line.isPresent()) {
      player.transmit(line.get());
    } else {
      player.step("send " + Wording.code(text));
      running.run(
          "Object.keys(story.messages).forEach(function (key) { var message = story.messages[key];"
              + " if (message && message.option.text === %s) story.describeMessage(key, message).callbackFunction(); });"
                  .formatted(JavaScriptQuoting.quote(written)));
    }
  }

  void provoke(Phrase event, JsonObject when) {
    Misfortunes misfortunes = new Misfortunes(player);
    Optional<Integer> system = system(when, "system");
    switch (event.form()) {
      case TIME_RUNS_OUT -> skipTo(world().time.clock.adjusted() + timeLeft().orElseThrow());
      case PLAYER_GIVES_UP -> {
        dockAt(Optional.empty());
        answerOffer("Terminate", "Give up");
      }
      case PLAYER_DOCKS -> {
        flyTo(system);
        dockAt(system);
      }
      case PLAYER_ARRIVES -> {
        if (system.isEmpty() || system.get() == world().universe.systems.here()) {
          flyTo(Optional.of(player.neighbours().get(0).id()));
        }
        flyTo(system);
      }
      case PLAYER_LAUNCHES -> {
        dockAt(Optional.empty());
        player.launch();
      }
      case PLAYER_EJECTS -> {
        flyTo(Optional.empty());
        misfortunes.eject();
      }
      case SHIP_DESTROYED ->
          withEach(when, event.has("another") ? misfortunes::overheat : targets::destroy);
      case SHIP_ATTACKED -> targets.attack(find(when).get(0));
      case SHIP_SIGHTED -> targets.lockOn(find(when).get(0));
      case SHIP_ESCAPES -> order(when, "let it get away", "remove(true)");
      default -> order(when, "make its pilot eject", "abandonShip()");
    }
  }

  private void order(JsonObject when, String step, String call) {
    targets.lockOn(find(when).get(0));
    player.step(step);
    running.run("story.membersOf(%s)[0].ship.%s;".formatted(when.get("ship"), call));
  }

  Optional<Double> timeLeft() {
    JsonElement left = running.json("story.deadline() - clock.adjustedSeconds");
    return left.isJsonNull() ? Optional.empty() : Optional.of(left.getAsDouble());
  }

  private static Optional<Integer> system(JsonObject owner, String field) {
    return Optional.ofNullable(owner.get(field)).map(JsonElement::getAsInt);
  }

  private void flyTo(Optional<Integer> system) {
    if (world().player.travel.isDocked()) {
      player.launch();
    }
    system.filter(id -> id != world().universe.systems.here()).ifPresent(player::goTo);
  }

  void dockAt(Optional<Integer> system) {
    if (system.isPresent() && system.get() != world().universe.systems.here()) {
      flyTo(system);
    }
    if (!world().player.travel.isDocked()) {
      player.dock(Optional.empty());
    }
  }

  private void deliver(JsonObject goal) {
    String good = goal.get("commodity").getAsString();
    int amount = goal.get("amount").getAsInt();
    boolean isToLoad = goal.get("kind").getAsString().equals("carry") && !goal.has("isAboard");
    if (isToLoad) {
      dockAt(system(goal, "from"));
    }
    Hold hold = world().ship().hold;
    boolean isStillOpen = running.openObjectives().contains(goal);
    if (isStillOpen && (isToLoad || hold.quantity(good) < amount)) {
      player.step((isToLoad ? "make room for " : "get ") + amount + " of " + good);
      hold.capacity += Math.max(0, amount - hold.free());
      if (!isToLoad) {
        hold.set(good, amount, false);
      }
    }
    if (!isToLoad) {
      dockAt(system(goal, "system"));
    }
  }

  private void carryPassenger(JsonObject goal) {
    if (goal.has("isAboard") && goal.get("isAboard").getAsBoolean()) {
      dockAt(system(goal, "system"));
    } else {
      player.step("fit a passenger berth");
      world().ship().berths++;
      dockAt(system(goal, "from"));
    }
  }

  /** Goes to where a ship is. One that has got away is looked for on another visit. */
  private List<Ship> find(JsonObject owner) {
    String name = owner.get("ship").getAsString();
    JsonObject record = required(running.pending(name), Wording.code(name) + " has not appeared");
    flyTo(system(record, "system"));
    world().pass(MOMENT);
    if (running.members(name).isEmpty() && running.pending(name).isPresent()) {
      flyTo(Optional.of(player.neighbours().get(0).id()));
      flyTo(system(record, "system"));
    }
    List<Ship> found = running.members(name);
    require(
        !found.isEmpty(),
        "The game adds no ship of the type " + Wording.code(record.get("role").getAsString()));
    return found;
  }

  private void withEach(JsonObject owner, Consumer<Ship> deed) {
    find(owner).stream().filter(ship -> !ship.isDead()).forEach(deed);
  }

  private void scoop(Ship ship) {
    Hold hold = world().ship().hold;
    hold.capacity += Math.max(0, 1 - hold.free());
    targets.scoop(ship);
  }

  private void scan(Ship ship) {
    targets.lockOn(ship);
    player.approach(ship);
    ship.velocity = Vec.ZERO;
    player.pass(SCAN_SECONDS);
  }

  /** One jump of the way, or the last stretch, for which the ships are put beside the station. */
  private void escort(JsonObject goal, Optional<Integer> system) {
    List<Ship> ships = find(goal);
    int here = world().universe.systems.here();
    if (system.isPresent() && system.get() != here) {
      Route route =
          required(
              world().universe.systems.route(here, system.get(), Weight.TIME),
              "No chain of jumps leads there");
      player.approach(ships.get(0));
      player.jump(PlayerTravel.Jump.STANDARD, route.systems().get(1).id());
      return;
    }
    Station station = required(world().space.mainStation(), "There is no main station here");
    player.step("escort " + ships.get(0).key + " to the station");
    ships.forEach(
        ship ->
            ship.position = station.position.plus(Vec.X.times(10_000 + 500 * ships.indexOf(ship))));
  }

  private void destroyAny(JsonObject goal, Optional<Integer> system) {
    flyTo(system);
    int left = goal.get("amount").getAsInt() - system(goal, "kills").orElse(0);
    for (int i = 0; i < Math.min(left, MOST_KILLS); i++) {
      targets.destroy(
          required(
              running
                  .run("return (system.addShips(%s, 1) || [])[0];".formatted(goal.get("role")))
                  .flatMap(added -> Js.peer(added, Ship.class)),
              "The game has no ship with the role "
                  + Wording.code(goal.get("role").getAsString())));
    }
  }

  private void skipTo(double time) {
    double seconds = Math.max(0, time - world().time.clock.adjusted());
    player.step("let " + Durations.spell(seconds) + " pass");
    world().time.clock.add(seconds + 1);
  }

  private void bringAbout(Phrase condition) {
    for (StoryPremise premise : StoryPremise.of(condition, true)) {
      if (premise.test().is(Form.PLAYER_IS_IN)) {
        goWhereItHolds(premise.test());
      } else {
        suppose(premise);
      }
    }
  }

  private void goWhereItHolds(Phrase test) {
    Phrase place = test.get("place");
    String id =
        switch (place.form()) {
          case HOME -> "story.progress.home";
          case PLACE_NAME -> "story.progress.places." + place.string();
          default -> String.valueOf(StoryStart.idOf(running, place).orElseThrow());
        };
    flyTo(
        Optional.of(
            test.has("not") ? player.neighbours().get(0).id() : running.json(id).getAsInt()));
  }

  void suppose(StoryPremise premise) {
    if (premise.arrange(running)) {
      String step =
          "see to it that "
              + Wording.code(running.quote(premise.test()))
              + (premise.holds() ? " holds" : " does not hold");
      player.step(step);
    }
  }
}
