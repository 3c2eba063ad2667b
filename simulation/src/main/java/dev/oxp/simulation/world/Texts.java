package dev.oxp.simulation.world;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.text.Expansion;
import dev.oxp.simulation.text.Formats;
import dev.oxp.simulation.text.KeyNames;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.schema.GameData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands texts against the present state of the world, and shows messages. */
public final class Texts implements Expansion.Sources {
  private static final Pattern BRACKETED_WORD = Pattern.compile("(?<!\\S)\\[\\S*](?!\\S)");

  private static final List<Integer> KILLS_FOR_RANK = List.of(8, 16, 32, 64, 128, 512, 2560, 6400);
  private static final double REPEAT_SECONDS = 6;

  private final World world;
  private String lastMessage = "";
  private double lastMessageTime;

  Texts(World world) {
    this.world = world;
  }

  public String expand(String text) {
    return expand(text, Map.of(), false);
  }

  public String expand(String text, Map<String, String> overrides, boolean breaksLines) {
    return new Expansion(this, overrides, () -> world.random().nextInt(256), breaksLines).of(text);
  }

  /** A choice or a line of the manifest, in which the game expands each [word] a second time. */
  public String expandLine(String text) {
    return BRACKETED_WORD
        .matcher(expand(text))
        .replaceAll(word -> Matcher.quoteReplacement(expand(word.group())));
  }

  public Optional<String> missionText(String key, Map<String, String> overrides) {
    return world
        .content
        .catalog
        .file("missiontext.plist")
        .string(key)
        .map(text -> expand(text, overrides, true))
        .or(() -> absent(Namespace.MISSIONTEXT, key));
  }

  /** Without an install we lack the game's own texts, so the key is shown instead. */
  private Optional<String> absent(Namespace namespace, String key) {
    if (!world.content.catalog.hasGame() && world.events.exists(namespace, key)) {
      world.faults().guessed("the wording of the game's own texts (give --game)");
      return Optional.of(key);
    }
    world.faults().missing("the " + namespace.noun() + " " + Wording.code(key));
    return Optional.empty();
  }

  public Formats formats() {
    return new Formats(descriptions());
  }

  /** An item of one of the lists in descriptions.plist, such as "government". */
  public String listed(String key, int index) {
    List<String> words = descriptions().strings(key);
    return index >= 0 && index < words.size()
        ? words.get(index)
        : descriptions().text("not-applicable");
  }

  /** The keys for an action such as "key_ecm". Without the game, its name stands in for them. */
  public Optional<String> keyName(String action) {
    if (!world.content.catalog.hasGame()) {
      world.faults().skipped("the names of the player's keys (give --game)");
      return Optional.of(action);
    }
    return new KeyNames(world.content.catalog.file("keyconfig2.plist"), descriptions()).of(action);
  }

  public String rank() {
    return listed(
        "rating",
        (int)
            KILLS_FOR_RANK.stream().filter(kills -> world.player.commander.score >= kills).count());
  }

  public String legalStatus() {
    return listed("legal_status", world.ship().bounty == 0 ? 0 : world.ship().bounty <= 50 ? 1 : 2);
  }

  @Override
  public GameData descriptions() {
    return world.content.catalog.file("descriptions.plist");
  }

  @Override
  public Optional<String> builtIn(String key) {
    return Optional.ofNullable(
        switch (key) {
          case "commander_name" -> world.player.commander.name;
          case "commander_shipname" -> world.ship().name;
          case "commander_shipdisplayname" -> world.ship().shownName();
          case "commander_rank" -> rank();
          case "commander_kills" -> String.valueOf(world.player.commander.score);
          case "commander_legal_status" -> legalStatus();
          case "commander_bounty" -> String.valueOf(world.ship().bounty);
          case "_oo_legacy_credits_number" -> Formats.fixed(world.player.commander.balance(), 1);
          case "credits_number" -> formats().credits(world.player.commander.balance(), true, false);
          default -> null;
        });
  }

  @Override
  public Optional<String> lastResort(String key) {
    if (key.startsWith("mission_")
        && world.player.commander.variables.containsKey(key.substring("mission_".length()))) {
      return Optional.ofNullable(
          world.player.commander.variables.get(key.substring("mission_".length())));
    } else if (key.startsWith("oolite_key_")) {
      return keyName(key.substring("oolite_".length()));
    }
    Optional<String> text =
        absent(Namespace.DESCRIPTION, key.matches("\\d+") ? "system_description" : key);
    if (text.isEmpty()) {
      world.host.warn("there is no text for [" + key + "].");
    }
    return text;
  }

  @Override
  public String systemName(int galaxy, int system) {
    return world.universe.systems.name(
        galaxy < 0 ? world.player.commander.galaxy : galaxy,
        system < 0 ? world.player.commander.system : system);
  }

  /** A script's message. */
  public void console(String text) {
    if (isNew(text)) {
      world.write(Journal.Channel.CONSOLE, text);
      world.events.toPlayer("consoleMessageReceived", text);
    }
  }

  /** The game drops a message that repeats the last within six seconds. */
  private boolean isNew(String text) {
    if (text.equals(lastMessage)
        && world.time.clock.absolute() < lastMessageTime + REPEAT_SECONDS) {
      return false;
    }
    lastMessage = text;
    lastMessageTime = world.time.clock.absolute();
    return true;
  }

  /** Lets the next message through, even if it repeats the last. */
  void allowRepeat() {
    lastMessage = "";
  }

  /**
   * A message of the game's own. Scripts hear it, and the journal keeps only the packs' messages.
   */
  void flash(String text) {
    if (isNew(text)) {
      world.events.toPlayer("consoleMessageReceived", text);
    }
  }

  /**
   * The same, by its key in descriptions.plist. Without the game, the key stands in for the text.
   */
  public void notice(String key) {
    notice(key, Map.of());
  }

  void notice(String key, Map<String, String> values) {
    Optional<String> text = descriptions().string(key).map(it -> expand(it, values, false));
    // A key that stands in is no repeat if its text would have had other values in it.
    if (isNew(text.orElse(key + values))) {
      world.events.toPlayer("consoleMessageReceived", text.orElse(key));
    }
  }

  /** Sends a message to one ship, or to all, if they are within the sender's scanner range. */
  public void radio(Ship sender, String text, Optional<Ship> recipient) {
    String message = expand(text);
    if (sender.isPlayer()) {
      showComms(message);
    }
    for (Ship ship : recipient.map(List::of).orElseGet(() -> world.space.near(sender))) {
      if (ship.distanceTo(sender) <= sender.scannerRange()) {
        if (ship.isPlayer()) {
          showComms(sender.shownName() + ": " + message);
        }
        world.events.to(ship, "commsMessageReceived", message, sender);
      }
    }
  }

  /** The game expands a message as it shows it, even if its sender has done so already. */
  public void showComms(String text) {
    world.write(Journal.Channel.COMMS, expand(text));
  }
}
