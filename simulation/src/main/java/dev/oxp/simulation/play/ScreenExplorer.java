package dev.oxp.simulation.play;

import dev.oxp.simulation.world.SavedGame;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.Screens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Works through mission screens, steering towards the choices that it has not yet taken. */
final class ScreenExplorer {
  private static final int MOST_ANSWERS = 100;

  /** After so many choices in a row, it looks for the way out. */
  private static final int LONGEST_BROWSE = 40;

  private static final Pattern WAY_OUT =
      Pattern.compile("(?i)\\b(exit|close|leave|quit|back|return|cancel|done)\\b");
  private static final int MOST_VISITS = 8;

  /** Where a screen came up: after which saved game, and in which system. */
  record Occasion(SavedGame saved, int galaxy, int system) {}

  private record Choice(String screen, String key) {}

  /** How to come back to a choice: the occasion, and the choices on the screens before it. */
  private record Way(Occasion occasion, List<Choice> before) {}

  private final PlayerActions player;
  private final Random random;
  private final Supplier<SavedGame> lastSave;
  private final Map<Choice, Integer> taken = new HashMap<>();
  private final Map<Choice, Way> untaken = new LinkedHashMap<>();
  private final List<Choice> offered = new ArrayList<>();

  ScreenExplorer(PlayerActions player, Random random, Supplier<SavedGame> lastSave) {
    this.player = player;
    this.random = random;
    this.lastSave = lastSave;
  }

  /** Answers until no screen is left, or until it is plain that there always will be one. */
  void answerScreens() {
    List<Choice> path = new ArrayList<>();
    for (int answers = 0;
        answers < MOST_ANSWERS
            && player.world().player.screens.current().isPresent()
            && !player.world().ship().isDead();
        answers++) {
      player.world().pass(0.25);
      player
          .world()
          .player
          .screens
          .current()
          .ifPresent(
              screen ->
                  player.answer(
                      screen.takesText
                          ? Optional.of(random.nextBoolean() ? "Jameson" : "7")
                          : path.size() < LONGEST_BROWSE ? pick(screen, path) : wayOut(screen)));
    }
    if (player
        .world()
        .player
        .screens
        .current()
        .filter(screen -> screen.allowsInterrupt)
        .isPresent()) {
      player.look(player.world().player.travel.isDocked() ? Screens.STATUS : Screens.MAIN);
    }
  }

  private Optional<String> pick(Screen screen, List<Choice> path) {
    List<Choice> choices = new ArrayList<>();
    screen.choices.forEach(
        choice -> choices.add(new Choice(screen.id.orElse(screen.title), choice.key())));
    Collections.shuffle(choices, random);
    Occasion occasion =
        new Occasion(
            lastSave.get(),
            player.world().player.commander.galaxy,
            player.world().player.commander.system);
    Way way = new Way(occasion, List.copyOf(path));
    choices.stream()
        .filter(choice -> !taken.containsKey(choice))
        .forEach(choice -> untaken.putIfAbsent(choice, way));
    offered.addAll(choices);
    Optional<Choice> best =
        choices.stream()
            .min(
                Comparator.comparing((Choice choice) -> taken.containsKey(choice))
                    .thenComparing(choice -> path.contains(choice) || !leadsOn(choice))
                    .thenComparing(choice -> taken.getOrDefault(choice, 0)));
    best.ifPresent(
        choice -> {
          taken.merge(choice, 1, Integer::sum);
          untaken.remove(choice);
          path.add(choice);
        });
    return best.map(Choice::key);
  }

  /** By chance, so that no loop of menus can hold it, and mostly among the choices that say so. */
  private Optional<String> wayOut(Screen screen) {
    List<Screen.Choice> exits =
        screen.choices.stream().filter(choice -> WAY_OUT.matcher(choice.text()).find()).toList();
    List<Screen.Choice> among = exits.isEmpty() || random.nextInt(8) == 0 ? screen.choices : exits;
    return among.isEmpty()
        ? Optional.empty()
        : Optional.of(among.get(random.nextInt(among.size())).key());
  }

  /** Whether it is on the way to a choice that has not been taken. */
  private boolean leadsOn(Choice choice) {
    return taken.getOrDefault(choice, 0) < MOST_VISITS
        && untaken.values().stream().anyMatch(way -> way.before.contains(choice));
  }

  /**
   * Opens an interface again for as long as it shows choices that have not been taken. If it is
   * still there after that, an earlier game would show no more of it.
   */
  void explore(String key) {
    offered.clear();
    for (int visits = 0; visits == 0 || offered.stream().anyMatch(untaken::containsKey); visits++) {
      if (visits == MOST_VISITS) {
        offered.forEach(untaken::remove);
        return;
      }
      player.interfaces().stream()
          .filter(service -> service.key().equals(key))
          .findFirst()
          .ifPresent(player::open);
      if (player.world().player.screens.current().isEmpty()) {
        return;
      }
      int shownBefore = offered.size();
      answerScreens();
      if (offered.subList(shownBefore, offered.size()).stream()
          .noneMatch(choice -> untaken.containsKey(choice) || leadsOn(choice))) {
        return;
      }
    }
  }

  /** The occasions of the choices that have not been taken, one for each. */
  List<Occasion> occasionsLeft() {
    return untaken.values().stream().map(Way::occasion).toList();
  }

  /** Gives up on the choices of an occasion that does not come again. */
  void abandon(Occasion occasion) {
    untaken.values().removeIf(way -> way.occasion.equals(occasion));
  }

  /** How many different choices have been taken. */
  int choicesTaken() {
    return taken.size();
  }
}
