package dev.oxp.validators.text;

import static java.util.stream.Collectors.joining;

import dev.oxp.dsl.model.Entry;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.game.Facts;
import dev.oxp.workspace.game.Facts.Table;
import dev.oxp.workspace.game.Version;
import dev.oxp.workspace.text.ExpandedText;
import dev.oxp.workspace.text.FormatSpecifiers;
import java.util.stream.IntStream;

@RulePage(
    summary = "A text replaces one of the game's, but has other format specifiers.",
    why =
        """
        The game puts its values into `%@` (text), `%d` or `%u` (a whole number) and `%f` (a fraction), in
        a fixed order. A specifier of the wrong kind, or one too many, shows nonsense or crashes the game.
        To change the order, number them: `%2$@`. Leaving out the last values is harmless, and only noted.
        """,
    wrong =
        """
        //- Config/descriptions.plist
        { "long-range-chart-title-d" = "Sternkarte %@"; }
        """,
    right =
        """
        //- Config/descriptions.plist
        { "long-range-chart-title-d" = "Sternkarte %d"; }
        """)
public final class FormatMismatch implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    if (file.file().is(ExpandedText.DESCRIPTIONS)) {
      for (ExpandedText expanded : TextChecks.in(file)) {
        expanded.key().ifPresent(key -> check(file, expanded, key));
      }
    }
  }

  private static void check(FileCheck file, ExpandedText expanded, String key) {
    Version release = file.workspace().game().release();
    String written = FormatSpecifiers.of(expanded.value());
    Span span = expanded.text().span();
    Facts.Fact format =
        Facts.find(Table.TEXT_FORMATS, FormatSpecifiers.family(key), release).orElse(null);
    if (format == null) {
      // In a text that is no format string, a percent sign after a digit means a percentage.
      boolean hasSpecifier =
          !written.isEmpty()
              && !FormatSpecifiers.of(expanded.value().replaceAll("\\d%", "")).isEmpty();
      if (hasSpecifier && Facts.find(Table.DESCRIPTIONS, key, release).isPresent()) {
        file.warning(
            span,
            "This text has %s, but the one that it replaces in Oolite %s has no specifier, so the game has no value for it."
                .formatted(shown(written), release));
      }
    } else if (format.details().get(1).equals("used")) {
      String given = format.details().get(0);
      if (!agrees(written, given)) {
        file.warning(
            span,
            "This text has %s, but the game supplies %s. It shows nonsense, or crashes."
                .formatted(shown(written), shown(given)));
      } else if (written.length() < given.length() && isOnlyForm(expanded, key)) {
        file.info(
            span,
            "The game supplies %s, and this text leaves out %s."
                .formatted(
                    shown(given), Wording.count(given.length() - written.length(), "value")));
      }
    }
  }

  /** Whether it is the key's only text. An alternative or a plural form may leave a value out. */
  private static boolean isOnlyForm(ExpandedText expanded, String key) {
    return FormatSpecifiers.family(key).equals(key)
        && expanded.text().eContainer() instanceof Entry;
  }

  private static boolean agrees(String written, String given) {
    return written.length() <= given.length()
        && IntStream.range(0, written.length())
            .allMatch(
                i ->
                    written.charAt(i) == FormatSpecifiers.SKIPPED
                        || written.charAt(i) == given.charAt(i));
  }

  private static String shown(String kinds) {
    return Wording.code(kinds.chars().mapToObj(kind -> "%" + (char) kind).collect(joining(" ")));
  }
}
