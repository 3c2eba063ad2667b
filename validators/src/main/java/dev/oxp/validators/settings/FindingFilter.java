package dev.oxp.validators.settings;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Suppression;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.workspace.missions.MissionFiles;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Applies what the author asked for, in comments and in the settings, to a pack's findings. */
public final class FindingFilter {
  private static final Set<String> BINDING_RULES =
      Set.of("mission-syntax", "missing-key", "unknown-system", "unreadable-file", "wrong-type");

  private FindingFilter() {}

  /** Filters the findings. It needs all of the checked files', to find unused suppressions. */
  public static Stream<Diagnostic> apply(
      Pack pack,
      Settings settings,
      List<PackFile> checked,
      List<Diagnostic> found,
      List<String> ruleNames) {
    List<Diagnostic> kept = new ArrayList<>(found);
    kept.removeIf(FindingFilter::isBinding);
    for (PackFile file : checked) {
      for (Suppression suppression : Suppression.in(file.source())) {
        if (!kept.removeIf(
            d ->
                d.file().equals(Optional.of(file))
                    && suppression.hides(d.rule(), d.start().line()))) {
          kept.add(new UnusedSuppression().about(pack, file, suppression, ruleNames));
        }
      }
    }

    return Stream.concat(
        found.stream().filter(FindingFilter::isBinding),
        kept.stream()
            .filter(d -> !settings.ignore().test(d.file().map(PackFile::path).orElse("")))
            .flatMap(
                d ->
                    settings
                        .rules()
                        .getOrDefault(d.rule(), Optional.of(d.severity()))
                        .map(severity -> d.as(severity, d.message()))
                        .stream()));
  }

  /** Whether a finding cannot be hidden: an error that keeps a mission file from being compiled. */
  public static boolean isBinding(Diagnostic d) {
    return d.severity() == Severity.ERROR
        && d.file().filter(MissionFiles::counts).isPresent()
        && BINDING_RULES.contains(d.rule());
  }
}
