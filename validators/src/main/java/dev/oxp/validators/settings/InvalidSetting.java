package dev.oxp.validators.settings;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.dsl.text.Wording;
import dev.oxp.validators.rule.PackCheck;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.rule.RulePage;
import dev.oxp.workspace.settings.ConfiguredDependencies;
import dev.oxp.workspace.settings.Settings;
import dev.oxp.workspace.symbols.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

@RulePage(
    summary = "Something in `oxp.json` is not understood, and has no effect.",
    why =
        """
        The game never reads this file, so the pack itself is not harmed. The other settings still
        apply, unless the file is not JSON. See [Settings](../settings.md).
        """,
    wrong =
        """
        //- oxp.json
        { "rules": { "unknown-keys": "off" } }
        """,
    right =
        """
        //- oxp.json
        { "rules": { "unknown-key": "off" } }
        """)
public final class InvalidSetting implements Rule {
  private final Supplier<List<String>> ruleNames;

  public InvalidSetting(Supplier<List<String>> ruleNames) {
    this.ruleNames = ruleNames;
  }

  @Override
  public void checkPack(PackCheck check) {
    Settings settings = Settings.of(check.pack());
    List<String> faults = new ArrayList<>(settings.faults());
    settings.rules().keySet().stream()
        .flatMap(name -> whyNoRule(name, ruleNames.get()).stream())
        .forEach(faults::add);
    settings.with().stream()
        .filter(path -> ConfiguredDependencies.at(check.pack(), path).isEmpty())
        .forEach(
            path ->
                faults.add("`with` names " + Wording.code(path) + ", but there is no pack there."));
    faults.forEach(
        fault -> check.report(Settings.file(check.pack()), Severity.WARNING, Span.START, fault));
  }

  static Optional<String> whyNoRule(String name, List<String> ruleNames) {
    if (ruleNames.contains(name)) {
      return Optional.empty();
    }
    return Optional.of(
        "There is no rule "
            + Wording.code(name)
            + "."
            + Spelling.nearest(name, ruleNames.stream())
                .map(meant -> " Did you mean " + Wording.code(meant) + "?")
                .orElse(" `oxp explain` lists them."));
  }
}
