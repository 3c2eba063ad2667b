package dev.oxp.simulation.host;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.workspace.api.BuiltIns;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Makes a global object that has what the game's JavaScript has, and draws on the run's seed. */
final class LanguageGlobals {
  /** Any fixed moment would do. */
  private static final double FIRST_MILLISECOND = 1_600_000_000_000.0;

  /** Rhino needs these to make regular expressions, generators and errors. */
  private static final Set<String> INTERNAL = Set.of("With", "Call", "CallSite", "JavaException");

  private static final Set<String> OF_FUNCTIONS =
      Set.of("prototype", "length", "name", "arity", "arguments", "toSource");

  private LanguageGlobals() {}

  static ScriptableObject newGlobal(DoubleSupplier random, DoubleSupplier seconds) {
    ScriptableObject global = Context.getCurrentContext().initSafeStandardObjects();
    prune(
        global,
        name -> !BuiltIns.isGlobal(name) && !INTERNAL.contains(name) && !name.startsWith("__"));
    BuiltIns.CLASSES.forEach(
        (owner, type) -> {
          if (!type.statics().isEmpty()
              && !type.equals(BuiltIns.REG_EXP)
              && global.get(owner, global) instanceof ScriptableObject object) {
            prune(
                object, name -> !type.statics().containsKey(name) && !OF_FUNCTIONS.contains(name));
          }
        });
    for (List<String> row : SimulationTables.rows("later-methods.tsv")) {
      prune(
          (ScriptableObject) ScriptableObject.getClassPrototype(global, row.get(0)),
          List.of(row.get(1).split(" "))::contains);
    }
    ScriptableObject.putProperty(
        (Scriptable) global.get("Math", global),
        "random",
        new LambdaFunction(global, "random", 0, (cx, scope, self, args) -> random.getAsDouble()));
    replaceDate(global, seconds);
    return global;
  }

  private static void prune(ScriptableObject object, Predicate<String> unwanted) {
    for (Object id : object.getAllIds()) {
      if (id instanceof String name && unwanted.test(name)) {
        object.setAttributes(name, ScriptableObject.EMPTY);
        object.delete(name);
      }
    }
  }

  /** Each reading is a millisecond later than the last, so that a loop that waits on it ends. */
  private static void replaceDate(ScriptableObject global, DoubleSupplier seconds) {
    BaseFunction real = (BaseFunction) global.get("Date", global);
    long[] readings = {0};
    DoubleSupplier now =
        () -> FIRST_MILLISECOND + Math.floor(seconds.getAsDouble() * 1000) + readings[0]++;
    BaseFunction date =
        new BaseFunction(global, real.getPrototype()) {
          @Override
          public Scriptable construct(Context cx, Scriptable scope, Object[] args) {
            return real.construct(
                cx, scope, args.length == 0 ? new Object[] {now.getAsDouble()} : args);
          }

          @Override
          public Object call(Context cx, Scriptable scope, Scriptable self, Object[] args) {
            return Context.toString(construct(cx, scope, new Object[0]));
          }
        };
    date.setImmunePrototypeProperty(real.get("prototype", real));
    ScriptableObject.putProperty((Scriptable) real.get("prototype", real), "constructor", date);
    Stream.of("UTC", "parse").forEach(name -> date.put(name, date, real.get(name, real)));
    date.put(
        "now",
        date,
        new LambdaFunction(global, "now", 0, (cx, scope, self, args) -> now.getAsDouble()));
    global.put("Date", global, date);
  }
}
