package dev.oxp.lsp;

import static java.util.Objects.requireNonNull;

import dev.oxp.dsl.text.Source;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.Diagnostic;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.game.Game;
import dev.oxp.workspace.packs.Pack;
import dev.oxp.workspace.packs.PackFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Checks the packs of the open files, off the protocol's thread, and publishes what it finds. */
final class Publisher {
  private final Game game;
  private final List<Pack> dependencies;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  /** Only the latest state is worth checking: edits that come during a check share the next one. */
  private final AtomicReference<List<Document>> latest = new AtomicReference<>();

  private final Map<Path, Workspace> workspaces = new HashMap<>();
  private final Set<String> published = new HashSet<>();
  private volatile @Nullable LanguageClient client;

  Publisher(Game game, List<Pack> dependencies) {
    this.game = game;
    this.dependencies = dependencies;
  }

  void connect(LanguageClient remote) {
    client = remote;
  }

  void request(List<Document> open) {
    if (latest.getAndSet(open) == null) {
      worker.execute(() -> publish(requireNonNull(latest.getAndSet(null))));
    }
  }

  void stop() {
    worker.shutdownNow();
  }

  private void publish(List<Document> open) {
    LanguageClient remote = requireNonNull(client);
    Map<Path, String> buffers = new HashMap<>();
    open.forEach(document -> buffers.put(document.path(), document.text()));
    Set<String> closed = new HashSet<>(published);
    Map<Path, List<Diagnostic>> checked = new HashMap<>();
    for (Document document : open) {
      closed.remove(document.uri());
      try {
        List<Diagnostic> found = new ArrayList<>();
        for (Path pack : PackFinder.find(document.path())) {
          found.addAll(checked.computeIfAbsent(pack, unused -> check(pack, buffers)));
        }
        remote.publishDiagnostics(
            new PublishDiagnosticsParams(
                document.uri(), about(document, found), document.version()));
        published.add(document.uri());
      } catch (IOException | RuntimeException failure) {
        remote.logMessage(
            new MessageParams(
                MessageType.Error, "Cannot check " + document.uri() + ": " + failure));
      }
    }
    closed.forEach(uri -> remote.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
    published.removeAll(closed);
    workspaces.keySet().retainAll(checked.keySet());
  }

  private List<Diagnostic> check(Path pack, Map<Path, String> buffers) {
    Workspace previous = workspaces.get(pack);
    Workspace workspace =
        previous == null
            ? Workspace.of(pack, game, dependencies, buffers)
            : previous.refreshed(buffers);
    workspaces.put(pack, workspace);
    return Analysis.of(workspace);
  }

  private static List<org.eclipse.lsp4j.Diagnostic> about(
      Document document, List<Diagnostic> found) {
    return found.stream()
        .filter(d -> d.file().flatMap(d.pack()::onDisk).equals(Optional.of(document.path())))
        .map(Publisher::translate)
        .toList();
  }

  private static org.eclipse.lsp4j.Diagnostic translate(Diagnostic diagnostic) {
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    Range range = new Range(translate(diagnostic.start()), translate(diagnostic.end()));
    return new org.eclipse.lsp4j.Diagnostic(
        range, diagnostic.message(), severity, "oxp", diagnostic.rule());
  }

  private static Position translate(Source.Position position) {
    return new Position(position.line() - 1, position.column() - 1);
  }
}
