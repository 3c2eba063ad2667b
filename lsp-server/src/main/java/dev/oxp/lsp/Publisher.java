package dev.oxp.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Streams;
import dev.oxp.validators.Analysis;
import dev.oxp.validators.Rules;
import dev.oxp.validators.settings.InvalidSetting;
import dev.oxp.workspace.Workspace;
import dev.oxp.workspace.packs.InstalledPacks;
import dev.oxp.workspace.packs.Pack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Checks each snapshot on a thread of its own, and publishes what has changed. */
final class Publisher {
  private record PackToCheck(Workspace workspace, Pack pack) {
    List<Path> key() {
      return List.of(workspace.target(), pack.location());
    }

    List<dev.oxp.validators.rule.Diagnostic> findings() {
      return workspace.folderSettings().equals(Optional.of(pack))
          ? Analysis.of(workspace, pack).stream()
              .filter(found -> Rules.named(found.rule()).orElse(null) instanceof InvalidSetting)
              .toList()
          : Analysis.of(workspace, pack);
    }
  }

  private record Result(PackToCheck subject, Map<Path, List<Diagnostic>> byFile) {}

  private record Published(String uri, Optional<Integer> version, List<Diagnostic> diagnostics) {}

  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  /** The next snapshot to check. Edits that come during a check are checked together. */
  private final AtomicReference<Snapshot> latest = new AtomicReference<>();

  private final Map<List<Path>, Result> results = new HashMap<>();
  private final Map<Path, Published> published = new HashMap<>();
  private final Set<Path> announced = new HashSet<>();
  private final Supplier<Client> client;
  private Optional<Client.Status> status = Optional.empty();
  private volatile Optional<OpenLog> log = Optional.empty();
  private Map<Path, List<Diagnostic>> ofTheLog = Map.of();

  Publisher(Supplier<Client> client) {
    this.client = client;
  }

  void request(Snapshot snapshot) {
    if (latest.getAndSet(snapshot) == null) {
      worker.execute(() -> check(requireNonNull(latest.getAndSet(null))));
    }
  }

  /** Takes effect with the next snapshot. */
  void show(Optional<OpenLog> newLog) {
    log = newLog;
  }

  void stop() {
    worker.shutdownNow();
  }

  private void announceInstalledPacks(Snapshot snapshot) {
    snapshot.workspaces().stream()
        .flatMap(workspace -> workspace.installed().stream())
        .filter(pack -> announced.add(pack.location()))
        .forEach(
            pack ->
                client
                    .get()
                    .logMessage(new MessageParams(MessageType.Info, InstalledPacks.notice(pack))));
  }

  private void check(Snapshot snapshot) {
    announceInstalledPacks(snapshot);
    List<PackToCheck> subjects =
        snapshot.workspaces().stream()
            .flatMap(
                workspace ->
                    Stream.concat(
                            workspace.folderSettings().stream(), workspace.subjects().stream())
                        .map(pack -> new PackToCheck(workspace, pack)))
            .sorted(
                Comparator.comparing(
                    subject ->
                        snapshot.open().keySet().stream()
                            .noneMatch(path -> isEdited(snapshot, subject, path))))
            .toList();
    Set<List<Path>> keys = subjects.stream().map(PackToCheck::key).collect(toSet());
    List<Path> dropped =
        results.values().stream()
            .filter(result -> !keys.contains(result.subject.key()))
            .flatMap(result -> result.byFile.keySet().stream())
            .toList();
    results.keySet().retainAll(keys);
    dropped.forEach(path -> publish(snapshot, path));
    try (LoadingProgress loading =
        new LoadingProgress(client.get(), snapshot.features(), keys.size() - results.size())) {
      for (PackToCheck subject : subjects) {
        if (!results.containsKey(subject.key())) {
          loading.next(subject.pack.name());
        }
        check(snapshot, subject);
        if (latest.get() != null) {
          return;
        }
      }
    }
    publishLog(snapshot);
    Client.Status now =
        new Client.Status(
            snapshot.game().version().toString(),
            snapshot.game().resources().map(pack -> pack.location().toString()).orElse(null),
            subjects.stream()
                .filter(subject -> subject.pack.storage() != Pack.Storage.LONE_FILE)
                .map(subject -> subject.pack.location())
                .distinct()
                .sorted()
                .map(Client.PackInfo::of)
                .toList());
    if (!status.equals(Optional.of(now))) {
      status = Optional.of(now);
      client.get().status(now);
    }
  }

  private void publishLog(Snapshot snapshot) {
    Set<Path> files = new HashSet<>(ofTheLog.keySet());
    ofTheLog = log.map(open -> open.problems(snapshot)).orElse(Map.of());
    files.addAll(ofTheLog.keySet());
    files.forEach(path -> publish(snapshot, path));
  }

  /** The edited file goes last, so that its version tells the client that its pack is done. */
  private void check(Snapshot snapshot, PackToCheck subject) {
    Result before = results.get(subject.key());
    Result after =
        before != null && before.subject.equals(subject)
            ? before
            : new Result(subject, analyse(snapshot, subject));
    results.put(subject.key(), after);
    Streams.concat(
            after.byFile.keySet().stream(),
            Stream.ofNullable(before).flatMap(old -> old.byFile.keySet().stream()))
        .distinct()
        .sorted(Comparator.comparing(path -> isEdited(snapshot, subject, path)))
        .forEach(path -> publish(snapshot, path));
  }

  private Map<Path, List<Diagnostic>> analyse(Snapshot snapshot, PackToCheck subject) {
    Map<Path, List<Diagnostic>> byFile = new TreeMap<>();
    snapshot.open().keySet().stream()
        .filter(path -> subject.pack.fileAt(path).isPresent())
        .forEach(path -> byFile.put(path, new ArrayList<>()));
    try {
      subject
          .findings()
          .forEach(
              finding ->
                  byFile
                      .computeIfAbsent(LspDiagnostics.pathOf(finding), unused -> new ArrayList<>())
                      .add(new LspDiagnostics(snapshot).translate(finding)));
    } catch (OutOfMemoryError full) {
      complain(subject, ": Java ran out of memory.");
    } catch (RuntimeException | StackOverflowError | LinkageError failure) {
      complain(subject, ", which is a bug in OXP Workbench: " + failure);
    }
    return byFile;
  }

  private void complain(PackToCheck subject, String why) {
    client
        .get()
        .showMessage(
            new MessageParams(
                MessageType.Error, subject.pack.name() + " could not be checked" + why));
  }

  private boolean isEdited(Snapshot snapshot, PackToCheck subject, Path path) {
    return path.startsWith(subject.pack.location())
        && !snapshot
            .document(path)
            .map(Document::version)
            .equals(Optional.ofNullable(published.get(path)).flatMap(Published::version));
  }

  private void publish(Snapshot snapshot, Path path) {
    List<Diagnostic> diagnostics =
        Stream.concat(results.values().stream().map(Result::byFile), Stream.of(ofTheLog))
            .flatMap(byFile -> byFile.getOrDefault(path, List.of()).stream())
            .distinct()
            .toList();
    Published now =
        new Published(
            snapshot.uri(path), snapshot.document(path).map(Document::version), diagnostics);
    Published before =
        diagnostics.isEmpty() && now.version.isEmpty()
            ? published.remove(path)
            : published.put(path, now);
    if (before != null && !before.uri.equals(now.uri)) {
      client.get().publishDiagnostics(new PublishDiagnosticsParams(before.uri, List.of()));
    }
    if (!now.equals(before)) {
      client
          .get()
          .publishDiagnostics(
              new PublishDiagnosticsParams(now.uri, diagnostics, now.version.orElse(null)));
    }
  }
}
