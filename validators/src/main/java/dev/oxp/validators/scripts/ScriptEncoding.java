package dev.oxp.validators.scripts;

import dev.oxp.dsl.text.DecodedText;
import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.validators.rule.ScriptCheck;

@RulePage(
    summary = "A script is saved in an encoding that the game misreads.",
    why =
        """
        With a UTF-8 byte-order mark the game reads a few bytes past the end of the file, so the
        script may fail to compile on some runs and not on others. It garbles big-endian UTF-16
        and cannot read UTF-32. Save the script as UTF-8 without BOM.
        """)
public final class ScriptEncoding implements Rule {
  @Override
  public void checkScript(ScriptCheck check) {
    DecodedText.Encoding encoding = check.script().file().encoding();
    if (encoding != DecodedText.Encoding.PLAIN && encoding != DecodedText.Encoding.UTF_16_LITTLE) {
      boolean mayWork = encoding == DecodedText.Encoding.UTF_8_MARKED;
      check
          .file()
          .report(
              mayWork ? Severity.WARNING : Severity.ERROR,
              Span.START,
              "This script is saved as %s, which the game %s. Save it as UTF-8 without BOM."
                  .formatted(encoding.label(), mayWork ? "reads past the end of" : "cannot read"));
    }
  }
}
