package dev.oxp.lsp;

import dev.oxp.dsl.text.Span;
import dev.oxp.gamelink.blame.Diagnosis;
import dev.oxp.gamelink.blame.FaultLocator;
import dev.oxp.gamelink.log.LogFault;
import dev.oxp.gamelink.log.LogReader;
import dev.oxp.simulation.debugging.EditorWording;
import dev.oxp.workspace.packs.Pack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/**
 * A log whose faults are shown as problems. They are placed anew after an edit, to move with it.
 */
record OpenLog(Path file, LogReader reader) {
  private static final String SOURCE = "Oolite";

  /** A fault that has no place in a pack is shown on its line of the log. */
  Map<Path, List<Diagnostic>> problems(Snapshot snapshot) {
    Map<Path, Pack> packs = new LinkedHashMap<>();
    snapshot.workspaces().stream()
        .flatMap(workspace -> workspace.given().stream())
        .forEach(pack -> packs.putIfAbsent(pack.location(), pack));
    FaultLocator locator =
        new FaultLocator(reader.game(), List.copyOf(packs.values()), snapshot.game());
    Map<Path, List<Diagnostic>> byFile = new HashMap<>();
    for (Diagnosis diagnosis : locator.diagnose(reader.faults())) {
      Path path = diagnosis.asFinding().map(LspDiagnostics::pathOf).orElse(file);
      byFile.computeIfAbsent(path, unused -> new ArrayList<>()).add(problem(diagnosis, snapshot));
    }
    return byFile;
  }

  private Diagnostic problem(Diagnosis diagnosis, Snapshot snapshot) {
    LogFault fault = diagnosis.fault();
    int line = (int) Math.min(fault.line(), Integer.MAX_VALUE) - 1;
    Range inLog = new Range(new Position(line, 0), new Position(line + 1, 0));
    Diagnostic problem =
        diagnosis
            .asFinding()
            .map(new LspDiagnostics(snapshot)::translate)
            .orElseGet(
                () ->
                    new Diagnostic(
                        inLog,
                        EditorWording.of(diagnosis.summary()),
                        LspDiagnostics.severity(fault.severity()),
                        SOURCE,
                        fault.messageClass()));
    problem.setSource(SOURCE);
    List<DiagnosticRelatedInformation> related = new ArrayList<>();
    related.add(
        new DiagnosticRelatedInformation(new Location(snapshot.uri(file), inLog), "In the log"));
    diagnosis.candidates().stream()
        .skip(diagnosis.place().isPresent() ? 1 : 0)
        .flatMap(
            place ->
                place.file().flatMap(place.pack()::onDisk).stream()
                    .map(
                        path ->
                            new Location(
                                snapshot.uri(path),
                                Positions.range(place.source(), place.span().orElse(Span.START)))))
        .forEach(other -> related.add(new DiagnosticRelatedInformation(other, "Or here")));
    problem.setRelatedInformation(related);
    return problem;
  }
}
