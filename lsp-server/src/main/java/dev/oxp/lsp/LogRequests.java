package dev.oxp.lsp;

import dev.oxp.gamelink.install.GameInstall;
import dev.oxp.gamelink.log.LogFile;
import dev.oxp.ide.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** The messages behind the editors' Open Log. */
public final class LogRequests {
  /** Without a URI, the latest log of the game's install is meant. */
  public record OpenLogParams(@Nullable String uri) {}

  public record OpenedLog(String uri, int faults) {}

  private final ServerSession session;

  LogRequests(ServerSession session) {
    this.session = session;
  }

  /** Publishes a log's faults, in the place of those of the last log. */
  @JsonRequest("oxp/openLog")
  public CompletableFuture<OpenedLog> openLog(@Nullable OpenLogParams params) {
    Optional<String> uri = Optional.ofNullable(params).map(OpenLogParams::uri);
    return session.ask(
        (snapshot, unused) -> {
          try {
            Path file =
                uri.isEmpty()
                    ? GameInstall.latestLogOf(session.install())
                    : Uris.pathOf(uri.get())
                        .orElseThrow(() -> new IOException(uri.get() + ": this is not a file."));
            OpenLog log = new OpenLog(file, LogFile.read(file));
            session.show(Optional.of(log));
            return new OpenedLog(snapshot.uri(file), log.reader().faults().size());
          } catch (IOException unreadable) {
            throw new RefusedException(String.valueOf(unreadable.getMessage()));
          }
        });
  }

  @JsonNotification("oxp/closeLog")
  public void closeLog() {
    session.show(Optional.empty());
  }
}
