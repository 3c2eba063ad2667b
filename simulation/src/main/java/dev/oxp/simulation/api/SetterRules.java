package dev.oxp.simulation.api;

import com.google.common.base.Splitter;
import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.simulation.entities.Entity;
import dev.oxp.simulation.entities.Ship;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.workspace.schema.Colour;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The checks that the game makes on a value for a kept property: see setters.tsv. */
final class SetterRules {
  private static final Pattern STEP = Pattern.compile("([a-z-]+)([<>]?=?)(.*)");
  private static final Map<String, SetterRules> ALL =
      SimulationTables.rows("setters.tsv").stream()
          .collect(
              Collectors.toMap(
                  row -> row.get(0) + "." + row.get(1), row -> new SetterRules(row.get(2))));
  private static final SetterRules NONE = new SetterRules("");

  private record Step(String name, String relation, String operand) {
    boolean holds(double value) {
      double limit = Double.parseDouble(operand);
      return (relation.contains("<") && value < limit)
          || (relation.contains(">") && value > limit)
          || (relation.contains("=") && value == limit);
    }
  }

  private final List<Step> steps = new ArrayList<>();

  private SetterRules(String written) {
    for (String word : Splitter.on(' ').omitEmptyStrings().split(written)) {
      Matcher step = STEP.matcher(word);
      if (!step.matches()) {
        throw new IllegalStateException(word + " is no step of setters.tsv");
      }
      steps.add(new Step(step.group(1), step.group(2), step.group(3)));
    }
  }

  static SetterRules of(String owner, String property) {
    return ALL.getOrDefault(owner + "." + property, NONE);
  }

  /** The game refuses some members on the player's ship. */
  static <T> T notPlayer(T self, String member) {
    if (self instanceof Ship ship && ship.isPlayer()) {
      throw Js.error(member + " cannot be used in this way on the player's ship");
    }
    return self;
  }

  private Optional<Step> step(String name) {
    return steps.stream().filter(step -> step.name.equals(name)).findFirst();
  }

  void assign(Peer peer, String property, String type, Args value) {
    step("npc").ifPresent(unused -> notPlayer(peer, property));
    if (type.equals("number[]|null")) {
      assignColour(peer, property, value);
      return;
    }
    peer.kept.put(
        property,
        switch (type) {
          case "number" -> Optional.of(number(value));
          case "boolean" -> Optional.of(value.flag(0));
          case "Vector3D" -> Optional.of(value.vector(0));
          case "Quaternion" -> Optional.of(value.quaternion(0));
          case "Entity|null" -> value.optionalPeer(0, Entity.class).map(Object.class::cast);
          default -> text(value).map(Object.class::cast);
        });
  }

  private double number(Args value) {
    double number = step("whole").isPresent() ? value.integer(0) : value.number(0);
    for (Step step : steps) {
      if (step.name.equals("need") && !step.holds(number)) {
        throw value.refuse(0, "a number " + step.relation + " " + step.operand);
      } else if (step.name.equals("refuse") && step.holds(number)) {
        throw value.refuse(
            0, (step.relation.equals("<") ? "at least " : "at most ") + step.operand);
      } else if (step.name.equals("min")) {
        number = atLeast(Double.parseDouble(step.operand), number);
      } else if (step.name.equals("max")) {
        number = atMost(Double.parseDouble(step.operand), number);
      }
    }
    return number;
  }

  /** As the game clamps, which makes the upper limit of NaN. */
  static double clamped(double least, double most, double number) {
    return atLeast(least, atMost(most, number));
  }

  private static double atLeast(double limit, double number) {
    return number > limit ? number : limit;
  }

  private static double atMost(double limit, double number) {
    return number < limit ? number : limit;
  }

  private Optional<String> text(Args value) {
    Optional<Step> choices = step("one-of");
    if (choices.isPresent()) {
      return Optional.of(oneOf(value, 0, choices.get().operand));
    }
    return step("text").isPresent() ? Optional.of(value.string(0)) : value.optionalString(0);
  }

  /** The choices are parted by bars. */
  static String oneOf(Args args, int index, String choices) {
    return args.optionalString(index)
        .filter(given -> given.matches(choices))
        .orElseThrow(() -> args.refuse(index, "one of " + choices.replace("|", ", ")));
  }

  private void assignColour(Peer peer, String property, Args value) {
    Optional<Object> given =
        value.raw(0) == null ? step("null").map(Step::operand) : Js.plain(value.raw(0));
    if (value.raw(0) != null || given.isPresent()) {
      Colour colour =
          given.flatMap(Colour::of).orElseThrow(() -> value.refuse(0, "a colour or null"));
      peer.kept.put(property, Optional.of(colour.channels()));
    } else if (step("null-clears").isPresent()) {
      peer.kept.put(property, Optional.empty());
    } else if (step("null-keeps").isEmpty()) {
      peer.kept.remove(property);
    }
  }
}
