package dev.oxp.eclipse.server;

import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.platform.Ui;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.jspecify.annotations.Nullable;

/** Receives the server's notifications. */
public final class ServerNotifications {
  public record Status(@Nullable String gameFolder, List<ServerApi.Pack> packs) {}

  private final Consumer<PublishDiagnosticsParams> diagnostics;
  private final Consumer<Status> status;

  public ServerNotifications(
      Consumer<PublishDiagnosticsParams> diagnostics, Consumer<Status> status) {
    this.diagnostics = diagnostics;
    this.status = status;
  }

  @JsonNotification("textDocument/publishDiagnostics")
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    diagnostics.accept(params);
  }

  @JsonNotification("oxp/status")
  public void status(Status params) {
    status.accept(params);
  }

  /** Ignored, since Eclipse's own resource events already refresh the preview. */
  @JsonNotification("oxp/filesChanged")
  public void filesChanged() {}

  @JsonNotification("window/showMessage")
  public void showMessage(MessageParams params) {
    Ui.warn(params.getMessage());
  }

  @JsonNotification("window/logMessage")
  public void logMessage(MessageParams params) {
    if (params.getType() == MessageType.Error) {
      Plugin.log().error(params.getMessage());
    }
  }
}
