package dev.oxp.simulation.host;

import dev.oxp.simulation.journal.ScriptLine;
import dev.oxp.simulation.trace.Routine;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mozilla.javascript.JSDescriptor;

/**
 * What an author would call a compiled function, and where its statements are.
 *
 * @param places the author's line for each of Rhino's that starts a statement
 * @param routine empty for a top level, and for a generated function with no line of the author's
 */
record FunctionLines(String name, Map<Integer, ScriptLine> places, Optional<Routine> routine) {
  /** Rhino also counts the start of each block as a line. */
  private static final Pattern ONLY_OPENS_A_BLOCK =
      Pattern.compile("[\\s{}]*+(else|try|finally)?[\\s{]*+(//.*|/\\*((?!\\*/).)*+(\\*/\\s*+)?)?");

  private static final Pattern BODY_STARTS_BELOW =
      Pattern.compile("[^)]*+\\)\\s*+\\{[ \\t]*+(//|(/\\*((?!\\*/).)*+(\\*/[ \\t]*+)?)?\\R)");

  private static final Pattern GIVEN_NAME =
      Pattern.compile("(?<![\\w$])([\\w$]++)[\"'\\]]*+\\s*+[=:]\\s*+\\(?function\\b");

  private static final Pattern TEST = Pattern.compile("\\btest\\s*+\\(\\s*+([\"'])(.*?)\\1");

  /** The text is the whole script's, by line. */
  static FunctionLines of(
      JSDescriptor<?> code, List<String> text, IntFunction<Optional<ScriptLine>> origin) {
    int[] lines =
        Arrays.stream(code.getLineNumbers())
            .filter(line -> line >= 1 && line <= text.size())
            .sorted()
            .toArray();
    boolean hasHeading =
        !code.isScript() && BODY_STARTS_BELOW.matcher(code.getRawSource()).lookingAt();
    Map<Integer, ScriptLine> places = new HashMap<>();
    Arrays.stream(lines)
        .skip(hasHeading ? 1 : 0)
        .filter(line -> !ONLY_OPENS_A_BLOCK.matcher(text.get(line - 1)).matches())
        .forEach(line -> origin.apply(line).ifPresent(place -> places.put(line, place)));
    String name = nameOf(code, text, lines.length == 0 ? 1 : lines[0]);
    Optional<Routine> routine =
        Arrays.stream(lines)
            .filter(line -> !code.isScript())
            .boxed()
            .flatMap(line -> origin.apply(line).stream())
            .findFirst()
            .map(start -> new Routine(start, name, code.getRawSource().length()));
    return new FunctionLines(name, places, routine);
  }

  /** Most functions of a pack have no name but that of the property that they are put in. */
  private static String nameOf(JSDescriptor<?> code, List<String> text, int first) {
    if (code.isScript()) {
      return "(top level)";
    }
    String line = text.get(first - 1);
    String heading = first > 1 && line.strip().startsWith("{") ? text.get(first - 2) : line;
    Matcher given = GIVEN_NAME.matcher(heading);
    Matcher test = TEST.matcher(heading);
    if (given.find()) {
      return given.group(1);
    } else if (!code.getFunctionName().isEmpty()) {
      return code.getFunctionName();
    }
    return test.find() ? test.group(2) : "(anonymous)";
  }
}
