package dev.oxp.validators.syntax;

import dev.oxp.dsl.model.Text;
import dev.oxp.dsl.model.Value;
import dev.oxp.dsl.model.Values;
import dev.oxp.dsl.plist.Plist;
import dev.oxp.dsl.text.Edit;
import dev.oxp.dsl.text.Fix;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.FileCheck;
import dev.oxp.validators.rule.Finding;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.binding.PlainValues;
import java.util.Map;
import java.util.Optional;

@RulePage(
    summary = "A value is written with its type, as in `<*R1.5>`, which macOS cannot read.",
    why =
        """
        Only the game on Windows and Linux knows this notation. On macOS it rejects the whole file.
        Wherever the game itself reads a number or a truth value, plain text means the same. A script
        gets plain text as a string, so there is no fix for a value in `script_info`, say.
        """,
    wrong =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; max_flight_roll = <*R1.5>; }; }
        """,
    right =
        """
        //- Config/shipdata.plist
        { tug = { like_ship = "adder"; max_flight_roll = 1.5; }; }
        """)
public final class TypedValue implements Rule {
  @Override
  public void checkFile(FileCheck file) {
    String text = file.plist().source().text();
    if (file.plist().format() != Plist.Format.OPENSTEP || !text.contains("<*")) {
      return;
    }
    Map<Value, String> plain = PlainValues.in(file.workspace(), file.file());
    file.plist().root().stream()
        .flatMap(Values::scalars)
        .filter(value -> !(value instanceof Text) && text.startsWith("<*", value.getOffset()))
        .forEach(value -> report(file, value, Optional.ofNullable(plain.get(value))));
  }

  private static void report(FileCheck file, Value value, Optional<String> plain) {
    Finding finding =
        file.warning(
            value.span(),
            "On macOS the game cannot read %s, and rejects the whole file. %s"
                .formatted(
                    Wording.code(file.plist().source().text(value.span())),
                    plain
                        .map(text -> "Write " + Wording.code(text) + ".")
                        .orElse(
                            "Write it as plain text, which a script gets as a string, or write the"
                                + " file in XML.")));
    plain.ifPresent(
        text ->
            finding.fix(
                new Fix("Write " + Wording.code(text), new Edit(value.span(), text)).safeIf(true)));
  }
}
