package dev.oxp.lsp;

import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Tells the client how far the first check of some packs has come. */
final class Loading implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 2;

  private final Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
  private final Client client;
  private final int packs;
  private final boolean isShown;
  private int done;

  Loading(Client client, Abilities abilities, int packs) {
    this.client = client;
    this.packs = packs;
    this.isShown =
        packs > 0
            && abilities.has("window.workDoneProgress")
            && client
                .createProgress(new WorkDoneProgressCreateParams(token))
                .thenApply(unused -> true)
                .exceptionally(unused -> false)
                .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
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
    if (isShown) {
      client.notifyProgress(new ProgressParams(token, Either.forLeft(progress)));
    }
  }
}
