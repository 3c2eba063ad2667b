package dev.oxp.simulation.comms;

import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.LibraryStandIn;
import dev.oxp.simulation.host.ScriptObject;
import dev.oxp.simulation.world.PlayerTravel;
import dev.oxp.simulation.world.World;
import dev.oxp.workspace.schema.GameData;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.javascript.Context;

/** The world script that stands in for BroadcastComms MFD, after the manual of version 1.2.1. */
public final class Broadcast {
  private static final GameData DEFAULTS = GameData.EMPTY.as("BroadcastMessage");
  public static final String NAME = "BroadcastCommsMFD";
  private static final int BUILT_IN = 11;

  /** A line of the menu, and what sending it does. */
  public record Line(String text, Runnable send, boolean isBuiltIn) {}

  /** A pack's message: the fields that it was made or updated with. */
  private record Message(Map<String, Object> fields, Optional<ScriptObject> owner) {
    Optional<String> text(String field) {
      return Js.string(fields.get(field));
    }

    boolean flag(String field) {
      return Context.toBoolean(fields.getOrDefault(field, DEFAULTS.flag(field)));
    }
  }

  private final World world;
  private final LibraryStandIn api;
  private final BuiltInMessages builtIn;
  private final Map<String, Message> messages = new LinkedHashMap<>();
  private final BitSet disabled = new BitSet();

  public Broadcast(World world) {
    this.world = world;
    api = new LibraryStandIn(world.host, NAME);
    builtIn = new BuiltInMessages(world, api);
    api.action(
        "$createMessage",
        args -> messages.put(nameIn(args), new Message(fieldsOf(args), world.host.running())));
    api.action(
        "$updateMessage",
        args ->
            Optional.ofNullable(messages.get(nameIn(args)))
                .ifPresent(message -> message.fields.putAll(fieldsOf(args))));
    api.action("$removeMessage", args -> messages.remove(args.optionalString(0).orElse("")));
    api.function(
        "$checkMessageExists", args -> messages.containsKey(args.optionalString(0).orElse("")));
    api.action("$disableMessage", args -> ids(args).forEach(disabled::set));
    api.action("$enableMessage", args -> ids(args).forEach(disabled::clear));
    api.function("$isMessageEnabled", args -> ids(args).noneMatch(disabled::get));
  }

  public ScriptObject script() {
    return api.script;
  }

  private static String nameIn(Args args) {
    return args.field(0, "messageName").optionalString(0).orElse("");
  }

  /** Null means that a field is not being set. */
  private static Map<String, Object> fieldsOf(Args args) {
    Map<String, Object> fields = new HashMap<>();
    for (Object id : args.object(0).getIds()) {
      Optional.ofNullable(args.field(0, id.toString()).raw(0))
          .filter(value -> !Js.isNothing(value))
          .ifPresent(value -> fields.put(id.toString(), value));
    }
    return fields;
  }

  /** 0 stands for all. */
  private static IntStream ids(Args args) {
    int id = (int) args.number(0, -1);
    return IntStream.rangeClosed(1, BUILT_IN).filter(each -> id == 0 || each == id);
  }

  /** What the player could send now. */
  public List<Line> menu() {
    if (!world.player.travel.isInFlight()) {
      return List.of();
    }
    return Stream.concat(
            IntStream.rangeClosed(1, BUILT_IN)
                .filter(id -> !disabled.get(id))
                .boxed()
                .flatMap(id -> builtIn.line(id).stream()),
            messages.entrySet().stream()
                .filter(each -> isOffered(each.getValue()))
                .map(
                    each ->
                        new Line(
                            each.getValue()
                                .text("displayText")
                                .or(() -> each.getValue().text("messageText"))
                                .orElse(each.getKey()),
                            () -> send(each.getKey(), each.getValue()),
                            false)))
        .toList();
  }

  private static boolean isForTarget(Message message) {
    return message.text("transmissionType").equals(Optional.of("target"));
  }

  private boolean isOffered(Message message) {
    if (message.flag("hideOnConditionRed")
        && world.player.travel.alertCondition() == PlayerTravel.RED) {
      return false;
    }
    return !isForTarget(message)
        || builtIn
            .target()
            .filter(
                target ->
                    Js.peer(message.fields.get("ship"), Ship.class)
                        .map(target::equals)
                        .or(() -> message.text("shipDisplayName").map(target.shownName()::equals))
                        .orElse(true))
            .isPresent();
  }

  private void send(String name, Message message) {
    String shown = message.text("displayText").orElse("");
    if (!shown.matches("(?s)[({<\\[].*")) {
      world.content.texts.radio(
          world.ship(),
          message.text("messageText").orElse(shown),
          builtIn.target().filter(unused -> isForTarget(message)));
    }
    if (message.flag("deleteOnTransmit")) {
      messages.remove(name);
    }
    Runnable callback =
        () ->
            world.host.call(
                message.owner,
                "a comms message's callback",
                message.fields.getOrDefault("callbackFunction", Js.UNDEFINED),
                null);
    double delay =
        Context.toNumber(
            message.fields.getOrDefault("delayCallback", DEFAULTS.number("delayCallback")));
    if (delay > 0) {
      world.time.timers.after(delay, callback);
    } else {
      callback.run();
    }
  }
}
