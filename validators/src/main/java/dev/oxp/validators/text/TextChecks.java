package dev.oxp.validators.text;

import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.workspace.game.Namespace;
import dev.oxp.workspace.symbols.Resolution;
import dev.oxp.workspace.text.ExpandedText;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the rules for expanded text share. */
final class TextChecks {
  private static final Pattern PLAIN = Pattern.compile("[\\w .:%@-]+");

  private TextChecks() {}

  static List<ExpandedText> in(FileCheck file) {
    return ExpandedText.in(file.workspace(), file.file());
  }

  static boolean isDescription(FileCheck file, String key) {
    return file.symbols().resolve(Namespace.DESCRIPTION, key) instanceof Resolution.Found;
  }

  /** Reports a part of a text. The fix changes that part alone, and leaves escapes as written. */
  static void report(
      FileCheck file,
      Severity severity,
      ExpandedText expanded,
      Word word,
      String message,
      Optional<String> meant) {
    String question = meant.map(name -> " Did you mean " + Wording.code(name) + "?").orElse("");
    Finding finding = file.report(severity, expanded.span(word), message + question);
    meant
        .filter(PLAIN.asMatchPredicate())
        .flatMap(
            name ->
                expanded
                    .find(word)
                    .map(span -> new Fix("Write " + Wording.code(name), new Edit(span, name))))
        .ifPresent(finding::fix);
  }
}
