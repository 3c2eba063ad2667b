package dev.oxp.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor, with the messages that we add to the protocol. */
public interface Client extends LanguageClient {
  /** A pack's folder or archive. */
  record PackInfo(String uri, String name) {
    static PackInfo of(Path location) {
      return new PackInfo(
          Uris.of(location), Objects.toString(location.getFileName(), location.toString()));
    }
  }

  record Status(String game, @Nullable String gameFolder, List<PackInfo> packs) {}

  @JsonNotification("oxp/status")
  void status(Status status);

  @JsonNotification("oxp/filesChanged")
  void filesChanged();
}
