package dev.oxp.simulation.ai.methods;

import com.google.common.base.Splitter;
import dev.oxp.simulation.flight.AiAction;
import dev.oxp.simulation.flight.FlyingShip;
import dev.oxp.workspace.schema.AiVocabulary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** What each method of AI plists does in flight. One that is not here is not modelled. */
public final class AiMethodTable {
  public static final Map<String, AiAction> ALL = all();

  private final Map<String, AiAction> actions = new HashMap<>();

  private AiMethodTable() {}

  private static Map<String, AiAction> all() {
    AiMethodTable methods = new AiMethodTable();
    QueryMethods.define(methods);
    ScanMethods.define(methods);
    TargetMethods.define(methods);
    CourseMethods.define(methods);
    ControlMethods.define(methods);
    CombatMethods.define(methods);
    InteractionMethods.define(methods);
    StationMethods.define(methods);
    return Map.copyOf(methods.actions);
  }

  /** Adds a method that has an argument if its name ends in a colon. */
  void taking(String name, AiAction action) {
    if (!AiVocabulary.METHODS.containsKey(name) || actions.put(name, action) != null) {
      throw new IllegalStateException(name + " is unknown, or is defined twice");
    }
  }

  void plain(String name, Consumer<FlyingShip> action) {
    taking(name, (craft, unused) -> action.accept(craft));
  }

  /** Adds a method whose answer is delivered at the next think. */
  void asking(String name, Function<FlyingShip, String> answer) {
    plain(name, craft -> craft.post(answer.apply(craft)));
  }

  static List<String> words(String argument) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(argument);
  }
}
