package dev.oxp.simulation.api;

import dev.oxp.dsl.text.Numerals;
import dev.oxp.simulation.host.Args;
import dev.oxp.simulation.host.Js;
import dev.oxp.simulation.host.Peer;
import dev.oxp.simulation.trace.Execution;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Scriptable;

/** Every value is stored as a string, and one that spells a number is read back as that number. */
final class MissionVariables extends Peer.Open {
  private static final Pattern NUMBER =
      Pattern.compile("[ \\t]*+[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?[ \\t]*+");

  private final Map<String, String> variables;
  private final Execution execution;

  MissionVariables(Map<String, String> variables, Execution execution) {
    this.variables = variables;
    this.execution = execution;
  }

  static Object converted(String text) {
    return NUMBER.matcher(text).matches() ? Numerals.real(text) : text;
  }

  @Override
  public String apiClass() {
    return "MissionVariables";
  }

  @Override
  public @Nullable Object read(String name) {
    return name.startsWith("_")
        ? Scriptable.NOT_FOUND
        : Optional.ofNullable(variables.get(name)).map(MissionVariables::converted);
  }

  @Override
  public boolean write(String name, Args value) {
    if (name.startsWith("_") && value.count() > 0) {
      throw Js.error("the name of a mission variable cannot start with an underscore: " + name);
    }
    String text = value.optionalString(0).orElse(null);
    String before = text == null ? variables.remove(name) : variables.put(name, text);
    execution.assigned(name, before, text);
    return true;
  }

  @Override
  public Collection<String> names() {
    return variables.keySet();
  }
}
