package dev.oxp.dsl.mission;

import dev.oxp.dsl.text.Wording;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Lengths of time as a mission file writes them: {@code 2 days 6 hours}. */
public final class Durations {
  private enum Unit {
    WEEK(604_800),
    DAY(86_400),
    HOUR(3_600),
    MINUTE(60),
    SECOND(1);

    final int seconds;

    Unit(int seconds) {
      this.seconds = seconds;
    }
  }

  private static final Pattern PART =
      Pattern.compile(
          "(?i)(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9})\\h*+(week|day|hour|minute|second)s?\\b");
  static final Pattern WHOLE =
      Pattern.compile(PART.pattern() + "(?:[\\h,]*+" + PART.pattern() + "){0,4}");

  private Durations() {}

  static double seconds(String written) {
    return PART.matcher(written)
        .results()
        .mapToDouble(
            part ->
                Double.parseDouble(part.group(1))
                    * Unit.valueOf(part.group(2).toUpperCase(Locale.ROOT)).seconds)
        .sum();
  }

  /** Writes a time to the nearest second, in a form that a mission file takes. */
  public static String spell(double seconds) {
    long left = Math.round(seconds);
    List<String> parts = new ArrayList<>();
    for (Unit unit : EnumSet.range(Unit.DAY, Unit.SECOND)) {
      if (left >= unit.seconds) {
        parts.add(Wording.count(left / unit.seconds, unit.name().toLowerCase(Locale.ROOT)));
        left %= unit.seconds;
      }
    }
    return parts.isEmpty() ? "0 seconds" : String.join(" ", parts);
  }
}
