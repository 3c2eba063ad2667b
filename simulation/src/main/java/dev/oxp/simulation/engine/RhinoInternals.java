package dev.oxp.simulation.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.util.List;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.JSDescriptor;
import org.mozilla.javascript.Scriptable;

/** The private fields of Rhino's that we use. A new version of it may move them. */
final class RhinoInternals {
  /**
   * Rhino knows that a function is strict only if it needs a scope object, which makes its
   * variables slow. For the others it reads this.
   */
  private static final VarHandle STRICT;

  /** What runs when a function is called, and when it is used with {@code new}. */
  private static final List<Field> CODE;

  /** The instructions since the sandbox was last told of them. */
  private static final VarHandle INSTRUCTIONS;

  /** The interpreter's own record of the running call, and the innermost scope of such a record. */
  private static final VarHandle FRAME;

  private static final VarHandle SCOPE;

  static {
    try {
      MethodHandles.Lookup rhino =
          MethodHandles.privateLookupIn(Context.class, MethodHandles.lookup());
      INSTRUCTIONS = rhino.findVarHandle(Context.class, "instructionCount", int.class);
      FRAME = rhino.findVarHandle(Context.class, "lastInterpreterFrame", Object.class);
      SCOPE =
          rhino.findVarHandle(
              rhino.findClass("org.mozilla.javascript.Interpreter$CallFrame"),
              "scope",
              Scriptable.class);
      STRICT = rhino.findVarHandle(Context.class, "isTopLevelStrict", boolean.class);
      CODE =
          List.of(
              JSDescriptor.class.getDeclaredField("code"),
              JSDescriptor.class.getDeclaredField("constructor"));
      CODE.forEach(field -> field.setAccessible(true));
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  private RhinoInternals() {}

  static int swapInstructionCount(Context cx, int count) {
    return (int) INSTRUCTIONS.getAndSet(cx, count);
  }

  static Object interpreterFrame(Context cx) {
    return FRAME.get(cx);
  }

  static Scriptable scopeOf(Object interpreterFrame) {
    return (Scriptable) SCOPE.get(interpreterFrame);
  }

  static void setStrict(Context cx, boolean isStrict) {
    STRICT.set(cx, isStrict);
  }

  /** Makes each function in a script, also where it exists already, run its twin's code. */
  static void replaceFunctions(JSDescriptor<?> script, JSDescriptor<?> twin) {
    for (int i = 0; i < script.getFunctionCount(); i++) {
      try {
        for (Field field : CODE) {
          field.set(script.getFunction(i), field.get(twin.getFunction(i)));
        }
      } catch (IllegalAccessException e) {
        throw unsupported(e);
      }
      replaceFunctions(script.getFunction(i), twin.getFunction(i));
    }
  }

  private static LinkageError unsupported(ReflectiveOperationException cause) {
    return new LinkageError("This version of Rhino is not supported", cause);
  }
}
