package dev.oxp.eclipse.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.oxp.eclipse.platform.Plugin;
import dev.oxp.eclipse.platform.Ui;
import dev.oxp.eclipse.services.Services;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Saves the server's preview pages, since some browsers take a long page only as a file. */
final class PreviewPages {
  private PreviewPages() {}

  static CompletableFuture<Optional<Path>> live() {
    return fetch(new JsonObject(), "live.html");
  }

  /** Opens a self-contained preview page in the system's browser. */
  static void openOutside(PreviewTarget target) {
    Ui.then(
        fetch(target.json(), "preview.html"),
        page ->
            page.ifPresentOrElse(PreviewPages::browse, () -> Ui.warn("This file has no preview.")));
  }

  private static void browse(Path page) {
    try {
      PlatformUI.getWorkbench()
          .getBrowserSupport()
          .getExternalBrowser()
          .openURL(page.toUri().toURL());
    } catch (PartInitException | MalformedURLException failure) {
      Ui.warn("No browser could be started. The page is " + page + ".");
    }
  }

  private static CompletableFuture<Optional<Path>> fetch(JsonObject params, String name) {
    return Services.server()
        .ask(api -> api.previewPage(params))
        .thenApplyAsync(page -> Optional.ofNullable(page).map(found -> write(name, found.html())));
  }

  private static Path write(String name, String html) {
    try {
      return Files.write(Plugin.folder().resolve(name), html.getBytes(UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
