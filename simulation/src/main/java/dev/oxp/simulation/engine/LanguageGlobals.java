package dev.oxp.simulation.engine;

import dev.oxp.simulation.data.SimulationTables;
import dev.oxp.workspace.api.BuiltIns;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** Makes a global object that has what the game's JavaScript has, and draws on the run's seed. */
public final class LanguageGlobals {
  /** The game's engine has XML built in, which is not modelled. */
  private static final List<String> XML =
      List.of("XML", "XMLList", "QName", "Namespace", "isXMLName");

  /** Rhino needs these to make regular expressions, generators and errors. */
  private static final Set<String> INTERNAL = Set.of("With", "Call", "CallSite", "JavaException");

  private static final Set<String> OF_FUNCTIONS =
      Set.of("prototype", "length", "name", "arity", "arguments", "toSource");

  private LanguageGlobals() {}

  /** The global object. */
  static final class Global extends NativeObject {
    private static final long serialVersionUID = 1;

    @Override
    public String getClassName() {
      return "Global";
    }
  }

  /**
   * Makes one.
   *
   * @param notModelled is told of a built-in that a script uses, and that is only a name here
   */
  public static ScriptableObject newGlobal(
      DoubleSupplier random, DoubleSupplier seconds, Consumer<String> notModelled) {
    ScriptableObject global = new Global();
    Context.getCurrentContext().initSafeStandardObjects(global);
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
    Natives natives = new Natives(global);
    natives.define(natives.object("Math"), "random", 0, (self, args) -> random.getAsDouble());
    prune(
        natives.object("Error"),
        Set.of("captureStackTrace", "stackTraceLimit", "isError")::contains);
    ArraySort.install(natives);
    TextMethods.install(natives);
    Dates.install(natives, seconds);
    Interception.install(natives);
    replaceConstructor(
        natives,
        "RegExp",
        args -> {
          GameRegExps.check(args);
          return args;
        },
        (made, args) ->
            args.length == 1 && GameRegExps.isOne(args[0])
                ? args[0]
                : made.construct(Context.getCurrentContext(), global, args));
    natives
        .prototype("Function")
        .defineProperty(
            "caller",
            () -> {
              notModelled.accept("a function's `caller`");
              return null;
            },
            unused -> {},
            ScriptableObject.DONTENUM);
    for (String name : List.of("Math", "JSON")) {
      prune(natives.object(name), "toSource"::equals);
      natives.define(natives.object(name), "toSource", 0, (self, args) -> name);
    }
    for (String name : XML) {
      natives.define(
          global,
          name,
          1,
          (self, args) -> {
            notModelled.accept("XML in JavaScript");
            throw ScriptRuntime.constructError("Error", name + " is not available");
          });
    }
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

  /**
   * Puts a constructor in front of Rhino's, whose other members it shows as its own.
   *
   * @param adjust gives the arguments for Rhino's
   * @param withoutNew what a plain call gives, from the new constructor and the arguments
   */
  static BaseFunction replaceConstructor(
      Natives natives,
      String name,
      UnaryOperator<Object[]> adjust,
      BiFunction<BaseFunction, Object[], Object> withoutNew) {
    BaseFunction real = (BaseFunction) natives.object(name);
    BaseFunction made =
        new BaseFunction(natives.global(), real.getPrototype()) {
          @Override
          public String getFunctionName() {
            return name;
          }

          @Override
          public int getLength() {
            return real.getLength();
          }

          @Override
          public Object get(String id, Scriptable start) {
            Object own = super.get(id, start);
            return NOT_FOUND.equals(own) ? real.get(id, real) : own;
          }

          @Override
          public boolean has(String id, Scriptable start) {
            return super.has(id, start) || real.has(id, real);
          }

          @Override
          public Scriptable construct(Context cx, Scriptable scope, Object[] args) {
            return real.construct(cx, scope, adjust.apply(args));
          }

          @Override
          public Object call(Context cx, Scriptable scope, Scriptable self, Object[] args) {
            return withoutNew.apply(this, args);
          }
        };
    ScriptableObject prototype = natives.prototype(name);
    made.setImmunePrototypeProperty(prototype);
    prototype.put("constructor", prototype, made);
    natives.global().put(name, natives.global(), made);
    return made;
  }
}
