package dev.oxp.validators.text;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.TextCode;

@RulePage(
    summary = "A `[key]` in a text lacks one of its brackets.",
    why =
        """
        The game fills in nothing, and the player sees the key. A lone bracket is reported only where it
        touches something that looks like a key. Write `%[` or `%]` for a bracket that is meant to show.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { tug_greeting = "Ahoy, [commander_name!"; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { tug_greeting = "Ahoy, [commander_name]!"; }
        """)
public final class UnbalancedTextBracket implements Rule {
  private static final CharMatcher IN_KEY =
      CharMatcher.forPredicate(Character::isLetterOrDigit).or(CharMatcher.anyOf("_-"));

  @Override
  public void checkFile(FileCheck file) {
    for (ExpandedText expanded : TextChecks.in(file)) {
      // A string gets one message, since two unmatched brackets may belong to the same key.
      TextCode.in(expanded.value()).stream()
          .filter(TextCode.LoneBracket.class::isInstance)
          .map(TextCode.LoneBracket.class::cast)
          .filter(bracket -> isKey(file, touched(expanded.value(), bracket)))
          .findFirst()
          .ifPresent(bracket -> report(file, expanded, bracket));
    }
  }

  private static boolean isKey(FileCheck file, String name) {
    return name.matches(".*\\w_\\w.*") || TextChecks.isDescription(file, name);
  }

  private static String touched(String text, TextCode.LoneBracket bracket) {
    if (bracket.opens()) {
      int end = IN_KEY.negate().indexIn(text, bracket.index() + 1);
      return text.substring(bracket.index() + 1, end < 0 ? text.length() : end);
    }
    String before = text.substring(0, bracket.index());
    return before.substring(IN_KEY.negate().lastIndexIn(before) + 1);
  }

  private static void report(FileCheck file, ExpandedText expanded, TextCode.LoneBracket bracket) {
    String key = touched(expanded.value(), bracket);
    Word word =
        bracket.opens()
            ? new Word("[" + key, bracket.index())
            : new Word(key + "]", bracket.index() - key.length());
    file.warning(
        expanded.span(word),
        "%s has no %s bracket, so the player sees it as written."
            .formatted(Wording.code(word.text()), bracket.opens() ? "closing" : "opening"));
  }
}
