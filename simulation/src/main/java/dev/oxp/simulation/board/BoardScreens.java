package dev.oxp.simulation.board;

import static java.util.stream.Collectors.joining;

import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.world.Screen;
import dev.oxp.simulation.world.Screens;
import dev.oxp.simulation.world.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The board as the player uses it: a list, each mission's page, its chart, and messages after. */
final class BoardScreens {
  private final World world;
  private final Board board;

  /** What $addMainMenuItem was given. */
  final List<PostedMission> menu = new ArrayList<>();

  private boolean isOpen;

  BoardScreens(World world, Board board) {
    this.world = world;
    this.board = board;
  }

  /** A screen whose every choice has an action. */
  private static final class Page {
    final Screen screen;
    private final Map<String, Runnable> actions = new HashMap<>();

    Page(String text) {
      screen = new Screen(BulletinBoard.TITLE, text);
      screen.exitScreen = Screens.INTERFACES;
      screen.allowsInterrupt = true;
      screen.callback = choice -> choice.map(actions::get).ifPresent(Runnable::run);
    }

    void offer(String key, String text, Runnable action) {
      screen.choices.add(new Screen.Choice(key, text));
      actions.put(key, action);
    }

    void offerUnless(Optional<String> reason, String text, Runnable action) {
      reason.ifPresentOrElse(
          why -> screen.text.append("\n" + text + " is unavailable: " + why),
          () -> offer(text, text, action));
    }
  }

  void open(Station station) {
    isOpen = true;
    board.announce("open");
    list(station);
  }

  /** Raises the event for leaving the board, if it was open. */
  void left(String event, Object... args) {
    if (isOpen) {
      isOpen = false;
      board.announce(event, args);
    }
  }

  private void list(Station station) {
    board.announce("preListDisplay");
    Page page = new Page("");
    board
        .listed(station)
        .forEach(
            posting ->
                page.offer(
                    (posting.isAccepted() ? BulletinBoard.ACTIVE : BulletinBoard.OFFER)
                        + posting.id(),
                    posting.text("description"),
                    () -> item(station, posting)));
    for (PostedMission entry : menu) {
      if (!entry.flag("unselectable")) {
        page.offer(
            "menu " + menu.indexOf(entry),
            entry.text("text"),
            () -> {
              if (entry.flag("autoRemove")) {
                menu.remove(entry);
              }
              board.call(new Board.Hook(entry.text("worldScript"), entry.text("menuCallback")));
              unlessTakenOver(() -> list(station));
            });
      }
    }
    page.offer("Close", "Close", () -> left("close"));
    world.player.screens.show(page.screen);
    board.announce("postListDisplay");
  }

  /** A callback may show a screen of its own, or launch the player. */
  private void unlessTakenOver(Runnable next) {
    if (world.player.screens.current().isEmpty() && world.player.travel.isDocked()) {
      next.run();
    }
  }

  private void item(Station station, PostedMission posting) {
    if (!board.postings.contains(posting)) {
      list(station);
      return;
    }
    board.announce("preItemDisplay", posting.id());
    Page page = new Page(details(posting));
    if (posting.isAccepted()) {
      page.offerUnless(
          board.whyNotComplete(posting, station),
          "Complete mission",
          () ->
              act(
                  station,
                  posting,
                  "completed",
                  () -> world.content.texts.console(board.complete(posting))));
      if (posting.flag("allowTerminate")) {
        page.offer(
            "Terminate mission",
            "Terminate mission",
            () -> act(station, posting, "terminated", () -> board.terminate(posting)));
      }
    } else {
      page.offerUnless(
          board.whyNotAccept(posting),
          "Accept mission",
          () -> act(station, posting, "initiated", () -> board.accept(posting)));
    }
    posting.list("customMenuItems").forEach(entry -> offerCustom(page, station, posting, entry));
    page.offer("Show destination", "Show destination", () -> chart(station, posting));
    page.offer("Back", "Back", () -> list(station));
    world.player.screens.showModel(
        Optional.of(posting.text("model")).filter(role -> !role.isEmpty()));
    world.player.screens.show(page.screen);
    board.announce("postItemDisplay", posting.id());
  }

  private String details(PostedMission posting) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                posting.text("description"),
                posting.text("details"),
                "Payment: " + posting.text("payment")));
    posting
        .list("customDisplayItems")
        .forEach(line -> lines.add(line.text("heading") + " " + line.text("value")));
    if (posting.isAccepted()) {
      lines.add(posting.text(posting.text("statusText").isEmpty() ? "manifestText" : "statusText"));
      lines.add(
          posting.flag("disablePercentDisplay")
              ? ""
              : Math.round(posting.done() * 100) + "% complete");
    }
    return lines.stream().filter(line -> !line.isEmpty()).collect(joining("\n"));
  }

  private void offerCustom(Page page, Station station, PostedMission posting, PostedMission entry) {
    boolean activeOnly =
        Js.isNothing(Js.get(entry.item(), "activeOnly")) || entry.flag("activeOnly");
    if (activeOnly && !posting.isAccepted()) {
      return;
    }
    String script = entry.text("worldScript");
    page.offerUnless(
        board
            .call(new Board.Hook(script, entry.text("condition")), posting.id())
            .flatMap(Js::string)
            .filter(reason -> !reason.isEmpty()),
        entry.text("text"),
        () -> {
          if (entry.flag("autoRemove")) {
            posting.set(
                "customMenuItems",
                world.host.toJs(
                    posting.list("customMenuItems").stream()
                        .filter(other -> !other.equals(entry))
                        .map(PostedMission::item)
                        .toList()));
          }
          board.call(new Board.Hook(script, entry.text("callback")), posting.id());
          unlessTakenOver(() -> item(station, posting));
        });
  }

  private void chart(Station station, PostedMission posting) {
    board.announce("preItemChartDisplay", posting.id());
    int destination = (int) posting.number("destination");
    Page page =
        new Page(
            destination >= -1 && destination < PostedMission.ANYWHERE
                ? world.universe.systems.name(world.player.commander.galaxy, destination)
                : "Anywhere");
    page.offer("Back", "Back", () -> item(station, posting));
    world.player.screens.show(page.screen);
    board.announce("postItemChartDisplay", posting.id());
  }

  private void act(Station station, PostedMission posting, String status, Runnable action) {
    action.run();
    unlessTakenOver(
        () ->
            posting.list("postStatusMessages").stream()
                .filter(message -> message.text("status").equals(status))
                .findFirst()
                .ifPresentOrElse(
                    message -> {
                      Page page = new Page(message.text("text"));
                      page.offer(
                          "Continue",
                          "Continue",
                          () -> {
                            switch (message.text("return")) {
                              case "exit" -> left("close");
                              case "item" -> item(station, posting);
                              default -> list(station);
                            }
                          });
                      world.player.screens.show(page.screen);
                    },
                    () -> list(station)));
  }
}
