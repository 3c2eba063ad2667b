package dev.oxp.simulation.engine;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mozilla.javascript.BaseFunction;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/** A {@code Date} that follows the run's clock, and prints as the game's does in the C locale. */
final class Dates {
  /** Any fixed moment would do. */
  private static final double FIRST_MILLISECOND = 1_600_000_000_000.0;

  private static final Pattern FIELD = Pattern.compile("%(.)");

  /** The fields of strftime, as Java spells them. */
  private static final Map<String, String> PATTERNS =
      Stream.of(
              "a=EEE",
              "A=EEEE",
              "b=MMM",
              "B=MMMM",
              "c=EEE MMM ppd HH:mm:ss yyyy",
              "d=dd",
              "D=MM/dd/yy",
              "e=ppd",
              "F=yyyy-MM-dd",
              "H=HH",
              "I=hh",
              "j=DDD",
              "m=MM",
              "M=mm",
              "p=a",
              "R=HH:mm",
              "S=ss",
              "T=HH:mm:ss",
              "x=MM/dd/yyyy",
              "X=HH:mm:ss",
              "y=yy",
              "Y=yyyy",
              "z=xx",
              "Z='UTC'",
              "%='%'")
          .collect(Collectors.toMap(pair -> pair.substring(0, 1), pair -> pair.substring(2)));

  private Dates() {}

  static void install(Natives natives, DoubleSupplier seconds) {
    ScriptableObject dates = natives.prototype("Date");
    natives.define(
        dates,
        "toLocaleFormat",
        0,
        (self, args) -> format(self, args.length == 0 ? "%c" : Context.toString(args[0])));
    natives.define(dates, "toLocaleString", 0, (self, args) -> format(self, "%c"));
    natives.define(dates, "toLocaleDateString", 0, (self, args) -> format(self, "%x"));
    natives.define(dates, "toLocaleTimeString", 0, (self, args) -> format(self, "%X"));
    natives.override(
        dates,
        "toISOString",
        (rhinos, self, args) ->
            Double.isNaN(Context.toNumber(self))
                ? Context.toString(self)
                : rhinos.apply(self, args));
    // Each reading is a millisecond later than the last, so that a loop that waits on it ends.
    long[] readings = {0};
    DoubleSupplier now =
        () -> FIRST_MILLISECOND + Math.floor(seconds.getAsDouble() * 1000) + readings[0]++;
    BaseFunction date =
        LanguageGlobals.replaceConstructor(
            natives,
            "Date",
            args -> args.length == 0 ? new Object[] {now.getAsDouble()} : args,
            (made, args) ->
                Context.toString(
                    made.construct(Context.getCurrentContext(), natives.global(), new Object[0])));
    natives.define(date, "now", 0, (self, args) -> now.getAsDouble());
  }

  private static String format(Scriptable date, String format) {
    double time = Context.toNumber(date);
    if (Double.isNaN(time)) {
      return Context.toString(date);
    }
    return FIELD
        .matcher(format)
        .replaceAll(
            field ->
                Matcher.quoteReplacement(
                    PATTERNS.containsKey(field.group(1))
                        ? DateTimeFormatter.ofPattern(PATTERNS.get(field.group(1)), Locale.US)
                            .format(Instant.ofEpochMilli((long) time).atZone(ZoneOffset.UTC))
                        : field.group()));
  }
}
