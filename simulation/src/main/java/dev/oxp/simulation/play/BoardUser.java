package dev.oxp.simulation.play;

import dev.oxp.dsl.text.Wording;
import dev.oxp.simulation.board.BulletinBoard;
import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.world.Screen;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Works the Bulletin Board by the words on its screens, so that the real one can take its place.
 */
public final class BoardUser {
  private final PlayerActions player;

  public BoardUser(PlayerActions player) {
    this.player = player;
  }

  static boolean isBoard(Station.Service service) {
    return service.title().toLowerCase(Locale.ROOT).contains("bulletin board");
  }

  private Optional<Screen> open() {
    return player.interfaces().stream()
        .filter(BoardUser::isBoard)
        .findFirst()
        .flatMap(
            board -> {
              player.open(board);
              return player.world().player.screens.current();
            });
  }

  /** The descriptions of the missions that can be taken on here. */
  public List<String> offers() {
    List<String> offers =
        open().stream()
            .flatMap(list -> list.choices.stream())
            .filter(choice -> choice.key().startsWith(BulletinBoard.OFFER))
            .map(Screen.Choice::text)
            .toList();
    close();
    return offers;
  }

  /** Opens a mission's page and takes a choice there: "Accept", "Complete" or "Terminate". */
  public void take(String mission, String action) {
    Screen list = PlayerActions.required(open(), "The Bulletin Board has nothing here");
    player.answer(
        Optional.of(
            PlayerActions.required(
                    list.choice(mission),
                    "The Bulletin Board has no "
                        + Wording.code(mission)
                        + ". It has "
                        + Wording.series(
                            list.choices.stream().map(Screen.Choice::text).toList(), "and"))
                .key()));
    Screen page =
        PlayerActions.required(
            player.world().player.screens.current(), "The mission's page did not open");
    player.answer(
        Optional.of(
            PlayerActions.required(
                    page.choice(action),
                    page.text
                        .toString()
                        .lines()
                        .filter(line -> line.startsWith(action))
                        .findFirst()
                        .orElse(
                            "The mission's page does not offer to "
                                + action.toLowerCase(Locale.ROOT)
                                + " it"))
                .key()));
    close();
  }

  private void close() {
    player
        .world()
        .player
        .screens
        .current()
        .filter(screen -> screen.title.equals(BulletinBoard.TITLE))
        .flatMap(screen -> screen.choice("Close"))
        .ifPresent(choice -> player.answer(Optional.of(choice.key())));
  }
}
