package dev.oxp.simulation.testing;

import dev.oxp.simulation.Session;
import dev.oxp.simulation.cast.AuthorFunction;
import dev.oxp.simulation.cast.InvalidEncounterException;
import dev.oxp.simulation.cast.StrictObject;
import dev.oxp.simulation.encounter.Encounter;
import dev.oxp.simulation.encounter.OutcomeReports;
import dev.oxp.simulation.flight.PlayerPilot;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.play.PlayerActions;
import dev.oxp.workspace.schema.GameData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.NativeObject;

/**
 * {@code game.fly}, {@code game.encounter} and {@code game.odds}. docs/encounters.md describes
 * them.
 */
final class EncounterSteps {
  private static final int MOST_RUNS = 1000;
  private static final int DEEPEST = 24;

  /** An object that is used in many places is copied for each. */
  private static final long COST_OF_A_VALUE = 1000;

  private final Session session;

  EncounterSteps(Session session) {
    this.session = session;
  }

  Object encounter(Args args) {
    return staged(
        "encounter",
        args,
        encounter -> OutcomeReports.of(encounter.run(encounter.seed(nextSeed()))));
  }

  Object odds(Args args) {
    int runs = args.integer(1, 1, MOST_RUNS);
    AuthorFunction question = function(args.function(2));
    return staged(
        "odds",
        args,
        encounter -> {
          long first = encounter.seed(nextSeed());
          return LongStream.range(first, first + runs)
                  .filter(seed -> question.call(OutcomeReports.of(encounter.run(seed))) != 0)
                  .count()
              / (double) runs;
        });
  }

  void fly(PlayerActions player, Args args) {
    double seconds = args.number(0);
    if (!(seconds >= 0 && seconds <= Encounter.LONGEST)) {
      throw args.refuse(0, "a number of seconds, up to four hours' worth");
    }
    try {
      if (!((args.has(1) ? copy(args.raw(1), 0) : Map.of()) instanceof Map<?, ?> given)) {
        throw args.refuse(1, "an object, such as { player: \"fight\" }");
      }
      StrictObject options =
          new StrictObject("", GameData.of(given)).only(List.of("player", "until"));
      String conduct = options.oneOf("player", List.of("hold", "flee", "fight")).orElse("hold");
      Optional<AuthorFunction> until = options.function("until");
      player.fly(
          seconds,
          PlayerPilot.Conduct.valueOf(conduct.toUpperCase(Locale.ROOT)),
          () -> until.filter(function -> function.call() != 0).isPresent());
    } catch (InvalidEncounterException mistake) {
      throw Js.error("game.fly: " + mistake.getMessage());
    }
  }

  private long nextSeed() {
    return session.world().random().nextInt(1_000_000);
  }

  private Object staged(String step, Args args, Function<Encounter, Object> play) {
    session.journal().step("stage an encounter");
    try {
      if (!(copy(args.raw(0), 0) instanceof Map<?, ?> settings)) {
        throw args.refuse(0, "an object");
      }
      return play.apply(
          new Encounter(session.world(), new StrictObject("", GameData.of(settings))));
    } catch (InvalidEncounterException mistake) {
      throw Js.error("game." + step + ": " + mistake.getMessage());
    }
  }

  /** As {@link Js#plain}, but with the functions. */
  private @Nullable Object copy(@Nullable Object value, int depth) {
    session.sandbox().spend(COST_OF_A_VALUE);
    if (depth > DEEPEST) {
      throw new InvalidEncounterException(
          "The settings contain themselves, or are nested too deep");
    } else if (value != null && Js.isFunction(value)) {
      return function(value);
    } else if (value instanceof NativeArray) {
      return Js.items(value).stream()
          .map(item -> copy(item, depth + 1))
          .filter(Objects::nonNull)
          .toList();
    } else if (value instanceof NativeObject object) {
      Map<String, Object> copied = new LinkedHashMap<>();
      for (Object id : object.getIds()) {
        Optional.ofNullable(
                copy(
                    id instanceof Integer index
                        ? object.get(index, object)
                        : Js.get(object, id.toString()),
                    depth + 1))
            .ifPresent(part -> copied.put(id.toString(), part));
      }
      return copied;
    }
    return Js.plain(value).orElse(null);
  }

  private AuthorFunction function(Object function) {
    return args -> {
      Object result =
          session
              .sandbox()
              .outsideEvent(
                  () ->
                      Objects.requireNonNullElse(
                          session.world().host.invoke(function, null, args), false));
      return result instanceof Number number
          ? number.doubleValue()
          : Context.toBoolean(result) ? 1 : 0;
    };
  }
}
