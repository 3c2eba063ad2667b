package dev.oxp.simulation.engine;

import static dev.oxp.simulation.engine.Natives.argument;
import static dev.oxp.simulation.engine.Natives.isGiven;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.Callable;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.NativeArray;
import org.mozilla.javascript.ScriptRuntime;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;
import org.mozilla.javascript.Undefined;

/** The game's ways with strings, numbers as text, and JSON, where Rhino's differ. */
final class TextMethods {
  private static final Pattern OCTAL = Pattern.compile("\\s*[+-]?0[^xX].*", Pattern.DOTALL);
  private static final Pattern SPECIAL = Pattern.compile("[\\\\^$.*+?()\\[\\]{}|]");
  private static final Pattern JSON_ESCAPE = Pattern.compile("\\\\(.)");

  private TextMethods() {}

  static void install(Natives natives) {
    strings(natives, natives.prototype("String"));
    patterns(natives, natives.prototype("String"));
    List.of(
            "quote",
            "trim",
            "trimLeft",
            "trimRight",
            "toLocaleLowerCase",
            "toLocaleUpperCase",
            "toUpperCase",
            "localeCompare",
            "replace",
            "match",
            "search",
            "split")
        .forEach(name -> natives.generic("String", name));
    numbers(natives);
    json(natives);
  }

  private static void strings(Natives natives, ScriptableObject strings) {
    natives.define(
        strings,
        "quote",
        0,
        (self, args) -> '"' + ScriptRuntime.escapeString(Context.toString(self)) + '"');
    // The game gives its engine no locale, so that this compares character codes.
    natives.define(
        strings,
        "localeCompare",
        1,
        (self, args) ->
            args.length == 0 ? 0 : Context.toString(self).compareTo(Context.toString(args[0])));
    natives.define(
        strings,
        "toUpperCase",
        0,
        (self, args) -> {
          char[] letters = Context.toString(self).toCharArray();
          for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.toUpperCase(letters[i]);
          }
          return new String(letters);
        });
  }

  /** A string for a pattern may be followed by flags, and a group that took no part is empty. */
  private static void patterns(Natives natives, ScriptableObject strings) {
    natives.override(
        strings,
        "replace",
        (rhinos, self, args) -> {
          Object pattern = argument(args, 0);
          if (args.length > 2 && !GameRegExps.isOne(pattern)) {
            pattern =
                regExp(
                    natives,
                    SPECIAL.matcher(Context.toString(pattern)).replaceAll("\\\\$0"),
                    args[2]);
          }
          GameRegExps regExps = GameRegExps.current();
          Object replacement =
              argument(args, 1) instanceof Callable given
                  ? natives.function(
                      "",
                      0,
                      (none, parts) ->
                          regExps.whileReplacing(
                              () -> natives.call(given, natives.global(), emptied(parts))))
                  : argument(args, 1);
          return rhinos.apply(self, new Object[] {pattern, replacement});
        });
    for (String name : List.of("match", "search")) {
      natives.override(
          strings,
          name,
          (rhinos, self, args) ->
              rhinos.apply(
                  self,
                  args.length == 0
                      ? new Object[] {"undefined"}
                      : args.length > 1 && !GameRegExps.isOne(args[0])
                          ? new Object[] {regExp(natives, Context.toString(args[0]), args[1])}
                          : args));
    }
    natives.override(
        strings,
        "split",
        (rhinos, self, args) -> {
          Object parts = rhinos.apply(self, args);
          return GameRegExps.isOne(argument(args, 0)) && parts instanceof NativeArray list
              ? Context.getCurrentContext()
                  .newArray(
                      natives.global(), emptied(Context.getCurrentContext().getElements(list)))
              : parts;
        });
  }

  private static Object[] emptied(Object[] parts) {
    return Arrays.stream(parts).map(part -> Undefined.isUndefined(part) ? "" : part).toArray();
  }

  private static Scriptable regExp(Natives natives, String source, Object flags) {
    return Context.getCurrentContext()
        .newObject(natives.global(), "RegExp", new Object[] {source, Context.toString(flags)});
  }

  private static void numbers(Natives natives) {
    natives.override(
        natives.global(),
        "parseInt",
        (rhinos, self, args) -> {
          int radix = isGiven(args, 1) ? ScriptRuntime.toInt32(args[1]) : 0;
          if (argument(args, 0) instanceof Number number && (radix == 0 || radix == 10)) {
            double value = number.doubleValue();
            return !Double.isFinite(value)
                ? Double.NaN
                : value < 0 ? Math.ceil(value) : Math.floor(value);
          }
          String text = Context.toString(argument(args, 0));
          return rhinos.apply(
              self, new Object[] {text, radix == 0 && OCTAL.matcher(text).matches() ? 8 : radix});
        });
    natives.define(
        natives.prototype("Number"),
        "toFixed",
        1,
        (self, args) -> {
          if (!self.getClassName().equals("Number")) {
            throw ScriptRuntime.typeError("toFixed needs a number");
          }
          double value = Context.toNumber(self);
          double digits = ScriptRuntime.toInteger(argument(args, 0));
          if (digits < -20 || digits > 100) {
            throw ScriptRuntime.rangeError(
                "toFixed cannot give " + Context.toString(digits) + " digits");
          } else if (!(Math.abs(value) < 1e21)) {
            return Context.toString(value);
          }
          return (value < 0 ? "-" : "")
              + new BigDecimal(Math.abs(value))
                  .setScale((int) digits, RoundingMode.HALF_UP)
                  .toPlainString();
        });
    natives.define(
        natives.object("Math"),
        "round",
        1,
        (self, args) -> {
          double value = Context.toNumber(argument(args, 0));
          return Math.copySign(Math.floor(value + 0.5), value);
        });
  }

  private static void json(Natives natives) {
    for (String type : List.of("String", "Number", "Boolean")) {
      natives.define(
          natives.prototype(type), "toJSON", 0, (self, args) -> self.getDefaultValue(null));
    }
    // Rhino gives a reviver the index of an array's item as a number.
    natives.override(
        natives.object("JSON"),
        "parse",
        (rhinos, self, args) ->
            rhinos.apply(
                self,
                argument(args, 1) instanceof Callable reviver
                    ? new Object[] {
                      args[0],
                      natives.function(
                          "",
                          2,
                          (holder, pair) ->
                              natives.call(reviver, holder, Context.toString(pair[0]), pair[1]))
                    }
                    : args));
    // The game writes every control character by its code.
    natives.override(
        natives.object("JSON"),
        "stringify",
        (rhinos, self, args) -> {
          Object json = rhinos.apply(self, args);
          return json instanceof String text && text.indexOf('\\') >= 0
              ? JSON_ESCAPE
                  .matcher(text)
                  .replaceAll(escape -> Matcher.quoteReplacement(byCode(escape.group())))
              : json;
        });
  }

  private static String byCode(String escape) {
    int index = "btnfr".indexOf(escape.charAt(1));
    return index < 0
        ? escape
        : String.format(Locale.ROOT, "\\u%04x", (int) "\b\t\n\f\r".charAt(index));
  }
}
