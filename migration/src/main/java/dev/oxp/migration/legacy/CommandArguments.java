package dev.oxp.migration.legacy;

import static dev.oxp.dsl.syntax.JavaScriptQuoting.quote;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.text.Numerals;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.legacy.LegacyNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The arguments of legacy commands, which the game expands before it reads them. */
final class CommandArguments {
  private static final Pattern KEY = Pattern.compile("\\[([^\\[\\]|]+)");
  private static final Pattern VARIABLE =
      Pattern.compile("(-?)\\[((?:mission|local)_[^\\[\\]|]+)]");

  private final NewScript script;
  private final VariableAccess variables;
  private final Queries queries;

  CommandArguments(NewScript script, VariableAccess variables, Queries queries) {
    this.script = script;
    this.variables = variables;
    this.queries = queries;
  }

  static boolean isPlain(String written) {
    return !LegacyNames.isExpanded(written);
  }

  /** For a part that decides what is written, and so must be known now. */
  static String plain(String written) {
    if (!isPlain(written)) {
      throw new Untranslatable(Wording.code(written) + " is known only when it runs");
    }
    return written;
  }

  String text(String written) {
    if (isPlain(written)) {
      return quote(written);
    }
    Set<String> locals = new LinkedHashSet<>();
    for (MatchResult match : KEY.matcher(written).results().toList()) {
      String key = match.group(1);
      if (LegacyNames.isQuery(key) && !key.equals("credits_number")) {
        throw new Untranslatable(
            "the game no longer fills in `[%s]`, so it does not do what was meant".formatted(key));
      } else if (key.startsWith(LegacyNames.LOCAL)) {
        locals.add(quote(key) + ": " + variables.place(key));
      }
    }
    return "expandDescription(%s%s)"
        .formatted(
            quote(written), locals.isEmpty() ? "" : ", { " + String.join(", ", locals) + " }");
  }

  /** For a method that expands the text itself, but knows no local variable. */
  String unexpanded(String written) {
    String expanded = text(written);
    return written.contains("[" + LegacyNames.LOCAL) ? expanded : quote(written);
  }

  /** In a text for the player, a word that is a variable or a query stands for its value. */
  String message(String written) {
    List<String> words = valueWords(written);
    if (words.isEmpty()) {
      return text(written);
    }
    Matcher word =
        Pattern.compile(
                words.stream().map(Pattern::quote).collect(joining("|", "(?<!\\[)(?:", ")")))
            .matcher(written);
    List<String> pieces = new ArrayList<>();
    int from = 0;
    while (word.find()) {
      if (word.start() > from) {
        pieces.add(text(written.substring(from, word.start())));
      }
      pieces.add(
          pieces.isEmpty() ? "String(" + valueOf(word.group()) + ")" : valueOf(word.group()));
      from = word.end();
    }
    if (from < written.length()) {
      pieces.add(text(written.substring(from)));
    }
    return String.join(" + ", pieces);
  }

  /** The same for an entry of missiontext.plist. */
  String missionText(String key) {
    return "expandMissionText(%s)".formatted(text(key))
        + valueWordsOf(key).stream()
            .map(word -> ".split(%s).join(%s)".formatted(quote(word), valueOf(word)))
            .collect(joining());
  }

  /** Whether the game, given an entry's key by JavaScript, cannot fill in all that is in it. */
  boolean needsLocals(String key) {
    return valueWordsOf(key).stream().anyMatch(word -> word.startsWith(LegacyNames.LOCAL));
  }

  private List<String> valueWordsOf(String key) {
    return script.facts.missionText(key).stream()
        .flatMap(
            entry ->
                Values.dictionary(entry)
                    .map(choices -> choices.getEntries().stream().map(Entry::getValue))
                    .orElse(Stream.of(entry)))
        .flatMap(value -> Values.string(value).stream())
        .flatMap(text -> valueWords(text.replace("\\n", " ")).stream())
        .toList();
  }

  /** The longest first. */
  private static List<String> valueWords(String text) {
    return Splitter.on(CharMatcher.whitespace())
        .splitToStream(text)
        .filter(
            word ->
                (LegacyNames.isVariable(word) && word.matches("[\\w-]+"))
                    || LegacyNames.isQueryInTexts(word))
        .distinct()
        .sorted(Comparator.comparing(String::length).reversed())
        .toList();
  }

  private String valueOf(String word) {
    return LegacyNames.isVariable(word) ? variables.text(word) : queries.text(word);
  }

  String integer(String written) {
    return isPlain(written)
        ? String.valueOf(Numerals.integer(written))
        : variable(written, variables::integer);
  }

  String real(String written) {
    return isPlain(written) ? number(written) : variable(written, variables::real);
  }

  static String number(String written) {
    return Numerals.format(Numerals.real(written));
  }

  private String variable(String written, UnaryOperator<String> read) {
    Matcher variable = VARIABLE.matcher(written);
    if (variable.matches()) {
      return variable.group(1) + read.apply(variable.group(2));
    }
    return "(parseFloat(%s) || 0)".formatted(text(written));
  }
}
