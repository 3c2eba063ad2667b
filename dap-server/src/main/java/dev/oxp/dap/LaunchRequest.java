package dev.oxp.dap;

import com.google.common.primitives.Longs;
import dev.oxp.simulation.debugging.DebugTarget;
import dev.oxp.simulation.debugging.DebuggerException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a {@code launch} request. Editors add others of their own, which are passed over.
 *
 * @param test its name; without one, a whole run is debugged
 * @param exceptionAt a file's path, a colon and a line
 * @param inOolite whether the real game is started, as by {@code oxp play}
 */
public record LaunchRequest(
    String pack,
    Optional<String> test,
    long seed,
    Optional<String> save,
    Optional<String> game,
    List<String> with,
    Optional<String> exceptionAt,
    boolean stopOnEntry,
    boolean noDebug,
    boolean inOolite,
    Optional<String> spawn) {
  /** The largest whole number that JSON carries exactly. */
  private static final double LARGEST_SEED = 0x1p53;

  /** Opens what a request names. */
  public interface Opener {
    /** Throws, with a message for the user, if it cannot be played. */
    DebugTarget open(LaunchRequest request, PrintWriter notices) throws IOException;
  }

  static LaunchRequest of(Map<String, Object> fields) {
    return new LaunchRequest(
        text(fields, "pack").orElseThrow(() -> wrong("pack", "the path of the pack to debug")),
        text(fields, "test"),
        seed(fields.get("seed")),
        text(fields, "save"),
        text(fields, "game"),
        paths(fields.get("with")),
        text(fields, "exceptionAt"),
        flag(fields, "stopOnEntry"),
        flag(fields, "noDebug"),
        flag(fields, "inOolite"),
        text(fields, "spawn"));
  }

  /** An empty text counts as none, as a form leaves it. */
  private static Optional<String> text(Map<String, Object> fields, String name) {
    Object value = fields.get(name);
    if (value != null && !(value instanceof String)) {
      throw wrong(name, "a text in quotes");
    }
    return Optional.ofNullable((String) value).filter(text -> !text.isEmpty());
  }

  private static long seed(@Nullable Object value) {
    if (value == null) {
      return 1;
    } else if (value instanceof Number number
        && number.doubleValue() == Math.rint(number.doubleValue())
        && Math.abs(number.doubleValue()) < LARGEST_SEED) {
      return number.longValue();
    }
    return Optional.ofNullable(value instanceof String digits ? Longs.tryParse(digits) : null)
        .orElseThrow(() -> wrong("seed", "a whole number, in quotes if it has over 15 digits"));
  }

  private static List<String> paths(@Nullable Object value) {
    List<?> items = value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
    if (!items.stream().allMatch(String.class::isInstance)) {
      throw wrong("with", "a list of paths");
    }
    return items.stream().map(String.class::cast).toList();
  }

  private static boolean flag(Map<String, Object> fields, String name) {
    Object value = fields.get(name);
    if (value != null && !(value instanceof Boolean)) {
      throw wrong(name, "true or false");
    }
    return Boolean.TRUE.equals(value);
  }

  static DebuggerException wrong(String field, String expected) {
    return new DebuggerException(
        "In the launch configuration, `" + field + "` must be " + expected + ".");
  }
}
