package dev.oxp.simulation.legacy;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.workspace.legacy.LegacyNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The commands that change mission and local variables. */
final class VariableCommands {
  private final LegacyState state;

  VariableCommands(LegacyState state) {
    this.state = state;
  }

  void define(Map<String, Consumer<Invocation>> commands) {
    commands.put(
        "set:",
        call -> set(call, call.headAndRest().get(0), Optional.of(call.headAndRest().get(1))));
    commands.put("reset:", call -> set(call, call.argument().strip(), Optional.empty()));
    commands.put("increment:", call -> count(call, 1));
    commands.put("decrement:", call -> count(call, -1));
    commands.put("add:", call -> add(call, 1));
    commands.put("subtract:", call -> add(call, -1));
    commands.put("resetScriptTimer", call -> state.resetTimer());
    commands.put("doNothing", call -> {});
  }

  private void count(Invocation call, int step) {
    long old = Numerals.integer(get(call, call.argument()));
    set(call, call.argument(), Optional.of(String.valueOf((int) (old + step))));
  }

  /** The sum has six decimals, so that it is no longer `equal` to a whole number. */
  private void add(Invocation call, int sign) {
    List<String> words = call.headAndRest();
    double sum = Numerals.real(get(call, words.get(0))) + sign * Numerals.real(words.get(1));
    set(call, words.get(0), Optional.of(String.format(Locale.ROOT, "%f", sum)));
  }

  private String get(Invocation call, String name) {
    return state.variable(call.script(), name).orElse("0");
  }

  private void set(Invocation call, String name, Optional<String> value) {
    if (!LegacyNames.isVariable(name)) {
      throw new Invocation.Refusal("a variable's name starts with `mission_` or `local_`");
    }
    state.setVariable(call.script(), name, value);
  }
}
