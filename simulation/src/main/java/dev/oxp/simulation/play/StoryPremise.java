package dev.oxp.simulation.play;

import dev.oxp.dsl.story.Form;
import dev.oxp.dsl.story.Phrase;
import dev.oxp.dsl.syntax.JavaScriptQuoting;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.world.Outfitter;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A test of a story, and the result that a branch needs of it. What a player could bring about is
 * put into the game. The story's own variables and ships are left to the paths that lead to them.
 */
record StoryPremise(Phrase test, boolean holds) {
  /** The kills that each rank needs. */
  private static final List<Integer> RANKS = List.of(0, 8, 16, 32, 64, 128, 512, 2560, 6400);

  /** For an amount that is worked out as the story runs. */
  private static final double PLENTY = 1_000_000;

  /** One way for a whole condition to hold, or not to. */
  static List<StoryPremise> of(Phrase condition, boolean holds) {
    List<Phrase> groups = condition.parts("groups");
    Stream<Phrase> tests =
        holds ? groups.get(0).children() : groups.stream().flatMap(Phrase::children);
    return tests.map(test -> new StoryPremise(test, holds)).toList();
  }

  /** What must hold for the story to come to a line, from the start of a block around it. */
  static List<StoryPremise> toReach(Phrase line, Phrase block) {
    if (line.equals(block)) {
      return List.of();
    }
    Phrase parent = line.parent().orElseThrow();
    List<StoryPremise> needed = new ArrayList<>(toReach(parent, block));
    if (line.is(Form.OTHERWISE)) {
      needed.addAll(toPass(parent.lines().get(parent.lines().indexOf(line) - 1)));
    }
    line.part("condition").ifPresent(condition -> needed.addAll(of(condition, true)));
    return needed;
  }

  /** What must hold for a branch of an {@code if}, and those above it, not to be taken. */
  static List<StoryPremise> toPass(Phrase branch) {
    List<Phrase> lines = branch.parent().orElseThrow().lines();
    List<StoryPremise> needed =
        new ArrayList<>(
            branch.is(Form.OTHERWISE) ? toPass(lines.get(lines.indexOf(branch) - 1)) : List.of());
    needed.addAll(of(branch.get("condition"), false));
    return needed;
  }

  /** Brings it about, and says whether anything had to be changed. */
  boolean arrange(RunningStory running) {
    World world = running.world();
    Ship ship = world.ship();
    boolean isWanted = holds != (test.has("not") || test.has("lacks"));
    return switch (test.form()) {
      case RANK_IS ->
          set(
              RANKS.stream().filter(kills -> world.player.commander.score >= kills).count() - 1.0,
              test.get("rank").index(),
              RANKS.size() - 1,
              rank -> world.player.commander.score = RANKS.get((int) rank));
      case LEGAL_STATUS_IS ->
          set(
              ship.bounty == 0 ? 0 : ship.bounty <= 50 ? 1 : 2,
              test.has("clean") ? 0 : test.has("offender") ? 1 : 2,
              2,
              status -> ship.bounty = (int) (status * 30));
      case GOVERNMENT_IS ->
          setSystem(running, test, "government", test.get("government").index(), 7);
      case ECONOMY_IS -> setSystem(running, test, "economy", test.get("economy").index(), 7);
      case PLAYER_HAS -> arrangeGoods(world, test.get("goods"), isWanted);
      case PLAYER_HAS_ROOM -> arrangeRoom(ship, isWanted);
      case COMPARE -> arrangeFigure(running, test.get("subject"));
      case ENDED_WITH -> {
        String ending = holds ? test.get("ending").string() : "none";
        String before =
            world.player.commander.variables.put(test.get("story").string() + "_ending", ending);
        yield !ending.equals(before);
      }
      case CHANCE, CALL -> {
        Object key =
            test.is(Form.CALL)
                ? JavaScriptQuoting.quote(test.get("function").string())
                : literal(test.get("amount")).map(String::valueOf).orElse("null");
        running.run("story.supposed.push({ key: %s, holds: %b });".formatted(key, holds));
        yield true;
      }
      default -> false;
    };
  }

  private boolean arrangeGoods(World world, Phrase goods, boolean isWanted) {
    Ship ship = world.ship();
    if (goods.is(Form.ITEM)) {
      String key = goods.get("equipment").string();
      if (Outfitter.has(ship, key) == isWanted) {
        return false;
      }
      return isWanted ? ship.equipment.add(key) : world.fleet.outfitter.remove(ship, key);
    }
    boolean isMoney = goods.is(Form.MONEY);
    double amount = literal(goods.get("amount")).orElse(isMoney && isWanted ? PLENTY : 1);
    double now =
        isMoney
            ? world.player.commander.balance()
            : ship.hold.quantity(goods.get("commodity").string());
    if ((now >= amount) == isWanted) {
      return false;
    } else if (isMoney) {
      world.player.commander.pay((isWanted ? amount : 0) - now);
    } else {
      ship.hold.set(goods.get("commodity").string(), isWanted ? (int) Math.ceil(amount) : 0, false);
    }
    return true;
  }

  private boolean arrangeRoom(Ship ship, boolean isWanted) {
    if (test.has("passenger")) {
      int before = ship.berths;
      ship.berths = isWanted ? Math.max(1, before) : 0;
      return ship.berths != before;
    }
    int amount = (int) Math.ceil(literal(test.get("amount")).orElse(1.0));
    if ((ship.hold.free() >= amount) == isWanted) {
      return false;
    } else if (isWanted) {
      ship.hold.capacity += amount - ship.hold.free();
    } else {
      ship.hold.set("minerals", ship.hold.quantity("minerals") + ship.hold.free(), false);
    }
    return true;
  }

  private boolean arrangeFigure(RunningStory running, Phrase subject) {
    World world = running.world();
    double wanted = literal(test.get("value")).orElse(PLENTY);
    if (subject.is(Form.TECH_LEVEL)) {
      return setSystem(running, subject, "techlevel", wanted - 1, 14);
    }
    double credits = world.player.commander.balance();
    return switch (subject.wording()) {
      case "credits" ->
          set(
              credits,
              wanted,
              2 * PLENTY + wanted,
              value -> world.player.commander.pay(value - credits));
      case "kills" ->
          set(
              world.player.commander.score,
              wanted,
              PLENTY,
              value -> world.player.commander.score = (int) value);
      case "bounty" ->
          set(world.ship().bounty, wanted, PLENTY, value -> world.ship().bounty = (int) value);
      case "fuel" ->
          set(world.ship().fuel / 10.0, wanted, 7, value -> world.ship().fuel = (int) (value * 10));
      default -> false;
    };
  }

  /** A system that is named is as it is, but any other could have been another. */
  private boolean setSystem(
      RunningStory running, Phrase owner, String key, double wanted, int most) {
    Optional<Phrase> place = owner.part("place");
    if (place.filter(named -> named.is(Form.SYSTEM)).isPresent()
        || (place.isPresent() && !running.progress().has("places"))) {
      return false;
    }
    String id =
        place
            .map(
                named ->
                    "story.progress." + (named.is(Form.HOME) ? "home" : "places." + named.string()))
            .orElse("undefined");
    return set(
        running.json("Number(story.info(%s).%s) || 0".formatted(id, key)).getAsDouble(),
        wanted,
        most,
        value ->
            running.run("story.changeSystem(%s, \"%s\", %d);".formatted(id, key, (int) value)));
  }

  /** Gives a figure a value near the one that it is compared with, unless it will do as it is. */
  private boolean set(double now, double other, double most, DoubleConsumer setter) {
    if (compare(now, other) == holds) {
      return false;
    }
    var value =
        DoubleStream.of(other, other + 1, other - 1, 0)
            .filter(each -> each >= 0 && each <= most && compare(each, other) == holds)
            .findFirst();
    value.ifPresent(setter);
    return value.isPresent();
  }

  private boolean compare(double figure, double other) {
    return switch (test.part("comparison")
        .map(Phrase::wording)
        .orElse(test.has("not") ? "not" : "")) {
      case "not" -> figure != other;
      case "at least" -> figure >= other;
      case "at most" -> figure <= other;
      case "above" -> figure > other;
      case "below" -> figure < other;
      default -> figure == other;
    };
  }

  private static Optional<Double> literal(Phrase amount) {
    List<Phrase> all = amount.all().toList();
    return all.size() == 3 && all.get(2).is(Form.NUMBER)
        ? Optional.of(all.get(2).number())
        : Optional.empty();
  }
}
