package dev.oxp.simulation.world;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.galaxy.Seed;
import dev.oxp.simulation.entities.Hold;
import dev.oxp.simulation.entities.Person;
import dev.oxp.simulation.text.Expansion;
import dev.oxp.workspace.api.ScriptKind;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/**
 * Makes characters as the game's OOCharacter does, and pays for those that the player brings in.
 */
public final class People {
  private static final List<Integer> POLICIES = List.of(0, 125, 250, 500);

  /** A clean character's insurance, and any other's bounty. */
  private record Standing(int bounty, int insurance) {}

  private final World world;

  People(World world) {
    this.world = world;
  }

  /** From an entry of characters.plist. What it leaves out is left to chance. */
  public Person from(GameData entry) {
    Random random = world.random();
    int origin =
        entry
            .string("origin")
            .flatMap(
                given ->
                    Numerals.integer(given) != 0 || given.equals("0")
                        ? Optional.of((int) Numerals.integer(given) & 0xff)
                        : world.universe.systems.find(given))
            .orElseGet(() -> random.nextInt(256));
    Seed seed =
        GameData.toSeed(
            entry
                .string("random_seed")
                .orElseGet(
                    () -> random.ints(6, 0, 256).mapToObj(String::valueOf).collect(joining(" "))));
    String species =
        world
            .universe
            .systems
            .text((seed.byteAt(5) & 3) == 3 ? seed.byteAt(4) : origin, "inhabitant")
            .toLowerCase(Locale.ROOT)
            .strip();
    IntSupplier dice = seed.dice();
    Map<String, String> facts =
        Map.of("species", species, "planet", world.universe.systems.text(origin, "name"));
    UnaryOperator<String> expand =
        text -> new Expansion(world.content.texts, facts, dice, false).of(text);
    String name =
        expand.apply("%R") + " " + expand.apply(species.startsWith("human") ? "[nom]" : "%R");
    String description = expand.apply("[character-generic-description]");
    String role = entry.text("role").toLowerCase(Locale.ROOT);
    Standing standing =
        inRole(
            role,
            seed,
            rolled(
                dice,
                (int) Numerals.integer(world.universe.systems.text(origin, "government")) ^ 7));
    if (role.equals("thargoid")) {
      name = world.content.texts.descriptions().text("character-thargoid-name", "Thargoid");
      description = world.content.texts.descriptions().text("character-a-thargoid", "an alien");
    }
    return new Person(
        entry.text("name", name),
        entry.text("short_description", description),
        species,
        origin,
        entry.integer("bounty", entry.integer("legal_status", standing.bounty)),
        entry.integer("insurance", standing.insurance),
        entry
            .string("script")
            .flatMap(
                file ->
                    world.events.load(
                        file, ScriptKind.CHARACTER, GameData.with("character", GameData.EMPTY))),
        entry.value("script_actions"));
  }

  /** Rolls a bounty or an insurance. The more lawless the home system, the likelier a bounty. */
  private static Standing rolled(IntSupplier dice, int wildness) {
    int slips = lowRoll(dice) & 3;
    while ((dice.getAsInt() & 0xf) < wildness && slips < 3) {
      slips++;
    }
    int bounty =
        slips < 3 ? 0 : wildness + wildness * (dice.getAsInt() & 3) + (lowRoll(dice) & 0x7f);
    return new Standing(bounty, bounty > 0 ? 0 : POLICIES.get(lowRoll(dice) & 3));
  }

  /** The bits that two rolls share. */
  private static int lowRoll(IntSupplier dice) {
    int first = dice.getAsInt();
    return first & dice.getAsInt();
  }

  /** Adjusts the standing for a role. The game uses its common generator here, not the seed. */
  private Standing inRole(String role, Seed seed, Standing born) {
    int roll = world.random().nextInt(4);
    return switch (role.replaceFirst("^(pirate|trader|hunter|police).*", "$1")) {
      case "pirate" -> new Standing((8 | (seed.byteAt(0) & seed.byteAt(1))) & 0x7f, born.insurance);
      case "trader" -> new Standing(0, POLICIES.get(roll));
      case "hunter" -> new Standing(0, roll == 3 ? 500 : born.insurance);
      case "police" -> new Standing(0, 125);
      case "miner" -> new Standing(0, 25);
      case "passenger" -> new Standing(0, Math.max(25, POLICIES.get(roll)));
      case "slave" -> new Standing(0, 0);
      case "thargoid" -> new Standing(100, 0);
      default -> born;
    };
  }

  /** As in the game's processEscapePods. */
  void unload() {
    List<Hold.Pod> pods = world.ship().hold.pods;
    List<Hold.Pod> occupied =
        pods.stream()
            .filter(pod -> pod.ship().filter(ship -> !ship.crew.isEmpty()).isPresent())
            .toList();
    pods.removeAll(occupied);
    for (Hold.Pod pod : occupied) {
      List.copyOf(pod.ship().orElseThrow().crew).forEach(this::unload);
      world.space.remove(pod.ship().orElseThrow());
    }
  }

  private void unload(Person person) {
    if (person.script().isPresent()) {
      world.host.send(person.script().get(), "unloadCharacter");
      return;
    } else if (person.legacyActions().isPresent()) {
      world.legacy().runForCharacter(person.name(), person.legacyActions().get());
      return;
    }
    int government =
        world.universe.systems.here() == SystemProperties.INTERSTELLAR
            ? 1
            : world.universe.systems.number("government");
    Payout payout = Payout.of(person, government, () -> world.random().nextInt(Payout.ROLLS));
    if (payout.reason() != Payout.Reason.SLAVE) {
      pay(person, payout);
    } else {
      world.ship().hold.loose.merge("slaves", 1, Integer::sum);
      world.events.toPlayer("playerRescuedEscapePod", 0, "slave", person.info());
    }
  }

  private void pay(Person person, Payout payout) {
    world.player.commander.credits += payout.tenths();
    world.player.screens.addToReport(report(person, payout));
    world.events.toPlayer(
        "playerRescuedEscapePod", payout.tenths(), payout.reason().label(), person.info());
  }

  /** A line of the arrival report, in our words. */
  public String report(Person person, Payout payout) {
    return person.name()
        + ", "
        + person.description()
        + ": "
        + world.content.texts.formats().credits(payout.tenths() / 10.0, true, true)
        + " in "
        + payout.reason().label()
        + ".";
  }
}
