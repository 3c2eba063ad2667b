package dev.oxp.lsp;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Tells the client how far the first check of some packs has come. */
final class LoadingProgress implements AutoCloseable {
  private final Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
  private final Client client;
  private final int packs;
  private int done;

  /** Reports are chained here until the client is ready for them, so the check need not wait. */
  private CompletableFuture<Void> sent;

  LoadingProgress(Client client, ClientFeatures features, int packs) {
    this.client = client;
    this.packs = packs;
    this.sent =
        packs > 0 && features.has("window.workDoneProgress")
            ? client.createProgress(new WorkDoneProgressCreateParams(token))
            : new CompletableFuture<>();
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Checking Oolite packs");
    begin.setPercentage(0);
    send(begin);
  }

  void next(String pack) {
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(pack);
    report.setPercentage(100 * done++ / packs);
    send(report);
  }

  @Override
  public void close() {
    send(new WorkDoneProgressEnd());
  }

  private void send(WorkDoneProgressNotification progress) {
    sent =
        sent.thenRunAsync(
            () -> client.notifyProgress(new ProgressParams(token, Either.forLeft(progress))));
  }
}
