package dev.oxp.validators;

import static java.util.stream.Collectors.toSet;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.validators.rule.Diagnostic;
import dev.oxp.validators.rule.Rule;
import dev.oxp.validators.scripts.ScriptEncoding;
import dev.oxp.validators.scripts.ScriptSyntax;
import dev.oxp.validators.syntax.SyntaxRule;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFile;
import dev.oxp.workspace.release.Release;
import dev.oxp.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a build checks beyond its source's own findings. The source is the only subject. */
public record ReleaseChecks(Workspace source, Release release) {
  private static final List<Rule> SYNTAX =
      Rules.ALL.stream()
          .filter(
              rule ->
                  rule instanceof SyntaxRule
                      || rule instanceof ScriptSyntax
                      || rule instanceof ScriptEncoding)
          .toList();

  /** A finding without its message, which may differ between a folder and an archive. */
  private record Key(Optional<String> path, String rule, Severity severity, Span span) {}

  /** The errors for which the game rejects a whole file of the release, hidden or not. */
  public List<Diagnostic> rejectedFiles() {
    return Analysis.unfiltered(source, pack(), SYNTAX).stream()
        .filter(d -> d.severity() == Severity.ERROR)
        .filter(d -> d.file().filter(file -> !release.leftOut().contains(file.path())).isPresent())
        .toList();
  }

  /** Whether a finding is one of those, so that hiding it would not get its pack built. */
  public static boolean rejectsItsFile(Workspace workspace, Diagnostic finding) {
    List<Rule> own = SYNTAX.stream().filter(rule -> rule.name().equals(finding.rule())).toList();
    return !own.isEmpty()
        && Analysis.unfiltered(workspace, finding.pack(), own).stream()
            .anyMatch(
                d ->
                    d.severity() == Severity.ERROR
                        && d.file().equals(finding.file())
                        && d.span().equals(finding.span()));
  }

  /** A written copy of the release, among the same packs as its source. */
  public Workspace open(Path copy) throws IOException {
    List<Pack> others = source.given().stream().filter(other -> !other.equals(pack())).toList();
    return Workspace.open(copy, source.game(), others);
  }

  /** The errors and warnings of such a copy that its source lacks. */
  public List<Diagnostic> newIn(Workspace built) throws IOException {
    Settings settings = Settings.of(pack());
    Set<Key> known = Analysis.of(withoutSettings()).stream().map(this::key).collect(toSet());
    return Analysis.of(built).stream()
        .filter(d -> d.severity() != Severity.INFO && !known.contains(key(d)))
        .filter(d -> d.file().filter(settings::ignores).isEmpty() && !isPlayedDown(d, settings))
        .toList();
  }

  /** A release has no settings, so it is compared with a source that has none. */
  private Workspace withoutSettings() throws IOException {
    Optional<Path> settings = Settings.file(pack()).flatMap(pack()::onDisk);
    return settings.isEmpty()
        ? source
        : open(pack().location()).edited(Map.of(settings.get(), "{}"));
  }

  private static boolean isPlayedDown(Diagnostic d, Settings settings) {
    return settings.rules().getOrDefault(d.rule(), Optional.of(d.severity())).orElse(Severity.INFO)
        == Severity.INFO;
  }

  private Key key(Diagnostic d) {
    return new Key(
        d.file().map(PackFile::path).map(path -> release.movedFrom().getOrDefault(path, path)),
        d.rule(),
        d.severity(),
        d.span());
  }

  private Pack pack() {
    return source.subjects().get(0);
  }
}
