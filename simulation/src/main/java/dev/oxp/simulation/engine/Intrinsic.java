package dev.oxp.simulation.engine;

import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.IdFunctionObject;
import org.mozilla.javascript.LambdaConstructor;
import org.mozilla.javascript.LambdaFunction;
import org.mozilla.javascript.NativeObject;
import org.mozilla.javascript.NativeWith;
import org.mozilla.javascript.Node;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Token;
import org.mozilla.javascript.Undefined;
import org.mozilla.javascript.ast.RegExpLiteral;
import org.mozilla.javascript.ast.ScriptNode;

/**
 * A helper that rewritten code calls. It is written as a regular expression with a flag of its own,
 * the one kind of constant that Rhino lets us supply, so it costs no look-up and no script sees it.
 */
enum Intrinsic {
  /** Rhino gives a plain call a scope for {@code this}, and boxes a primitive. */
  STRICT_THIS,
  LOOSE_THIS,
  /** Strict code may set a property of a primitive, to no effect. */
  BOXED,
  /** The game allows {@code new} on any native function. */
  CONSTRUCTOR,
  READ_ONLY;

  static final String FLAG = "%";

  Node call(ScriptNode function, Node argument) {
    RegExpLiteral literal = new RegExpLiteral();
    literal.setValue(name());
    literal.setFlags(FLAG);
    function.addRegExp(literal);
    return new Node(Token.CALL, literal, argument);
  }

  /** It is only ever called, and so needs no prototype and belongs to no world. */
  static final class Helper extends NativeObject implements Callable {
    private static final long serialVersionUID = 1;
    private final Intrinsic kind;

    Helper(Intrinsic kind) {
      this.kind = kind;
    }

    @Override
    public @Nullable Object call(Context cx, Scriptable scope, Scriptable global, Object[] args) {
      Object value = args[0];
      return switch (kind) {
        case STRICT_THIS ->
            value instanceof NativeObject && !isScope(value) ? value : strictThis(value);
        case LOOSE_THIS ->
            value == null || value instanceof NativeWith || Undefined.isUndefined(value)
                ? global
                : value;
        case BOXED ->
            value == null || value instanceof ScriptableObject || Undefined.isUndefined(value)
                ? value
                : ScriptRuntime.toObject(cx, global, value);
        case CONSTRUCTOR -> isPlainNative(value) ? constructor((BaseFunction) value) : value;
        case READ_ONLY -> throw ScriptRuntime.typeError(value + " is read-only");
      };
    }
  }

  private static boolean isScope(@Nullable Object value) {
    return value instanceof NativeWith || value instanceof LanguageGlobals.Global;
  }

  private static @Nullable Object strictThis(@Nullable Object value) {
    if (isScope(value) || Undefined.isUndefined(value)) {
      return Undefined.instance;
    }
    return value instanceof ScriptableObject box
        ? switch (box.getClassName()) {
          case "String", "Number", "Boolean" -> box.getDefaultValue(null);
          default -> box;
        }
        : value;
  }

  private static boolean isPlainNative(@Nullable Object value) {
    return (value instanceof LambdaFunction && !(value instanceof LambdaConstructor))
        || (value instanceof IdFunctionObject function
            && !(function.get("prototype", function) instanceof Scriptable));
  }

  private static BaseFunction constructor(BaseFunction target) {
    return new BaseFunction() {
      @Override
      public Scriptable construct(Context cx, Scriptable scope, Object[] args) {
        Scriptable fresh = cx.newObject(scope);
        return target.call(cx, scope, fresh, args) instanceof ScriptableObject made ? made : fresh;
      }
    };
  }
}
