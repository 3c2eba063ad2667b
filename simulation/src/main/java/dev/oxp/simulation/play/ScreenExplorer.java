package dev.oxp.simulation.play;

import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.Screens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Works through mission screens, taking each time the choice that it has taken least. */
final class ScreenExplorer {
  private static final int MOST_ANSWERS = 60;
  private static final int MOST_VISITS = 8;

  private final PlayerActions player;
  private final Random random;
  private final Map<List<String>, Integer> taken = new HashMap<>();
  private boolean anyLeft;

  ScreenExplorer(PlayerActions player, Random random) {
    this.player = player;
    this.random = random;
  }

  /** Answers until no screen is left, or until it is plain that there always will be one. */
  void answerScreens() {
    for (int answers = 0;
        answers < MOST_ANSWERS
            && player.world().screens.current().isPresent()
            && !player.world().ship().isDead();
        answers++) {
      player.world().pass(0.25);
      player
          .world()
          .screens
          .current()
          .ifPresent(
              screen ->
                  player.answer(
                      screen.takesText
                          ? Optional.of(random.nextBoolean() ? "Jameson" : "7")
                          : pick(screen)));
    }
    if (player.world().screens.current().filter(screen -> screen.allowsInterrupt).isPresent()) {
      player.look(player.world().travel.isDocked() ? Screens.STATUS : Screens.MAIN);
    }
  }

  private Optional<String> pick(Screen screen) {
    List<List<String>> choices =
        new ArrayList<>(
            screen.choices.stream()
                .map(choice -> List.of(screen.id.orElse(screen.title), choice.key()))
                .toList());
    Collections.shuffle(choices, random);
    anyLeft |= choices.stream().filter(choice -> !taken.containsKey(choice)).count() > 1;
    Optional<List<String>> least =
        choices.stream().min(Comparator.comparingInt(choice -> taken.getOrDefault(choice, 0)));
    least.ifPresent(choice -> taken.merge(choice, 1, Integer::sum));
    return least.map(choice -> choice.get(1));
  }

  /** Opens an interface again for as long as it shows choices that have not been taken. */
  void explore(String key) {
    anyLeft = true;
    for (int visits = 0; visits < MOST_VISITS && anyLeft; visits++) {
      anyLeft = false;
      player.interfaces().stream()
          .filter(service -> service.key().equals(key))
          .findFirst()
          .ifPresent(player::open);
      answerScreens();
    }
  }
}
