package dev.oxp.eclipse.server;

import com.google.gson.JsonObject;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** The server, with the requests that it adds to the protocol. */
public interface ServerApi extends LanguageServer {
  record Pack(String uri, String name) {}

  record Page(String html) {}

  record Log(String uri, int faults) {}

  /** The pack that a file or folder is in, or null. */
  @JsonRequest("oxp/pack")
  CompletableFuture<Pack> pack(TextDocumentIdentifier file);

  @JsonRequest("oxp/previewPage")
  CompletableFuture<Page> previewPage(JsonObject target);

  /** Takes a log's {@code uri}, or nothing for the game's latest. */
  @JsonRequest("oxp/openLog")
  CompletableFuture<Log> openLog(JsonObject which);

  @JsonNotification("oxp/closeLog")
  void closeLog();
}
