package dev.oxp.validators.rule;

import com.google.common.base.CharMatcher;
import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.TextOperations.Word;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.workspace.packs.PackFile;
import java.util.Optional;

/** A diagnostic while its rule is still adding to it. */
public final class Finding {
  private final Optional<PackFile> file;
  private final Severity severity;
  private final Span span;
  private String message;
  private Optional<Fix> fix = Optional.empty();

  Finding(Optional<PackFile> file, Severity severity, Span span, String message) {
    this.file = file;
    this.severity = severity;
    this.span = span;
    this.message = message;
  }

  public void fix(Fix offered) {
    fix = Optional.of(offered);
  }

  /** Lets {@code --fix} make the offered fix, if the fault has no other reading. */
  public void safeIf(boolean hasOneReading) {
    fix = fix.map(offered -> offered.safeIf(hasOneReading));
  }

  /** Offers to write something else for a part of a string. */
  public void replace(Text text, Word word, String replacement) {
    if (file.filter(PackFile::isScript).isPresent()) {
      boolean isPlain =
          text.getValueOffset() >= 0 && CharMatcher.anyOf("\"'\\").matchesNoneOf(replacement);
      fix =
          Optional.of(
                  new Fix(
                      "Write " + Wording.code(replacement), new Edit(text.span(word), replacement)))
              .filter(unused -> isPlain);
      return;
    }
    String old = text.getValue();
    String value =
        old.substring(0, word.index())
            + replacement
            + old.substring(word.index() + word.text().length());
    fix =
        file.flatMap(f -> f.plist().rewrite(text, value))
            .map(edit -> new Fix("Write " + Wording.code(replacement), edit));
  }

  public void replace(Value value, String replacement) {
    if (value instanceof Text text) {
      replace(text, text.whole(), replacement);
    }
  }

  /** Asks "Did you mean?", and offers the fix. */
  public void suggest(Text text, Word word, Optional<String> meant) {
    meant.ifPresent(
        name -> {
          message += " Did you mean " + Wording.code(name) + "?";
          replace(text, word, name);
        });
  }

  public void suggest(Value value, Optional<String> meant) {
    if (value instanceof Text text) {
      suggest(text, text.whole(), meant);
    }
  }

  public Optional<PackFile> file() {
    return file;
  }

  public Severity severity() {
    return severity;
  }

  public Span span() {
    return span;
  }

  public String message() {
    return message;
  }

  public Optional<Fix> offeredFix() {
    return fix;
  }
}
