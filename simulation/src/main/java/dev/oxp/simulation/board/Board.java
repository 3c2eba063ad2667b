package dev.oxp.simulation.board;

import dev.oxp.simulation.entities.Station;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.journal.Journal;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import dev.oxp.workspace.schema.Schemas;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;

/** The Bulletin Board's missions and money, after the manual of version 2.6.3. */
final class Board {
  /** The names of a world script and of one of its functions. */
  record Hook(String script, String function) {}

  private final World world;
  final List<PostedMission> postings = new ArrayList<>();
  final Map<String, Set<Hook>> listeners = new HashMap<>();
  final StationKeys stationKeys = new StationKeys();
  int lastId;

  Board(World world) {
    this.world = world;
  }

  Optional<PostedMission> find(int id) {
    return postings.stream().filter(posting -> posting.id() == id).findFirst();
  }

  int add(Scriptable given) {
    PostedMission posting = new PostedMission(world.host.newObject());
    Schemas.shape("BBMission").defaults().forEach(posting::set);
    posting.set("source", world.universe.systems.here());
    for (Object id : given.getIds()) {
      if (id instanceof String field && !Js.isNothing(Js.get(given, field))) {
        posting.set(field, Js.get(given, field));
      }
    }
    for (String field : List.of("description", "destination", "expiry", "worldScript")) {
      if (posting.text(field).isEmpty()) {
        world
            .faults()
            .guessed("what the Bulletin Board does with a mission that lacks its `" + field + "`");
        return -1;
      }
    }
    posting.set("ID", ++lastId);
    posting.set("sourceGalaxy", world.player.commander.galaxy);
    postings.add(posting);
    if (posting.isAccepted()) {
      track(posting);
    }
    announce("missionAdded");
    return posting.id();
  }

  /** Empty if there is no such function, or it throws. */
  Optional<Object> call(Hook hook, Object... args) {
    if (hook.function.isEmpty()) {
      return Optional.empty();
    }
    ScriptObject script = world.events.scripts().get(hook.script);
    if (script == null || !Js.isFunction(Js.get(script, hook.function))) {
      world.host.warn(
          "the Bulletin Board cannot call "
              + hook.function
              + " of the world script "
              + hook.script
              + ".");
      return Optional.empty();
    }
    return world.host.send(script, hook.function, args);
  }

  Optional<Object> callBack(PostedMission posting, String field) {
    return call(new Hook(posting.text("worldScript"), posting.text(field)), posting.id());
  }

  /** The reason that a callback gives against something, if it gives one. */
  Optional<String> objection(PostedMission posting, String field) {
    return callBack(posting, field).flatMap(Js::string).filter(reason -> !reason.isEmpty());
  }

  void announce(String event, Object... args) {
    List.copyOf(listeners.getOrDefault(event, Set.of())).forEach(hook -> call(hook, args));
  }

  private boolean isAtSource(PostedMission posting, Station station) {
    return posting.number("source") == world.universe.systems.here()
        && posting.number("sourceGalaxy") == world.player.commander.galaxy
        && stationKeys.admit(posting, station);
  }

  /** What a station's board lists: the active missions, then its offers. */
  List<PostedMission> listed(Station station) {
    return Stream.concat(
            postings.stream().filter(PostedMission::isAccepted),
            postings.stream()
                .filter(
                    posting ->
                        !posting.isAccepted() && isAtSource(posting, station) && !isLate(posting)))
        .toList();
  }

  boolean isLate(PostedMission posting) {
    return posting.isLate(world.time.clock.adjusted());
  }

  Optional<String> whyNotAccept(PostedMission posting) {
    return posting.number("deposit") > world.player.commander.balance()
        ? Optional.of("the deposit is more than you have")
        : objection(posting, "availableCallback");
  }

  void accept(PostedMission posting) {
    posting.set("accepted", true);
    world.player.commander.pay(-posting.number("deposit"));
    if (posting.flag("playAcceptedSound")) {
      world.write(Journal.Channel.SOUND, "[contract-accepted]");
    }
    callBack(posting, "initiateCallback");
    if (postings.contains(posting)) {
      track(posting);
    }
  }

  private void track(PostedMission posting) {
    List<PostedMission> markers = new ArrayList<>(posting.list("additionalMarkers"));
    markers.add(posting);
    for (PostedMission marker : markers) {
      int system = (int) marker.number(marker.equals(posting) ? "destination" : "system");
      if (system >= 0
          && system < PostedMission.ANYWHERE
          && !marker.text("markerShape").equals("NONE")) {
        world.player.commander.markers.put(
            system + "-" + markerName(posting),
            GameData.with("system", system)
                .and("name", markerName(posting))
                .and("markerShape", marker.text("markerShape"))
                .and("markerColor", marker.text("markerColor")));
      }
    }
    if (posting.text("manifestText").isEmpty()) {
      callBack(posting, "manifestCallback");
    }
    writeManifest();
  }

  void writeManifest() {
    world.player.commander.instructions.put(
        BulletinBoard.NAME,
        postings.stream()
            .filter(PostedMission::isAccepted)
            .map(posting -> posting.text("manifestText"))
            .filter(text -> !text.isEmpty())
            .toList());
  }

  private static String markerName(PostedMission posting) {
    return BulletinBoard.NAME + "_" + posting.id();
  }

  void progress(PostedMission posting, double done) {
    posting.set("percentComplete", done);
    posting.set(
        "doneInTime", posting.done() == 1 && (posting.flag("doneInTime") || !isLate(posting)));
    callBack(posting, "manifestCallback");
    if (postings.contains(posting)
        && posting.isAccepted()
        && posting.done() == 1
        && posting.completionType().equals("IMMEDIATE")) {
      if (isLate(posting)) {
        fail(posting);
      } else if (objection(posting, "confirmCompleteCallback").isEmpty()) {
        world.content.texts.console(complete(posting));
      }
    }
  }

  /** Whether this is a station at which its completion type lets it be handed in. */
  private boolean isPlaceFor(PostedMission posting, Station station) {
    return switch (posting.completionType()) {
      case "AT_SOURCE", "WHEN_DOCKED_SOURCE" -> isAtSource(posting, station);
      case "AT_STATIONKEY", "WHEN_DOCKED_STATIONKEY" -> stationKeys.admit(posting, station);
      default -> true;
    };
  }

  Optional<String> whyNotComplete(PostedMission posting, Station station) {
    if (isLate(posting)) {
      return Optional.of("it has expired");
    } else if (posting.done() < 1
        && !(posting.flag("allowPartialComplete") && posting.done() > 0)) {
      return Optional.of("it is not done");
    }
    return isPlaceFor(posting, station)
        ? objection(posting, "confirmCompleteCallback")
        : Optional.of("this is not the place to hand it in");
  }

  /** Pays for it, and returns the news. A callback can still read it, but cannot end it again. */
  String complete(PostedMission posting) {
    double worth = posting.worth();
    world.player.commander.pay(worth);
    posting.set("accepted", false);
    callBack(posting, "completedCallback");
    double bonus =
        posting.done() < 1
            ? 0
            : callBack(posting, "bonusCalculationCallback")
                .map(Context::toNumber)
                .filter(amount -> amount > 0)
                .orElse(0.0);
    world.player.commander.pay(bonus);
    remove(posting);
    return "Completed: "
        + posting.text("description")
        + ", for "
        + world.content.texts.formats().credits(worth + bonus, true, true)
        + ".";
  }

  void terminate(PostedMission posting) {
    end(posting, "terminateCallback");
  }

  private void fail(PostedMission posting) {
    world.player.screens.addToReport("Failed: " + posting.text("description") + ".");
    end(posting, "failedCallback");
  }

  private void end(PostedMission posting, String callback) {
    world.player.commander.pay(-posting.forfeit());
    posting.set("accepted", false);
    callBack(posting, callback);
    remove(posting);
  }

  void remove(PostedMission posting) {
    postings.remove(posting);
    writeManifest();
    world
        .player
        .commander
        .markers
        .values()
        .removeIf(marker -> marker.text("name").equals(markerName(posting)));
  }

  void docking(Station station) {
    for (PostedMission posting : List.copyOf(postings)) {
      if (!posting.isAccepted() || !postings.contains(posting)) {
        continue;
      }
      if (isLate(posting)) {
        fail(posting);
      } else if (posting.completionType().startsWith("WHEN_DOCKED")
          && posting.done() == 1
          && whyNotComplete(posting, station).isEmpty()) {
        String news = complete(posting);
        world.player.screens.addToReport(
            posting.text("arrivalReportText").isEmpty() ? news : posting.text("arrivalReportText"));
      }
    }
  }

  void leavingSystem() {
    postings.removeIf(posting -> !posting.isAccepted() && !posting.flag("keepAvailable"));
    stationKeys.clear();
  }
}
