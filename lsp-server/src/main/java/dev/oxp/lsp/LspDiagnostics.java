package dev.oxp.lsp;

import dev.oxp.dsl.text.Severity;
import dev.oxp.dsl.text.Span;
import dev.oxp.simulation.debugging.EditorWording;
import dev.oxp.workspace.packs.Pack;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;

/** Translates findings into the protocol's diagnostics. */
record LspDiagnostics(Snapshot snapshot) {
  /** A finding in an archive, or about a whole pack, is shown on the pack's own path. */
  static Path pathOf(dev.oxp.validators.rule.Diagnostic finding) {
    return finding.file().flatMap(finding.pack()::onDisk).orElse(finding.pack().location());
  }

  static DiagnosticSeverity severity(Severity severity) {
    return switch (severity) {
      case ERROR -> DiagnosticSeverity.Error;
      case WARNING -> DiagnosticSeverity.Warning;
      case INFO -> DiagnosticSeverity.Information;
    };
  }

  Diagnostic translate(dev.oxp.validators.rule.Diagnostic finding) {
    DiagnosticSeverity severity = severity(finding.severity());
    Optional<String> inArchive =
        finding
            .file()
            .filter(unused -> finding.pack().storage() == Pack.Storage.ARCHIVE)
            .map(file -> file.path() + ":" + finding.start().line() + ": ");
    Range range =
        Positions.range(finding.source(), inArchive.isPresent() ? Span.START : finding.span());
    Diagnostic diagnostic =
        new Diagnostic(
            range,
            inArchive.orElse("") + EditorWording.of(finding.message()),
            severity,
            "oxp",
            finding.rule());
    snapshot
        .copies()
        .page(finding.rule())
        .ifPresent(
            page -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(Uris.of(page))));
    return diagnostic;
  }
}
