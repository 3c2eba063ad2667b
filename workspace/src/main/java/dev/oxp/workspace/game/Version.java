package dev.oxp.workspace.game;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.text.Numerals;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version as the game compares them: numbers between dots, up to the first space or hyphen. */
public final class Version implements Comparable<Version> {
  private static final Pattern WELL_FORMED = Pattern.compile("\\d[^.,]*+(\\.\\d[^.,]*+)*+");

  private final String text;
  private final long[] parts;

  private Version(String text) {
    this.text = text;
    long[] all =
        Arrays.stream(numeric(text).split("\\.", -1))
            .mapToLong(part -> Math.max(0, Numerals.integer(part)))
            .toArray();
    int length = all.length;
    while (length > 0 && all[length - 1] == 0) {
      length--;
    }
    this.parts = Arrays.copyOf(all, length);
  }

  public static Version of(String text) {
    return new Version(text);
  }

  private static String numeric(String text) {
    int end = CharMatcher.anyOf(" -").indexIn(text);
    return end < 0 ? text : text.substring(0, end);
  }

  /** Whether every part starts with a digit; the game reads any other part as 0. */
  public boolean isWellFormed() {
    return WELL_FORMED.matcher(numeric(text)).matches();
  }

  /** The numbers that the game sees. */
  public String asRead() {
    return parts.length == 0
        ? "0"
        : Arrays.stream(parts).mapToObj(Long::toString).collect(joining("."));
  }

  public boolean isAfter(Version other) {
    return compareTo(other) > 0;
  }

  @Override
  public int compareTo(Version other) {
    return Arrays.compare(parts, other.parts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Version version && compareTo(version) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(parts);
  }

  @Override
  public String toString() {
    return text;
  }
}
