package dev.oxp.simulation.engine;

import dev.oxp.workspace.scripts.Dialect;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.RegExpProxy;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.regexp.RegExpImpl;
import org.mozilla.javascript.regexp.SubString;

/** Rhino's regular expressions, less what came after the game's; and the way to an intrinsic. */
final class GameRegExps extends RegExpImpl {
  @Override
  public Object compileRegExp(Context cx, String source, @Nullable String flags) {
    return Intrinsic.FLAG.equals(flags)
        ? new Intrinsic.Helper(Intrinsic.valueOf(source))
        : super.compileRegExp(cx, source, flags);
  }

  @Override
  public Scriptable wrapRegExp(Context cx, Scriptable scope, Object compiled) {
    return compiled instanceof Intrinsic.Helper helper
        ? helper
        : super.wrapRegExp(cx, scope, compiled);
  }

  /**
   * Calls the function that was given to {@code replace}. Rhino has put its own kind in our place
   * for the while, which knows neither intrinsics nor the match that {@code RegExp.$1} reads.
   */
  Object whileReplacing(Supplier<Object> call) {
    GameRegExps inner = new GameRegExps();
    inner.input = input;
    inner.parens = parens;
    inner.lastMatch = copy(lastMatch);
    inner.lastParen = lastParen;
    inner.leftContext = copy(leftContext);
    inner.rightContext = copy(rightContext);
    Context cx = Context.getCurrentContext();
    RegExpProxy before = ScriptRuntime.getRegExpProxy(cx);
    ScriptRuntime.setRegExpProxy(cx, inner);
    try {
      return call.get();
    } finally {
      ScriptRuntime.setRegExpProxy(cx, before);
    }
  }

  /** A match inside the function changes these in place, and the outer one still needs its own. */
  private static @Nullable SubString copy(@Nullable SubString part) {
    return part == null ? null : new SubString(part.toString());
  }

  static GameRegExps current() {
    return (GameRegExps) ScriptRuntime.getRegExpProxy(Context.getCurrentContext());
  }

  /** Throws for the arguments of {@code RegExp} that the game refuses and Rhino takes. */
  static void check(Object[] args) {
    String flags = Natives.isGiven(args, 1) ? Context.toString(args[1]) : "";
    if (args.length > 0 && args[0] instanceof CharSequence source) {
      Dialect.newerRegExp(source.toString(), flags)
          .ifPresent(
              why -> {
                throw ScriptRuntime.constructError("SyntaxError", why);
              });
    } else if (Natives.isGiven(args, 1) && isOne(args[0])) {
      throw ScriptRuntime.typeError("a copy of a regular expression cannot be given flags");
    }
  }

  static boolean isOne(@Nullable Object value) {
    return value instanceof org.mozilla.javascript.regexp.NativeRegExp;
  }
}
